import {
  coursesOf,
  edgeOf,
  isAgainst,
  type Network,
  type RoadObstacle,
  type RoadKind,
} from '../network/network';
import type { Direction } from '../rules/access';
import { isDirected, RoadRules, type Bar, type Passage } from '../rules/passage';
import { legalProfileOf, type Traveller } from '../rules/traveller';
import type { Speeds } from '../speeds';
import { packedCost } from './cost';
import { FORBIDDEN, Turns } from './turns';

/** The arcs of vertex `v` are those from `first[v]` up to `first[v + 1]`. */
export interface Adjacency {
  first: Int32Array;
  head: Int32Array;
  /** Infinity where a closure bars the way. */
  cost: Float64Array;
}

/** A network as one traveller may drive it. */
export interface Graph extends Adjacency {
  network: Network;
  traveller: Traveller;
  /** By arc. */
  course: Int32Array;
  turns: Turns;
  /** By junction. No arc leaves one whose obstacle has a bar. */
  obstacles: Map<number, RoadObstacle & Passage>;
  barAt(junction: number): Bar | null;
  passageOf(course: number): Passage;
  /** Seconds per metre; Infinity where the course has a bar. */
  paceOf(course: number): number;
  /** The same if the bar is lifted. */
  liftedPaceOf(course: number): number;
}

export function buildGraph(network: Network, traveller: Traveller, speeds: Speeds): Graph {
  const { tail, junctionCount, kind, kinds, metres } = network;
  const [, south, , north] = network.summary.bounds;
  const rules = new RoadRules(traveller, speeds, south + north < 0);
  const byDirection = <Value>(judge: (one: RoadKind, way: Direction) => Value): Value[] =>
    kinds.flatMap((one) => {
      const forward = judge(one, 'forward');
      return [forward, isDirected(one.tags) ? judge(one, 'backward') : forward];
    });
  const passages = byDirection((one, way) => rules.along(one, way));
  const liftedPaces = Float64Array.from(byDirection((one, way) => 3.6 / rules.kmhOn(one, way)));
  const paces = liftedPaces.map((pace, i) => (passages[i].bar ? Infinity : pace));
  const rowOf = (course: number): number => 2 * kind[edgeOf(course)] + (isAgainst(course) ? 1 : 0);
  const paceOf = (course: number): number => paces[rowOf(course)];

  const atNodes = network.obstacleKinds.map(({ tags }) => rules.through(tags));
  const obstacles = new Map(
    network.obstacles.map((one) => [one.junction, { ...one, ...atNodes[one.kind] }]),
  );
  const isBarred = new Uint8Array(junctionCount);
  for (const { junction, bar } of obstacles.values()) isBarred[junction] = bar ? 1 : 0;

  const plain = group(junctionCount, tail.length, (course) =>
    paceOf(course) === Infinity || isBarred[tail[course]] ? -1 : tail[course],
  );
  const exits = (junction: number): number[] => [
    ...plain.items.subarray(plain.first[junction], plain.first[junction + 1]),
  ];
  const profile = legalProfileOf(traveller);
  const restrictions = network.restrictions.filter((rule) => rule.profiles.includes(profile));
  const turns = new Turns({ junctionCount, tail, exits }, restrictions);
  const extra = turns.histories.map((history) =>
    exits(turns.headOf(history.at(-1)!))
      .map((course) => ({ course, head: turns.follow(history, course) }))
      .filter(({ head }) => head !== FORBIDDEN),
  );

  const first = new Int32Array(junctionCount + extra.length + 1);
  first.set(plain.first);
  extra.forEach(
    (arcs, i) => (first[junctionCount + i + 1] = first[junctionCount + i] + arcs.length),
  );
  const course = new Int32Array(first.at(-1)!);
  const head = new Int32Array(course.length);
  course.set(plain.items);
  for (let arc = 0; arc < plain.items.length; arc++) head[arc] = turns.enter(course[arc]);
  extra.flat().forEach((arc, i) => {
    course[plain.items.length + i] = arc.course;
    head[plain.items.length + i] = arc.head;
  });
  const cost = new Float64Array(course.length);
  for (let arc = 0; arc < cost.length; arc++) {
    const length = metres[edgeOf(course[arc])];
    cost[arc] = packedCost(length * paceOf(course[arc]), length);
  }
  return {
    network,
    traveller,
    first,
    head,
    cost,
    course,
    turns,
    obstacles,
    barAt: (junction) => (isBarred[junction] ? obstacles.get(junction)!.bar : null),
    passageOf: (one) => passages[rowOf(one)],
    paceOf,
    liftedPaceOf: (one) => liftedPaces[rowOf(one)],
  };
}

/** Whether the edge is open in some direction, if only to those who have business on it. */
export function isUsable(graph: Graph, edge: number): boolean {
  return coursesOf(edge).some((course) => isOpenToCallers(graph.passageOf(course).bar));
}

export function isOpenToCallers(bar: Bar | null): boolean {
  return bar === null || bar === 'private';
}

/** Every arc turned round, for searching toward a place. */
export function reversed({ first, head, cost }: Adjacency): Adjacency {
  const tail = new Int32Array(head.length);
  for (let vertex = 0; vertex < first.length - 1; vertex++) {
    for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) tail[arc] = vertex;
  }
  const turned = group(first.length - 1, head.length, (arc) => head[arc]);
  return {
    first: turned.first,
    head: turned.items.map((arc) => tail[arc]),
    cost: cost.map((_, i) => cost[turned.items[i]]),
  };
}

/** A counting sort of the numbers below `count`. Those whose key is -1 are left out. */
export function group(
  keyCount: number,
  count: number,
  keyOf: (item: number) => number,
): { first: Int32Array; items: Int32Array } {
  const first = new Int32Array(keyCount + 1);
  for (let item = 0; item < count; item++) {
    const key = keyOf(item);
    if (key >= 0) first[key + 1]++;
  }
  for (let key = 0; key < keyCount; key++) first[key + 1] += first[key];
  const free = first.slice();
  const items = new Int32Array(first[keyCount]);
  for (let item = 0; item < count; item++) {
    const key = keyOf(item);
    if (key >= 0) items[free[key]++] = item;
  }
  return { first, items };
}
