import type { Closure } from '../../../model/roads-spec';
import { coursesOf, edgeOf, isAgainst } from '../network/network';
import { stretchesUnder, type Stretch } from './closures';
import { costOf } from './cost';
import { reversed, type Arcs, type Graph } from './graph';
import { Search, type Link } from './search';

/** A place on the road, in metres from the start of its edge. */
export interface Spot {
  edge: number;
  along: number;
}

/** `part` is the piece of the spot's own edge that lies between it and the vertex. */
type SpotLink = Link & { part?: Stretch };

/** A spot this near the end of its edge is at the junction, and free to take any road from it. */
const AT_JUNCTION_METRES = 0.25;

/** Quickest ways between spots on a graph, around its closures. */
export class Router {
  /** For each closure, what it covers. */
  readonly covered: Stretch[][];
  /** The graph's arcs, at their costs under the closures. */
  readonly arcs: Arcs;
  private readonly hindrances = new Map<number, (Stretch & { slowdown: number })[]>();
  private forward?: Search;
  private backward?: Search;

  constructor(
    readonly graph: Graph,
    closures: Closure[] = [],
  ) {
    this.covered = closures.map((closure) => stretchesUnder(graph, closure));
    closures.forEach(({ slowdown = Infinity }, i) => {
      for (const stretch of this.covered[i]) {
        const others = this.hindrances.get(stretch.edge) ?? [];
        this.hindrances.set(stretch.edge, [...others, { ...stretch, slowdown }]);
      }
    });
    const { first, head, course, network } = graph;
    const cost = this.hindrances.size === 0 ? graph.cost : graph.cost.slice();
    for (const edge of this.hindrances.keys()) {
      for (const driven of coursesOf(edge)) {
        const hindered = this.costAlong(driven, 0, network.metres[edge]);
        for (const vertex of graph.turns.verticesAt(network.tail[driven])) {
          for (let arc = first[vertex]; arc < first[vertex + 1]; arc++) {
            if (course[arc] === driven) cost[arc] = hindered;
          }
        }
      }
    }
    this.arcs = { first, head, cost };
  }

  /** To each target, from whichever origin is nearest. */
  costsFrom(origins: Spot[], targets: Spot[]): number[] {
    this.forward ??= new Search(this.arcs);
    const starts = origins.flatMap((origin) => this.exits(origin));
    const goals = targets.map((target) => this.entries(target));
    return this.forward
      .run(starts, goals)
      .map((cost, i) => Math.min(cost, ...origins.map((from) => this.direct(from, targets[i]))));
  }

  costsTo(target: Spot, origins: Spot[]): number[] {
    this.backward ??= new Search(reversed(this.arcs));
    const goals = origins.map((origin) => this.exits(origin));
    return this.backward
      .run(this.entries(target), goals)
      .map((cost, i) => Math.min(cost, this.direct(origins[i], target)));
  }

  /** The stretches driven, each with `from` and `to` in the order of driving; null for no way. */
  way(origin: Spot, target: Spot): Stretch[] | null {
    const [total] = this.costsTo(target, [origin]);
    if (total === Infinity) return null;
    if (total === this.direct(origin, target)) {
      return [{ edge: origin.edge, from: origin.along, to: target.along }];
    }
    // Each vertex is labelled with its cost to the target, so the way is found by going downhill.
    const { label } = this.backward!;
    const { first, head, cost } = this.arcs;
    const entries = this.entries(target);
    const exit = this.exits(origin).find((link) => link.cost + label[link.vertex] === total)!;
    const stretches = exit.part ? [exit.part] : [];
    for (let { vertex } = exit; ;) {
      const entry = entries.find((link) => link.vertex === vertex && link.cost === label[vertex]);
      if (entry) return entry.part ? [...stretches, entry.part] : stretches;
      let arc = first[vertex];
      while (label[head[arc]] + cost[arc] !== label[vertex]) arc++;
      const course = this.graph.course[arc];
      const [from, to] = this.endsOf(course);
      stretches.push({ edge: edgeOf(course), from, to });
      vertex = head[arc];
    }
  }

  /** The vertices that a vehicle reaches first when it leaves a spot. */
  exits(spot: Spot): SpotLink[] {
    const junction = this.junctionAt(spot);
    if (junction !== null) return [{ vertex: junction, cost: 0 }];
    return coursesOf(spot.edge).flatMap((course) => {
      const part = { edge: spot.edge, from: spot.along, to: this.endsOf(course)[1] };
      const cost = this.costAlong(course, part.from, part.to);
      return cost < Infinity ? [{ vertex: this.graph.turns.enter(course), cost, part }] : [];
    });
  }

  /** The vertices that a vehicle passes last when it comes to a spot. */
  entries(spot: Spot): SpotLink[] {
    const { turns, network, first, course: courses } = this.graph;
    const junction = this.junctionAt(spot);
    if (junction !== null) return turns.verticesAt(junction).map((vertex) => ({ vertex, cost: 0 }));
    return coursesOf(spot.edge).flatMap((course) => {
      const part = { edge: spot.edge, from: this.endsOf(course)[0], to: spot.along };
      const cost = this.costAlong(course, part.from, part.to);
      if (cost === Infinity) return [];
      return turns
        .verticesAt(network.tail[course])
        .filter((vertex) => courses.subarray(first[vertex], first[vertex + 1]).includes(course))
        .map((vertex) => ({ vertex, cost, part }));
    });
  }

  private junctionAt({ edge, along }: Spot): number | null {
    const { network, barred } = this.graph;
    const course = coursesOf(edge).find(
      (one) => Math.abs(this.endsOf(one)[0] - along) < AT_JUNCTION_METRES,
    );
    return course === undefined || barred.has(network.tail[course]) ? null : network.tail[course];
  }

  /** Where along its edge a course starts and ends. */
  private endsOf(course: number): [number, number] {
    const length = this.graph.network.metres[edgeOf(course)];
    return isAgainst(course) ? [length, 0] : [0, length];
  }

  /** Without leaving the edge that both are on. */
  direct(origin: Spot, target: Spot): number {
    if (origin.edge !== target.edge) return Infinity;
    if (origin.along === target.along) return 0;
    const course = coursesOf(origin.edge)[origin.along < target.along ? 0 : 1];
    return this.costAlong(course, origin.along, target.along);
  }

  private costAlong(course: number, start: number, end: number): number {
    const pace = this.graph.paceOf(course);
    if (pace === Infinity) return Infinity;
    const [low, high] = start < end ? [start, end] : [end, start];
    const hindrances = this.hindrances.get(edgeOf(course));
    if (!hindrances) return costOf((high - low) * pace, high - low);

    // Where closures overlap, the worst one counts.
    const inner = hindrances.flatMap(({ from, to }) => [from, to]);
    const marks = [...new Set([low, high, ...inner.filter((at) => at > low && at < high)])];
    marks.sort((a, b) => a - b);
    let seconds = 0;
    for (let i = 1; i < marks.length; i++) {
      const over = hindrances.filter(({ from, to }) => from < marks[i] && to > marks[i - 1]);
      const slowdown = Math.max(1, ...over.map((hindrance) => hindrance.slowdown));
      seconds += (marks[i] - marks[i - 1]) * pace * slowdown;
    }
    return costOf(seconds, high - low);
  }
}
