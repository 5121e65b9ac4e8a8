import Flatbush from 'flatbush';
import { InputError } from '../../../model/errors';
import type { Point } from '../../../model/places';
import type { Extract } from '../extract/read-extract';
import { boundsOf, metresBetween } from '../geometry';
import { Column } from './column';
import { gatherNodes, gatherWays, type Nodes, type OnProgress, type Ways } from './gather';
import { findJunctions, NO_JUNCTION } from './junctions';
import {
  SETTLEMENT_KINDS,
  UNITS_PER_DEGREE,
  type Bounds,
  type Network,
  type Settlement,
} from './network';
import { restrictionsOf } from './restrictions';

type Edges = Pick<Network, 'tail' | 'firstPoint' | 'lon' | 'lat' | 'metres' | 'kind' | 'name'>;

export async function buildNetwork(extract: Extract, onProgress: OnProgress): Promise<Network> {
  const ways = await gatherWays(extract, (fraction) => onProgress(0.35 * fraction));
  const nodes = await gatherNodes(extract, ways, (fraction) => onProgress(0.35 + 0.4 * fraction));
  const nodeAt = new Int32Array(ways.refs.length).map((_, i) => nodes.find(ways.refs[i]));
  const { count: junctionCount, numbers } = findJunctions(ways, nodeAt, nodes);
  await onProgress(0.8);

  const { edges, edgesOf } = splitWays(ways, nodeAt, nodes, numbers);
  if (edges.metres.length === 0) {
    throw new InputError(`${extract.name} holds no roads. It may be cut short, or filtered.`);
  }
  await onProgress(0.9);

  const index = indexEdges(edges);
  const settlements = settlementsOf(ways, nodes);
  const junctionOf = (id: number): number => numbers[nodes.find(id)] ?? NO_JUNCTION;
  const box = [index.minX, index.minY, index.maxX, index.maxY];
  return {
    ...edges,
    summary: {
      bounds: box.map((units) => units / UNITS_PER_DEGREE) as Bounds,
      km: edges.metres.reduce((sum, metres) => sum + metres, 0) / 1000,
      settlements: settlements.length,
    },
    junctionCount,
    index,
    kinds: ways.kinds,
    names: ways.names,
    barriers: [...nodes.barriers]
      .map(([node, barred]) => ({ junction: numbers[node], barred }))
      .filter(({ junction }) => junction !== NO_JUNCTION),
    restrictions: ways.turnRules.flatMap((rule) =>
      restrictionsOf(rule, { tail: edges.tail, edgesOf, junctionOf }),
    ),
    settlements,
  };
}

function positionOf({ lon, lat }: Nodes, node: number): Point {
  return [lon[node] / UNITS_PER_DEGREE, lat[node] / UNITS_PER_DEGREE];
}

function splitWays(
  ways: Ways,
  nodeAt: Int32Array,
  nodes: Nodes,
  junctionAt: Int32Array,
): { edges: Edges; edgesOf(way: number): number[] } {
  const [tail, firstPoint, lon, lat, kind, name] = Array.from(
    { length: 6 },
    () => new Column(Int32Array),
  );
  const metres = new Column(Float32Array);
  const ruled = ways.turnRules.flatMap(({ from, viaWays, to }) => [...from, ...viaWays, ...to]);
  const edgesOfRuled = new Map(ruled.map((way): [number, number[]] => [way, []]));

  function addEdge(road: Ways['roads'][number], first: number, last: number): void {
    edgesOfRuled.get(road.id)?.push(metres.length);
    tail.push(junctionAt[nodeAt[first]]);
    tail.push(junctionAt[nodeAt[last]]);
    firstPoint.push(lon.length);
    kind.push(road.kind);
    name.push(road.name);
    let length = 0;
    for (let i = first; i <= last; i++) {
      lon.push(nodes.lon[nodeAt[i]]);
      lat.push(nodes.lat[nodeAt[i]]);
      if (i === first) continue;
      length += metresBetween(positionOf(nodes, nodeAt[i - 1]), positionOf(nodes, nodeAt[i]));
    }
    metres.push(length);
  }

  for (const road of ways.roads) {
    let first: number | null = null;
    for (let i = road.start; i < road.end; i++) {
      if (!nodes.present[nodeAt[i]]) first = null;
      else if (junctionAt[nodeAt[i]] !== NO_JUNCTION) {
        if (first !== null) addEdge(road, first, i);
        first = i;
      }
    }
  }
  firstPoint.push(lon.length);
  return {
    edges: {
      tail: tail.values,
      firstPoint: firstPoint.values,
      lon: lon.values,
      lat: lat.values,
      metres: metres.values,
      kind: kind.values,
      name: name.values,
    },
    edgesOf: (way) => edgesOfRuled.get(way) ?? [],
  };
}

function indexEdges({ firstPoint, lon, lat, metres }: Edges): Flatbush {
  const index = new Flatbush(metres.length, undefined, Int32Array);
  for (let edge = 0; edge < metres.length; edge++) {
    let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = firstPoint[edge]; i < firstPoint[edge + 1]; i++) {
      west = Math.min(west, lon[i]);
      east = Math.max(east, lon[i]);
      south = Math.min(south, lat[i]);
      north = Math.max(north, lat[i]);
    }
    index.add(west, south, east, north);
  }
  index.finish();
  return index;
}

/** An outline counts only where the same settlement is not also mapped as a point within it. */
function settlementsOf({ outlines }: Ways, nodes: Nodes): Settlement[] {
  const outlined = outlines.flatMap(({ settlement, refs }) => {
    const known = refs.map(nodes.find).filter((node) => nodes.present[node]);
    if (known.length === 0) return [];
    const [west, south, east, north] = boundsOf(known.map((node) => positionOf(nodes, node)));
    const isRepeat = nodes.settlements.some(
      ({ name, lon, lat }) =>
        lon >= west &&
        lon <= east &&
        lat >= south &&
        lat <= north &&
        (name === settlement.name || !settlement.name),
    );
    return isRepeat ? [] : [{ ...settlement, lon: (west + east) / 2, lat: (south + north) / 2 }];
  });
  const rank = ({ kind }: Settlement): number => SETTLEMENT_KINDS.indexOf(kind);
  return [...nodes.settlements, ...outlined].sort(
    (a, b) => rank(a) - rank(b) || (b.population ?? 0) - (a.population ?? 0),
  );
}
