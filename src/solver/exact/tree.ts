import { NONE } from '../../model/problem';
import type { LegTimes } from './legs';

/** Times that differ by less than this share are taken to differ only by rounding. */
const ROUNDING = 1e-11;

/** Times in the shape of a tree that is rooted at the origin. Its forks need not be stops. */
export interface Tree {
  /** The round trip from the origin to each stop. */
  depth: Float64Array;
  /** The depth at which the ways to two stops part. */
  fork(a: number, b: number): number;
  isSame(a: number, b: number): boolean;
}

/**
 * Recognises a tree from times alone, or returns null, on most maps within a few stops. `back` is
 * the time from a stop to the origin. Each link may take longer one way than the other, and
 * service counts as a twig of its own.
 */
export function treeOf(
  stops: number[],
  legs: LegTimes,
  back: (from: number) => number,
): Tree | null {
  const depth = new Float64Array(stops.reduce((most, stop) => Math.max(most, stop + 1), 0));
  for (const stop of stops) depth[stop] = legs.first(stop) + back(stop);
  const slack = ROUNDING * depth.reduce((a, b) => Math.max(a, b), 0);
  if (slack === Infinity) return null;
  const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= slack;
  // What going straight from one to the other saves over going by the origin.
  const fork = (a: number, b: number): number => back(a) + legs.first(b) - legs.between(a, b);

  for (const [count, stop] of stops.entries()) {
    const earlier = stops.slice(0, count);
    const forks = earlier.map((other) => fork(stop, other));
    const deepest = forks.reduce((a, b) => Math.max(a, b), 0);
    const nearest = earlier[forks.indexOf(deepest)] ?? NONE;
    const fits = earlier.every(
      (other, i) =>
        isSame(forks[i], fork(other, stop)) &&
        forks[i] <= Math.min(depth[stop], depth[other]) + slack &&
        isSame(
          forks[i],
          nearest === NONE
            ? 0
            : other === nearest
              ? deepest
              : Math.min(deepest, fork(nearest, other)),
        ),
    );
    if (!fits) return null;
  }
  return { depth, fork, isSame };
}

/**
 * Splits the stops into chains such that some best route keeps the order of each. A stop that is
 * passed on the way to another is served first, and the leaves of one fork are served by falling
 * ratio of weight to distance (Lemma 2.1).
 */
export function chainsOf(
  stops: number[],
  { depth, fork, isSame }: Tree,
  weights: number[],
): number[][] {
  const nodes = stops.map((stop) => {
    const joins = stops.reduce(
      (most, other) => (other === stop ? most : Math.max(most, fork(stop, other))),
      0,
    );
    const isLeaf = !isSame(joins, depth[stop]);
    return { stop, joins, isLeaf, ratio: isLeaf ? weights[stop] / (depth[stop] - joins) : 0 };
  });
  type Node = (typeof nodes)[number];
  const inner = nodes.filter(({ isLeaf }) => !isLeaf).sort((a, b) => a.joins - b.joins);
  const leaves = nodes.filter(({ isLeaf }) => isLeaf).sort((a, b) => b.ratio - a.ratio);
  const isPassed = (a: Node, b: Node): boolean =>
    !a.isLeaf && isSame(fork(a.stop, b.stop), a.joins);
  const areSiblings = (a: Node, b: Node): boolean =>
    a.isLeaf && isSame(a.joins, b.joins) && isSame(fork(a.stop, b.stop), a.joins);

  const chains: Node[][] = [];
  for (const node of [...inner, ...leaves]) {
    const chain =
      chains.find((other) => areSiblings(other.at(-1)!, node)) ??
      chains.find((other) => isPassed(other.at(-1)!, node));
    if (chain) chain.push(node);
    else chains.push([node]);
  }
  return chains.map((chain) => chain.map(({ stop }) => stop));
}
