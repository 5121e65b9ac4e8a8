import { SECOND } from './cost';
import type { Adjacency } from './graph';

/** A vertex, and the cost between it and a place on the road. */
export interface Connector {
  vertex: number;
  cost: number;
}

/**
 * Quickest ways from one place to many. In place of a heap, vertices wait in buckets of equal
 * width, and one that improves while its bucket is open is scanned again. The result is exact.
 */
export class BucketSearch {
  /** By vertex, the least cost that the last run found. */
  readonly label: Float64Array;
  private readonly bucketsPerCost: number;

  constructor(private readonly arcs: Adjacency) {
    this.label = new Float64Array(arcs.first.length - 1);
    let total = 0;
    for (let arc = 0; arc < arcs.cost.length; arc++) {
      if (arcs.cost[arc] < Infinity) total += arcs.cost[arc];
    }
    // At half a mean arc few vertices are scanned twice, and no way is longer than two buckets for
    // each arc of the graph.
    this.bucketsPerCost = 1 / Math.max(SECOND, total / (2 * arcs.cost.length + 1));
  }

  /** The least cost to each goal. It looks no farther than the farthest of them. */
  run(starts: Connector[], goals: Connector[][]): number[] {
    const { label, bucketsPerCost } = this;
    const buckets: (number[] | null)[] = [];
    label.fill(Infinity);
    for (const { vertex, cost } of starts) {
      if (cost >= label[vertex]) continue;
      label[vertex] = cost;
      enqueue(buckets, Math.floor(cost * bucketsPerCost), vertex);
    }
    const isSettled = (goal: Connector[], bucket: number): boolean =>
      goal.length === 0 || this.costTo(goal) * bucketsPerCost < bucket + 1;

    let settled = 0;
    for (let bucket = 0; bucket < buckets.length && settled < goals.length; bucket++) {
      if (!buckets[bucket]) continue;
      this.scan(buckets, bucket);
      while (settled < goals.length && isSettled(goals[settled], bucket)) settled++;
    }
    return goals.map((goal) => this.costTo(goal));
  }

  private costTo(goal: Connector[]): number {
    let least = Infinity;
    for (const { vertex, cost } of goal) least = Math.min(least, this.label[vertex] + cost);
    return least;
  }

  private scan(buckets: (number[] | null)[], bucket: number): void {
    const { label, bucketsPerCost } = this;
    const { first, head, cost } = this.arcs;
    const waiting = buckets[bucket]!;
    for (let i = 0; i < waiting.length; i++) {
      const vertex = waiting[i];
      const here = label[vertex];
      if (here * bucketsPerCost < bucket) continue;
      for (let arc = first[vertex], end = first[vertex + 1]; arc < end; arc++) {
        const next = head[arc];
        const there = here + cost[arc];
        const before = label[next];
        if (there >= before) continue;
        label[next] = there;
        const target = Math.floor(there * bucketsPerCost);
        const isWaitingThere = target > bucket && before * bucketsPerCost < target + 1;
        if (!isWaitingThere) enqueue(buckets, target, next);
      }
    }
    buckets[bucket] = null;
  }
}

function enqueue(buckets: (number[] | null)[], bucket: number, vertex: number): void {
  while (buckets.length <= bucket) buckets.push(null);
  (buckets[bucket] ??= []).push(vertex);
}
