import FlatQueue from 'flatqueue';
import { NONE } from '../model/problem';

/** One-way arcs between nodes: the scenario's places first, then the junctions. */
export interface LinkGraph {
  placeCount: number;
  /** The arcs out of a node are those from `firstArc[node]` up to `firstArc[node + 1]`. */
  firstArc: Int32Array;
  head: Int32Array;
  minutes: Float64Array;
  km: Float64Array | null;
}

export type AddArc = (from: number, to: number, minutes: number, km: number) => void;

/** `listArcs` is called twice, to count and to fill, so that no arc is ever an object. */
export function buildLinkGraph(
  counts: { places: number; nodes: number },
  hasKm: boolean,
  listArcs: (add: AddArc) => void,
): LinkGraph {
  const firstArc = new Int32Array(counts.nodes + 1);
  listArcs((from) => firstArc[from + 1]++);
  for (let node = 0; node < counts.nodes; node++) firstArc[node + 1] += firstArc[node];

  const arcCount = firstArc[counts.nodes];
  const graph: LinkGraph = {
    placeCount: counts.places,
    firstArc,
    head: new Int32Array(arcCount),
    minutes: new Float64Array(arcCount),
    km: hasKm ? new Float64Array(arcCount) : null,
  };
  const nextArc = firstArc.slice();
  listArcs((from, to, minutes, km) => {
    const arc = nextArc[from]++;
    graph.head[arc] = to;
    graph.minutes[arc] = minutes;
    if (graph.km) graph.km[arc] = km;
  });
  return graph;
}

/** A way round must be quicker by more than rounding, or 0.1 + 0.7 would beat a direct 0.8. */
const QUICKER = 1 + 1e-13;

/** Dijkstra's search, with its arrays kept from one source to the next. */
export class QuickestWays {
  readonly minutes: Float64Array;
  readonly km: Float64Array;
  readonly previous: Int32Array;
  private readonly queue = new FlatQueue<number>();

  constructor(private readonly graph: LinkGraph) {
    const nodeCount = graph.firstArc.length - 1;
    this.minutes = new Float64Array(nodeCount);
    this.km = new Float64Array(nodeCount);
    this.previous = new Int32Array(nodeCount);
  }

  /** Finds the way to every node, or only as far as `target`. */
  search(source: number, target = NONE): void {
    const { minutes, km, previous, queue } = this;
    const { firstArc, head, minutes: arcMinutes, km: arcKm } = this.graph;
    minutes.fill(Infinity)[source] = 0;
    km.fill(Infinity)[source] = 0;
    previous.fill(NONE);
    queue.clear();
    queue.push(source, 0);
    while (queue.length > 0) {
      const reached = queue.peekValue()!;
      const node = queue.pop()!;
      if (node === target) return;
      if (reached > minutes[node]) continue;
      for (let arc = firstArc[node], end = firstArc[node + 1]; arc < end; arc++) {
        const next = head[arc];
        const arrival = reached + arcMinutes[arc];
        if (arrival * QUICKER >= minutes[next]) continue;
        minutes[next] = arrival;
        if (arcKm) km[next] = km[node] + arcKm[arc];
        previous[next] = node;
        queue.push(next, arrival);
      }
    }
  }

  /** The nodes passed between two others, in order. */
  between(from: number, to: number): number[] {
    this.search(from, to);
    const passed: number[] = [];
    for (let node = this.previous[to]; node !== NONE && node !== from; node = this.previous[node]) {
      passed.push(node);
    }
    return passed.reverse();
  }
}
