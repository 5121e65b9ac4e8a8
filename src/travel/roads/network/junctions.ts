import { Column } from './column';
import type { Nodes } from './gather-nodes';
import type { GatheredWays } from './gather-ways';
import { HALF_TURN } from './lines';

export const NO_JUNCTION = -1;

/** Leaves room for a junction's number below its place on the curve, within a double's 53 bits. */
const CURVE_BITS = 14;
const JUNCTION_RANGE = 2 ** (53 - 2 * CURVE_BITS);
/** About two metres. */
const SEAM_UNITS = 200;

export interface Junctions {
  count: number;
  /** By node. */
  numbers: Int32Array;
}

/**
 * A junction is a node where roads meet, end or have an obstacle. They are numbered along a Z-order
 * curve, so that a search finds neighbours on the map side by side in memory.
 */
export function findJunctions(ways: GatheredWays, nodeAt: Int32Array, nodes: Nodes): Junctions {
  const { lon, lat, present } = nodes;
  const seen = new Uint8Array(present.length);
  const isJunction = new Uint8Array(present.length);
  for (const { start, end } of ways.roads) {
    for (let i = start; i < end; i++) {
      const node = nodeAt[i];
      if (!present[node]) continue;
      const isEnd =
        i === start || i === end - 1 || !present[nodeAt[i - 1]] || !present[nodeAt[i + 1]];
      if (isEnd || seen[node]) isJunction[node] = 1;
      seen[node] = 1;
    }
  }
  for (const node of nodes.obstacles.keys()) isJunction[node] = seen[node];

  const found = new Column(Int32Array);
  for (let node = 0; node < isJunction.length; node++) if (isJunction[node]) found.push(node);
  const chosen = found.values;
  const column = cellsOf(chosen.map((node) => lon[node]));
  const row = cellsOf(chosen.map((node) => lat[node]));
  const keys = new Float64Array(chosen.length).map(
    (_, i) => interleave(column[i], row[i]) * JUNCTION_RANGE + i,
  );
  const numbers = new Int32Array(present.length).fill(NO_JUNCTION);
  keys.sort().forEach((key, junction) => (numbers[chosen[key % JUNCTION_RANGE]] = junction));
  return { count: chosen.length, numbers };
}

/** Mappers cut a road at 180°, and give each side a node of its own. One then stands for both. */
export function joinAcross180(nodeAt: Int32Array, { lon, lat }: Nodes): void {
  const met: number[] = [];
  for (let i = 0; i < nodeAt.length; i++) {
    const node = nodeAt[i];
    if (Math.abs(lon[node]) < HALF_TURN - SEAM_UNITS) continue;
    const twin = met.find(
      (other) => lon[other] * lon[node] < 0 && Math.abs(lat[other] - lat[node]) <= SEAM_UNITS,
    );
    if (twin === undefined) met.push(node);
    else nodeAt[i] = twin;
  }
}

function cellsOf(values: Int32Array): Int32Array {
  const least = values.reduce((a, b) => Math.min(a, b), Infinity);
  const most = values.reduce((a, b) => Math.max(a, b), -Infinity);
  return values.map((value) => ((value - least) / (most - least + 1)) * 2 ** CURVE_BITS);
}

function interleave(x: number, y: number): number {
  let key = 0;
  for (let bit = 0; bit < CURVE_BITS; bit++) {
    key |= ((x & (1 << bit)) << bit) | ((y & (1 << bit)) << (bit + 1));
  }
  return key;
}
