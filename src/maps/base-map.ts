import type { Point } from '../model/places';
import { ROAD_CLASSES, type RoadClass } from '../model/roads-spec';
import type { Scenario } from '../model/scenario';
import { metresBetween } from '../travel/roads/geometry';
import { loadNetwork } from '../travel/roads/loaded';
import {
  coursesOf,
  edgesWithin,
  kindOf,
  pointsOf,
  type Bounds,
  type Network,
  type Settlement,
} from '../travel/roads/network/network';
import { prepareNetwork, type NetworkFile } from '../travel/roads/network/prepare-network';
import type { TravelContext } from '../travel/travel-model';
import { defineTask } from '../workers/task';
import { OSM_ATTRIBUTION } from './attribution';

export interface BaseMap {
  /** The smallest class first, which is the order to draw them in. */
  roads: { roadClass: RoadClass; lines: Point[][] }[];
  /** The most important first. */
  places: Pick<Settlement, 'name' | 'kind' | 'lon' | 'lat'>[];
  attribution: string;
}

/** Smaller classes are left out rather than draw more edges than this. */
const MAX_EDGES = 60_000;
const MAX_PLACES = 400;
/** The most metres to a pixel at which a class is drawn. */
const COARSEST: Partial<Record<RoadClass, number>> = {
  residential: 60,
  track: 40,
  service: 12,
  path: 12,
};

interface View {
  file: NetworkFile;
  bounds: Bounds;
  widthPixels: number;
}

export const baseMapTask = defineTask<View, BaseMap>('maps.base', async (view) => {
  const network = await loadNetwork(view.file);
  const [west, south, east, north] = view.bounds;
  const middle = (south + north) / 2;
  const pixelMetres = (metresBetween([0, middle], [1, middle]) * (east - west)) / view.widthPixels;

  const byClass = new Map(ROAD_CLASSES.map((roadClass): [RoadClass, number[]] => [roadClass, []]));
  for (const edge of edgesWithin(network, view.bounds)) {
    byClass.get(kindOf(network, edge).roadClass)!.push(edge);
  }
  const roads: BaseMap['roads'] = [];
  let count = 0;
  for (const [roadClass, edges] of byClass) {
    if (edges.length === 0) continue;
    const isFirst = roads.length === 0;
    if (!isFirst && pixelMetres > (COARSEST[roadClass] ?? Infinity)) continue;
    count += edges.length;
    if (!isFirst && count > MAX_EDGES) break;
    roads.unshift({ roadClass, lines: linesOf(network, edges, pixelMetres) });
  }
  const places = network.settlements
    .filter(
      ({ name, lon, lat }) => name && lon >= west && lon <= east && lat >= south && lat <= north,
    )
    .slice(0, MAX_PLACES)
    .map(({ name, kind, lon, lat }) => ({ name, kind, lon, lat }));
  return { roads, places, attribution: OSM_ATTRIBUTION };
});

/** A way's edges are numbered in a row, so sorting them joins it up again. */
function linesOf(network: Network, edges: number[], pixelMetres: number): Point[][] {
  const lines: Point[][] = [];
  let lastJunction = -1;
  for (const edge of Int32Array.from(edges).sort()) {
    const [along, against] = coursesOf(edge);
    const points = pointsOf(network, edge);
    if (network.tail[along] === lastJunction) lines.at(-1)!.push(...points.slice(1));
    else lines.push(points);
    lastJunction = network.tail[against];
  }
  return lines.map((line) => {
    let kept = line[0];
    return line.filter((point, i) => {
      const isEnd = i === 0 || i === line.length - 1;
      if (!isEnd && metresBetween(kept, point) < 2 * pixelMetres) return false;
      kept = point;
      return true;
    });
  });
}

/** The scenario's roads and place names within bounds, in as much detail as the width can show. */
export async function baseMapOf(
  { travel }: Pick<Scenario, 'travel'>,
  bounds: Bounds,
  widthPixels: number,
  context: TravelContext,
): Promise<BaseMap | null> {
  if (travel?.model !== 'roads') return null;
  const file = await prepareNetwork(travel.network, context);
  return context.workers.run(baseMapTask, { file, bounds, widthPixels });
}
