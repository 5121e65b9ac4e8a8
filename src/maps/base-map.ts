import { clipLine } from '../geo/clip';
import { joinPieces } from '../geo/rings';
import type { Point } from '../model/places';
import { MAIN_ROADS, ROAD_CLASSES, type RoadClass } from '../model/roads-spec';
import type { Scenario } from '../model/scenario';
import { encloses, lengthOf } from '../travel/roads/geometry';
import { loadNetwork } from '../travel/roads/loaded';
import {
  coursesOf,
  edgesWithin,
  kindOfEdge,
  nameOf,
  pointsOf,
  type Bounds,
  type Network,
  type Settlement,
} from '../travel/roads/network/network';
import { prepareNetwork, type NetworkFile } from '../travel/roads/network/prepare-network';
import { isRuined } from '../travel/roads/rules/state';
import type { TravelContext } from '../travel/travel-model';
import { defineTask } from '../workers/task';
import { osmAttribution } from './attribution';
import { detailOf, thinned, type Detail } from './detail';
import { waterOf, type Water } from './water';

export interface BaseMap extends Water {
  /** The smallest class first, which is the order to draw them in. */
  roads: { roadClass: RoadClass; lines: Point[][] }[];
  /** Roads that the map has as destroyed, impassable or not yet built. They are not in `roads`. */
  ruined: Point[][];
  /** For each name, its longest stretch in view. The most important first. */
  streets: { name: string; roadClass: RoadClass; line: Point[] }[];
  /** The most important first. */
  places: Pick<Settlement, 'name' | 'kind' | 'lon' | 'lat'>[];
  attribution: string;
}

/** Smaller classes are left out rather than draw more edges than this. */
const MAX_EDGES = 60_000;
const MAX_PLACES = 400;
const MAX_STREETS = 400;
/** The most metres to a pixel at which a class is drawn, and at which names are. */
const COARSEST: Partial<Record<RoadClass, number>> = {
  residential: 60,
  track: 40,
  service: 12,
  path: 12,
};
const COARSEST_NAMED = { main: 40, minor: 6 };
/** No name fits on a shorter stretch. */
const LEAST_NAMED_PIXELS = 30;

interface View {
  file: NetworkFile;
  bounds: Bounds;
  widthPixels: number;
}

export const baseMapTask = defineTask<View, BaseMap>('maps.base', async (view) => {
  const network = await loadNetwork(view.file);
  const detail = detailOf(view.bounds, view.widthPixels);
  const ruinedKinds = network.kinds.map(({ tags }) => isRuined(tags));
  const isStanding = (edge: number): boolean => !ruinedKinds[network.kind[edge]];
  const shown = shownClasses(network, detail);
  const standing = shown.map(([roadClass, edges]): Shown => [roadClass, edges.filter(isStanding)]);
  const fallen = shown.flatMap(([, edges]) => edges.filter((edge) => !isStanding(edge)));
  return {
    ...waterOf(network, detail),
    roads: standing
      .map(([roadClass, edges]) => ({ roadClass, lines: linesOf(network, edges, detail) }))
      .reverse(),
    ruined: linesOf(network, fallen, detail),
    streets: streetsOf(network, standing, detail),
    places: network.settlements
      .filter(({ name, lon, lat }) => name && encloses(view.bounds, [lon, lat]))
      .slice(0, MAX_PLACES)
      .map(({ name, kind, lon, lat }) => ({ name, kind, lon, lat })),
    attribution: osmAttribution(),
  };
});

type Shown = [RoadClass, edges: number[]];

/** The largest class first. */
function shownClasses(network: Network, { bounds, pixelMetres }: Detail): Shown[] {
  const byClass = new Map(ROAD_CLASSES.map((roadClass): Shown => [roadClass, []]));
  for (const edge of edgesWithin(network, bounds)) {
    const { roadClass, tags } = kindOfEdge(network, edge);
    // The ways across a square are for routing, and would be drawn as a web.
    if (tags.area !== 'yes') byClass.get(roadClass)!.push(edge);
  }
  const shown: Shown[] = [];
  let count = 0;
  for (const [roadClass, edges] of byClass) {
    const isFirst = shown.length === 0;
    if (edges.length === 0 || (!isFirst && pixelMetres > (COARSEST[roadClass] ?? Infinity)))
      continue;
    count += edges.length;
    if (isFirst || count <= MAX_EDGES || roadClass === 'ferry') shown.push([roadClass, edges]);
  }
  return shown;
}

/** A way's edges are numbered in a row, so sorting them joins it up again. */
function linesOf(network: Network, edges: number[], detail: Detail): Point[][] {
  const lines: Point[][] = [];
  let lastJunction = -1;
  for (const edge of Int32Array.from(edges).sort()) {
    const [along, against] = coursesOf(edge);
    const points = pointsOf(network, edge);
    if (network.tail[along] === lastJunction) lines.at(-1)!.push(...points.slice(1));
    else lines.push(points);
    lastJunction = network.tail[against];
  }
  return lines.map((line) => thinned(line, detail));
}

function streetsOf(network: Network, shown: Shown[], detail: Detail): BaseMap['streets'] {
  const { bounds, pixelMetres } = detail;
  const byName = new Map<string, Shown>();
  for (const [roadClass, edges] of shown) {
    if (pixelMetres > COARSEST_NAMED[MAIN_ROADS.includes(roadClass) ? 'main' : 'minor']) continue;
    for (const edge of edges) {
      const name = nameOf(network, edge);
      if (name && !byName.has(name)) byName.set(name, [roadClass, []]);
      byName.get(name)?.[1].push(edge);
    }
  }
  const streets = [...byName].flatMap(([name, [roadClass, edges]]) => {
    const [longest] = joinPieces(linesOf(network, edges, detail), String, true)
      .flatMap((line) => clipLine(line, bounds))
      .map((line) => ({ line, metres: lengthOf(line) }))
      .sort((a, b) => b.metres - a.metres);
    return longest?.metres >= LEAST_NAMED_PIXELS * pixelMetres
      ? [{ name, roadClass, line: longest.line }]
      : [];
  });
  return streets.slice(0, MAX_STREETS);
}

/** The scenario's roads, water and names within bounds, in as much detail as the width can show. */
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
