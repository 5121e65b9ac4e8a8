import FlatQueue from 'flatqueue';
import type { Adjacency } from './graph';

/** The share of the budget that may be spent before any progress has to show for it. */
const ADVANCE = 0.1;

/**
 * A small graph with the same least costs between the hubs as the whole one, as in highway-node
 * routing. Vertex `i` stands for `hubs[i]`, and an arc for a quickest way that passes no other hub.
 * Any hubs give exact costs, but the work is little only if long ways soon meet one. Returns null
 * once it is on course to settle more than `budget` vertices.
 */
export function overlayOf(arcs: Adjacency, hubs: number[], budget: number): Adjacency | null {
  const search = new CoveringSearch(arcs, hubs);
  const first = new Int32Array(hubs.length + 1);
  const head: number[] = [];
  const cost: number[] = [];
  for (let hub = 0; hub < hubs.length; hub++) {
    search.run(hubs[hub], (neighbour, total) => {
      head.push(neighbour);
      cost.push(total);
    });
    first[hub + 1] = head.length;
    if (search.settled > budget * (ADVANCE + ((1 - ADVANCE) * hub) / hubs.length)) return null;
  }
  return { first, head: Int32Array.from(head), cost: Float64Array.from(cost) };
}

/** Dijkstra's algorithm, until every waiting vertex is covered: best reached through another hub. */
class CoveringSearch {
  /** Over all runs. */
  settled = 0;
  /** By vertex, its place among the hubs, or -1. */
  private readonly hubAt: Int32Array;
  private readonly label: Float64Array;
  /** By vertex, 1 if it is labelled and not covered. */
  private readonly exposed: Uint8Array;
  private readonly queue = new FlatQueue<number>();

  constructor(
    private readonly arcs: Adjacency,
    hubs: number[],
  ) {
    const count = arcs.first.length - 1;
    this.hubAt = new Int32Array(count).fill(-1);
    hubs.forEach((vertex, hub) => (this.hubAt[vertex] = hub));
    this.label = new Float64Array(count).fill(Infinity);
    this.exposed = new Uint8Array(count);
  }

  run(start: number, onNeighbour: (hub: number, cost: number) => void): void {
    const { hubAt, label, exposed, queue } = this;
    const { first, head, cost } = this.arcs;
    const touched = [start];
    label[start] = 0;
    exposed[start] = 1;
    queue.push(start, 0);

    for (let exposedWaiting = 1; exposedWaiting > 0;) {
      const here = queue.peekValue()!;
      const vertex = queue.pop()!;
      if (here > label[vertex]) continue;
      this.settled++;
      let onward = exposed[vertex];
      exposedWaiting -= onward;
      if (onward && hubAt[vertex] >= 0 && vertex !== start) {
        onNeighbour(hubAt[vertex], here);
        onward = 0;
      }
      for (let arc = first[vertex], end = first[vertex + 1]; arc < end; arc++) {
        const next = head[arc];
        const there = here + cost[arc];
        if (there >= label[next]) continue;
        if (label[next] === Infinity) touched.push(next);
        label[next] = there;
        exposedWaiting += onward - exposed[next];
        exposed[next] = onward;
        queue.push(next, there);
      }
    }

    queue.clear();
    for (const vertex of touched) {
      label[vertex] = Infinity;
      exposed[vertex] = 0;
    }
  }
}
