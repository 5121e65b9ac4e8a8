import type { Point } from '../../../model/places';
import { Area } from '../area';
import { durationMinutesOf } from '../extract/road-kind';
import type { TurnRule } from '../extract/turn-rule';
import { lengthOf, partWay } from '../geometry';
import { Column } from './column';
import type { Nodes } from './gather-nodes';
import type { Road, GatheredWays } from './gather-ways';
import { NO_JUNCTION } from './junctions';
import { LineWriter, pointAt, type IndexedLines } from './lines';
import type { Network } from './network';

export type Edges = IndexedLines & Pick<Network, 'tail' | 'metres' | 'kind' | 'name'>;

/** A square with more ways into it than this is crossed along its edge only. */
const MAX_ENTRANCES = 16;
/** A straight way over a square touches its edge this near to either end, as a share of its length. */
const AT_END = 1e-6;

interface Layout {
  ways: GatheredWays;
  nodes: Nodes;
  /** The number of each node in `ways.refs`. */
  nodeAt: Int32Array;
  /** By node. */
  junctionAt: Int32Array;
}

/** Splits the roads at their junctions. `edgesOf` knows only the ways of the turn rules. */
export function buildEdges(
  { ways, nodes, nodeAt, junctionAt }: Layout,
  turnRules: TurnRule[],
): { edges: Edges; edgesOf(way: number): number[] } {
  const lines = new LineWriter();
  const [tail, kind, name] = Array.from({ length: 3 }, () => new Column(Int32Array));
  const metres = new Column(Float32Array);
  const ruled = turnRules.flatMap(({ from, viaWays, to }) => [...from, ...viaWays, ...to]);
  const edgesOfRuled = new Map(ruled.map((way): [number, number[]] => [way, []]));

  function pointsAlong(path: Int32Array): Point[] {
    const points: Point[] = [];
    for (const node of path) if (nodes.present[node]) points.push(pointAt(nodes, node));
    return points;
  }

  function addEdge(road: Road, path: Int32Array): void {
    const points = pointsAlong(path);
    lines.add(points);
    tail.push(junctionAt[path[0]]);
    tail.push(junctionAt[path[path.length - 1]]);
    kind.push(road.kind);
    name.push(road.name);
    metres.push(lengthOf(points));
  }

  function addWaysAcross(square: Road, outline: Int32Array): void {
    const entrances = outline.subarray(1).filter((node) => junctionAt[node] !== NO_JUNCTION);
    if (entrances.length > MAX_ENTRANCES) return;
    const area = new Area([pointsAlong(outline)]);
    entrances.forEach((from, i) => {
      for (const to of entrances.subarray(i + 1)) {
        const [a, b] = [pointAt(nodes, from), pointAt(nodes, to)];
        const leaves = area.crossings(a, b).some((share) => share > AT_END && share < 1 - AT_END);
        if (!leaves && area.contains(partWay(a, b, 0.5))) addEdge(square, Int32Array.of(from, to));
      }
    });
  }

  for (const road of ways.roads) {
    const path = nodeAt.subarray(road.start, road.end);
    const own = ways.kinds.values[road.kind];
    const minutes = own.roadClass === 'ferry' ? durationMinutesOf(own.tags) : NaN;
    if (minutes > 0) {
      const ferryKmh = lengthOf(pointsAlong(path)) / 1000 / (minutes / 60);
      road.kind = ways.kinds.indexOf({ ...own, ferryKmh });
    }
    for (let i = 0, first = -1; i < path.length; i++) {
      if (!nodes.present[path[i]]) first = -1;
      else if (junctionAt[path[i]] !== NO_JUNCTION) {
        if (first >= 0) {
          edgesOfRuled.get(road.id)?.push(metres.length);
          addEdge(road, path.subarray(first, i + 1));
        }
        first = i;
      }
    }
    const isSquare = own.tags.area === 'yes' && path.length > 3 && path[0] === path.at(-1);
    if (isSquare && path.every((node) => nodes.present[node])) addWaysAcross(road, path);
  }
  return {
    edges: {
      ...lines.finish(),
      tail: tail.values,
      metres: metres.values,
      kind: kind.values,
      name: name.values,
    },
    edgesOf: (way) => edgesOfRuled.get(way) ?? [],
  };
}
