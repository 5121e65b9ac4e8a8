import type { Profile } from '../../../model/roads-spec';
import { edgeOf, isAgainst, type Network } from '../network/network';
import type { Speeds } from '../speeds';
import { costOf } from './cost';
import { FORBIDDEN, Turns } from './turns';

/** The arcs of vertex `v` are those from `first[v]` up to `first[v + 1]`. */
export interface Arcs {
  first: Int32Array;
  head: Int32Array;
  /** Infinity where a closure bars the way. */
  cost: Float64Array;
}

/** A network as one profile may drive it. */
export interface Graph extends Arcs {
  network: Network;
  /** By arc. */
  course: Int32Array;
  turns: Turns;
  /** Junctions with a barrier. No arc leaves them. */
  barred: Set<number>;
  /** Seconds per metre; Infinity where the course may not be driven. */
  paceOf(course: number): number;
}

export function buildGraph(network: Network, profile: Profile, speeds: Speeds): Graph {
  const { tail, junctionCount, kind, metres } = network;
  const paces = Float64Array.from(
    network.kinds.flatMap(({ roadClass, surface, limitKmh }) => {
      const kmh = Math.min(speeds[roadClass], surface === 'paved' ? Infinity : speeds[surface]);
      return limitKmh[profile].map((limit) => 3.6 / Math.min(kmh, limit));
    }),
  );
  const paceOf = (course: number): number =>
    paces[2 * kind[edgeOf(course)] + (isAgainst(course) ? 1 : 0)];
  const barriers = network.barriers.filter(({ barred }) => barred.includes(profile));
  const barred = new Set(barriers.map(({ junction }) => junction));

  const plain = group(junctionCount, tail.length, (course) =>
    paceOf(course) === Infinity || barred.has(tail[course]) ? -1 : tail[course],
  );
  const exits = (junction: number): number[] => [
    ...plain.items.subarray(plain.first[junction], plain.first[junction + 1]),
  ];
  const restrictions = network.restrictions.filter((rule) => rule.profile === profile);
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
    cost[arc] = costOf(length * paceOf(course[arc]), length);
  }
  return { network, first, head, cost, course, turns, barred, paceOf };
}

/** Every arc turned round, for searching toward a place. */
export function reversed({ first, head, cost }: Arcs): Arcs {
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
function group(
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
