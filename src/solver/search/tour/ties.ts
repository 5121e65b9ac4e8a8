import type { Cost } from '../../../model/travel-table';
import type { ChainCosts } from './chain';

/** The most nodes in a row that are rearranged. */
const LONGEST_WINDOW = 6;
/** Sums that differ by less than this share are the same but for rounding. */
const ROUNDING = 1e-12;

/**
 * Rearranges a few nodes at a time wherever that saves km and adds no loss. The kernel cannot, as it
 * knows only minutes, and a table of whole minutes has many such ties.
 */
export function breakTies(
  { weight, minutes }: ChainCosts,
  km: Cost,
  start: Int32Array,
): Int32Array {
  const order = start.slice();
  /** The loss that the legs around and within a window cause, if `behind` is the weight after it. */
  const lossOf = (nodes: number[], behind: number): number => {
    let loss = 0;
    for (let i = nodes.length - 1; i > 0; i--) {
      loss += behind * minutes(nodes[i - 1], nodes[i]);
      behind += weight[nodes[i - 1]];
    }
    return loss;
  };
  const kmOf = (nodes: number[]): number =>
    nodes.reduce((sum, node, i) => (i > 0 ? sum + km(nodes[i - 1], node) : 0), 0);

  const improve = (first: number, after: number, behind: number): boolean => {
    const present = [...order.subarray(first - 1, after + 1)];
    const mostLoss = lossOf(present, behind) * (1 + ROUNDING);
    const better = rearrangements(present).find(
      (nodes) => lossOf(nodes, behind) <= mostLoss && kmOf(nodes) < kmOf(present) * (1 - ROUNDING),
    );
    if (better) order.set(better, first - 1);
    return better !== undefined;
  };

  for (let isImproving = true; isImproving;) {
    isImproving = false;
    let behind = 0;
    for (let after = order.length - 1; after > 2; after--) {
      behind += weight[order[after]];
      for (let first = after - 2; first >= Math.max(1, after - LONGEST_WINDOW); first--)
        if (improve(first, after, behind)) isImproving = true;
    }
  }
  return order;
}

/** The nodes between the first and the last, reversed and in each rotation. */
function rearrangements(nodes: number[]): number[][] {
  const inner = nodes.slice(1, -1);
  const rotations = inner.map((_, i) => [...inner.slice(i), ...inner.slice(0, i)]).slice(1);
  return [inner.toReversed(), ...rotations].map((window) => [nodes[0], ...window, nodes.at(-1)!]);
}
