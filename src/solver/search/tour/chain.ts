import type { Cost } from '../../../model/travel-table';
import { Shortlist } from '../../shortlist';
import { wasm as scratchWasm, type Wasm } from '../../wasm';

/** As in kernel/chain.ts. */
export const NEIGHBOURS = 10;

/**
 * The plain problem: visit every node once between a fixed first and last node, for the least sum
 * of weight × arrival. A whole one-vehicle route is a chain, and so is any stretch of one, with
 * the weight of all that follows on its last node.
 */
export interface ChainCosts {
  /** Node 0 is the first and the highest node the last. */
  weight: Float64Array;
  minutes: Cost;
  symmetric: boolean;
}

/** Positions whose straight distances, in minutes, stand in for a table that would be too large. */
export interface Sites {
  /** x, y, z and half the service time of each node. */
  values: Float32Array;
  freeFirst: boolean;
  freeLast: boolean;
}

/**
 * Costs that have been written into an instance of the kernel, and last until others are. The table
 * is nowhere else. Single precision halves its cache misses; plans are scored again.
 */
export interface Chain extends ChainCosts {
  wasm: Wasm;
}

/** Gives up to `count` inner nodes that `accept` allows, nearest to `node` first. */
export type Nearest = (node: number, count: number, accept: (other: number) => boolean) => number[];

export function tabledChain(costs: ChainCosts, wasm = scratchWasm()): Chain {
  const size = costs.weight.length;
  const address = wasm.useTable(size, costs.symmetric);
  const times = new Float32Array(wasm.memory.buffer, address, size * size).fill(0);
  for (let from = 0; from < size; from++) {
    for (let to = costs.symmetric ? from + 1 : 0; to < size; to++) {
      times[from * size + to] = costs.minutes(from, to);
      if (costs.symmetric) times[to * size + from] = times[from * size + to];
    }
  }
  const nearest: Nearest = (node, count, accept) => {
    const found = new Shortlist(count);
    for (let other = 1; other < size - 1; other++) {
      const minutes = times[node * size + other];
      if (found.wants(minutes) && other !== node && accept(other)) found.add(other, minutes);
    }
    return found.items;
  };
  return withNodes(costs, nearest, wasm);
}

export function sitedChain(costs: ChainCosts, sites: Sites, nearest: Nearest, wasm: Wasm): Chain {
  const address = wasm.useSites(costs.weight.length, sites.freeFirst, sites.freeLast);
  new Float32Array(wasm.memory.buffer, address).set(sites.values);
  return withNodes(costs, nearest, wasm);
}

function withNodes(costs: ChainCosts, nearest: Nearest, wasm: Wasm): Chain {
  const { buffer } = wasm.memory;
  new Float64Array(buffer, wasm.nodeWeight.value, costs.weight.length).set(costs.weight);
  listNeighbours(
    costs,
    nearest,
    new Int32Array(buffer, wasm.near.value, costs.weight.length * NEIGHBOURS),
  );
  return { ...costs, wasm };
}

/**
 * A heavy node is visited on an early pass, between other heavy nodes that may be far down the
 * list of its nearest. So neighbours come in tiers: a list is filled up to each length with the
 * nearest nodes that have at least that share of the node's own weight.
 */
const TIERS = [
  { length: 2, share: 0 },
  { length: 6, share: 0.25 },
  { length: NEIGHBOURS, share: 0.7 },
  { length: NEIGHBOURS, share: 0 },
];

/** Writes `NEIGHBOURS` for each node, nearest first, padded with -1. Never the first or last node. */
function listNeighbours({ weight, minutes }: ChainCosts, nearest: Nearest, near: Int32Array): void {
  near.fill(-1);
  for (let node = 0; node < weight.length - 1; node++) {
    const chosen: number[] = [];
    for (const { length, share } of TIERS) {
      const qualifies = (other: number): boolean =>
        weight[other] >= share * weight[node] && !chosen.includes(other);
      if (chosen.length < length) chosen.push(...nearest(node, length - chosen.length, qualifies));
    }
    near.set(
      chosen.sort((a, b) => minutes(node, a) - minutes(node, b)),
      node * NEIGHBOURS,
    );
  }
}
