import FlatQueue from 'flatqueue';
import type { Point } from '../../../model/places';
import { slice } from '../geometry';
import {
  coursesOf,
  edgeOf,
  endsOf,
  headOf,
  kindOfEdge,
  nameOf,
  pointsOf,
} from '../network/network';
import type { Bar } from '../rules/passage';
import { group } from './graph';
import type { Divide } from './off-road';
import type { Router } from './router';
import { courseOf, type Spot } from './spot';

/** What cuts a place off. */
export interface Blocker {
  cause: Bar | Divide | 'closure';
  at: Point;
  /** What it is on. */
  on?: 'road' | 'bridge' | 'ferry' | 'node';
  /** The name of the road; empty if it has none. */
  road?: string;
  /** The index of the closure. */
  closure?: number;
}

/**
 * In metres, so that the way with the fewest and lightest blockers is blamed: a closure before
 * anything in the map, and a footpath last of all.
 */
const PENALTIES: Partial<Record<Blocker['cause'], number>> = {
  closure: 1e7,
  private: 1e8,
  unsuited: 1e11,
};
const USUAL_PENALTY = 1e9;

interface Label {
  cost: number;
  /** The first on the way. Finding its position is put off, as few are asked for. */
  blocker: { cause: Blocker['cause']; describe(): Blocker } | null;
}

const FREE: Label = { cost: 0, blocker: null };

/** For each target, what lies on the least blocked way to it; null if no road leads there at all. */
export function blockersOf(router: Router, origins: Spot[], targets: Spot[]): (Blocker | null)[] {
  const { graph } = router;
  const { network } = graph;
  const { tail, junctionCount } = network;

  function past(
    label: Label,
    cause: Blocker['cause'],
    describe: () => Omit<Blocker, 'cause'>,
  ): Label {
    // A vehicle passes the gates of its own places, so anything else on the way is the real cause.
    const isFirst = !label.blocker || (label.blocker.cause === 'private' && cause !== 'private');
    return {
      cost: label.cost + (PENALTIES[cause] ?? USUAL_PENALTY),
      blocker: isFirst ? { cause, describe: () => ({ cause, ...describe() }) } : label.blocker,
    };
  }

  function along(start: Label, course: number, from: number, to: number): Label {
    const edge = edgeOf(course);
    const describeAt = (metres: number): Omit<Blocker, 'cause'> => {
      const { bridge, roadClass } = kindOfEdge(network, edge);
      const line = pointsOf(network, edge);
      return {
        at: slice(line, metres, metres)[0] ?? line.at(-1)!,
        on: roadClass === 'ferry' ? 'ferry' : bridge ? 'bridge' : 'road',
        road: nameOf(network, edge),
      };
    };
    const [low, high] = from < to ? [from, to] : [to, from];
    let label = { cost: start.cost + high - low, blocker: start.blocker };
    const { bar } = graph.passageOf(course);
    if (bar) label = past(label, bar, () => describeAt((low + high) / 2));
    const shut = router.hindrances
      .get(edge)
      ?.find((one) => one.slowdown === Infinity && one.from < high && one.to > low);
    if (!shut) return label;
    const middle = (Math.max(low, shut.from) + Math.min(high, shut.to)) / 2;
    return past(label, 'closure', () => ({ ...describeAt(middle), closure: shut.closure }));
  }

  function onward(label: Label, course: number, to: number): Label {
    const bar = graph.barAt(tail[course]);
    const describe = (): Omit<Blocker, 'cause'> => ({
      at: graph.obstacles.get(tail[course])!.point,
      on: 'node',
      road: nameOf(network, edgeOf(course)),
    });
    return along(bar ? past(label, bar, describe) : label, course, endsOf(network, course)[0], to);
  }

  const isReached = reachedJunctions(router, origins);
  const labels = new Map<number, Label>();
  const labelAt = (junction: number): Label | undefined =>
    isReached[junction] ? FREE : labels.get(junction);
  const queue = new FlatQueue<number>();
  function offer(course: number, label: () => Label): void {
    const junction = headOf(network, course);
    if (isReached[junction]) return;
    const offered = label();
    if (offered.cost >= (labels.get(junction)?.cost ?? Infinity)) return;
    labels.set(junction, offered);
    queue.push(junction, offered.cost);
  }
  const leave = (course: number, label: Label): void =>
    offer(course, () => onward(label, course, endsOf(network, course)[1]));

  for (const { edge, along: from } of origins) {
    for (const course of coursesOf(edge)) {
      offer(course, () => along(FREE, course, from, endsOf(network, course)[1]));
    }
  }
  for (let course = 0; course < tail.length; course++) {
    if (isReached[tail[course]] && !isReached[headOf(network, course)]) leave(course, FREE);
  }
  const leaving = group(junctionCount, tail.length, (one) =>
    isReached[tail[one]] ? -1 : tail[one],
  );
  while (queue.length > 0) {
    const cost = queue.peekValue()!;
    const junction = queue.pop()!;
    const label = labels.get(junction)!;
    if (cost > label.cost) continue;
    for (let i = leaving.first[junction]; i < leaving.first[junction + 1]; i++) {
      leave(leaving.items[i], label);
    }
  }

  return targets.map(({ edge, along: to }) => {
    const ways = [
      ...coursesOf(edge).flatMap((course) => {
        const label = labelAt(tail[course]);
        return label ? [onward(label, course, to)] : [];
      }),
      ...origins
        .filter((origin) => origin.edge === edge)
        .map(({ along: from }) => along(FREE, courseOf({ edge, from, to }), from, to)),
    ];
    return ways.sort((a, b) => a.cost - b.cost)[0]?.blocker?.describe() ?? null;
  });
}

/** By junction, 1 if a vehicle gets there from one of the origins. */
function reachedJunctions(router: Router, origins: Spot[]): Uint8Array {
  const { network, turns } = router.graph;
  const { first, head, cost } = router.arcs;
  const isSeen = new Uint8Array(first.length - 1);
  const waiting = origins.flatMap((origin) => router.exits(origin)).map(({ vertex }) => vertex);
  for (let vertex; (vertex = waiting.pop()) !== undefined;) {
    if (isSeen[vertex]) continue;
    isSeen[vertex] = 1;
    for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) {
      if (cost[arc] < Infinity && !isSeen[head[arc]]) waiting.push(head[arc]);
    }
  }
  const isReached = isSeen.slice(0, network.junctionCount);
  turns.histories.forEach((history, i) => {
    if (isSeen[network.junctionCount + i]) isReached[turns.headOf(history.at(-1)!)] = 1;
  });
  return isReached;
}
