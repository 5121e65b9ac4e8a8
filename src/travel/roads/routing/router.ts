import type { Closure } from '../../../model/roads-spec';
import { coursesOf, edgeOf, endsOf, headOf } from '../network/network';
import { stretchesUnder } from './closures';
import { packedCost } from './cost';
import { reversed, type Adjacency, type Graph } from './graph';
import { BucketSearch, type Connector } from './search';
import { courseOf, type Spot, type Stretch } from './spot';
import { YardWays, type CostedWay } from './yard-ways';

/** `parts` are what is driven between the spot and the vertex, in order. */
type SpotConnector = Connector & CostedWay;

/** Part of a road under a closure, which is given by its index. */
export type Hindrance = Stretch & { closure: number; slowdown: number };

const NO_WAY: CostedWay = { cost: Infinity, parts: [] };

/** A spot this near the end of its edge is at the junction, and free to take any road from it. */
const AT_JUNCTION_METRES = 0.25;

/** Quickest ways between spots on a graph, around its closures. */
export class Router {
  /** For each closure, what it covers. */
  readonly covered: Stretch[][];
  /** The graph's arcs, at their costs under the closures. */
  readonly arcs: Adjacency;
  /** By edge. */
  readonly hindrances = new Map<number, Hindrance[]>();
  private readonly yardWays = new WeakMap<Spot, YardWays[]>();
  private forward?: BucketSearch;
  private backward?: BucketSearch;

  constructor(
    readonly graph: Graph,
    closures: Closure[] = [],
  ) {
    this.covered = closures.map((closure) => stretchesUnder(graph, closure));
    closures.forEach(({ slowdown = Infinity }, i) => {
      for (const stretch of this.covered[i]) {
        const others = this.hindrances.get(stretch.edge) ?? [];
        this.hindrances.set(stretch.edge, [...others, { ...stretch, closure: i, slowdown }]);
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
    this.forward ??= new BucketSearch(this.arcs);
    const starts = origins.flatMap((origin) => this.exits(origin));
    const goals = targets.map((target) => this.entries(target));
    return this.forward
      .run(starts, goals)
      .map((cost, i) => Math.min(cost, ...origins.map((from) => this.direct(from, targets[i]))));
  }

  costsTo(target: Spot, origins: Spot[]): number[] {
    this.backward ??= new BucketSearch(reversed(this.arcs));
    const goals = origins.map((origin) => this.exits(origin));
    return this.backward
      .run(this.entries(target), goals)
      .map((cost, i) => Math.min(cost, this.direct(origins[i], target)));
  }

  /** The stretches driven, each with `from` and `to` in the order of driving; null for no way. */
  way(origin: Spot, target: Spot): Stretch[] | null {
    const [total] = this.costsTo(target, [origin]);
    if (total === Infinity) return null;
    const direct = this.directWay(origin, target);
    if (total === direct.cost) return direct.parts;
    // Each vertex is labelled with its cost to the target, so the way is found by going downhill.
    const { label } = this.backward!;
    const { first, head, cost } = this.arcs;
    const entries = this.entries(target);
    const exit = this.exits(origin).find((link) => link.cost + label[link.vertex] === total)!;
    const stretches = [...exit.parts];
    for (let { vertex } = exit; ;) {
      const entry = entries.find((link) => link.vertex === vertex && link.cost === label[vertex]);
      if (entry) return [...stretches, ...entry.parts];
      let arc = first[vertex];
      while (label[head[arc]] + cost[arc] !== label[vertex]) arc++;
      const course = this.graph.course[arc];
      const [from, to] = endsOf(this.graph.network, course);
      stretches.push({ edge: edgeOf(course), from, to });
      vertex = head[arc];
    }
  }

  /** The vertices that a vehicle reaches first when it leaves a spot. */
  exits(spot: Spot): SpotConnector[] {
    const { turns, network } = this.graph;
    if (spot.yard) {
      const { mouths } = this.waysOf(spot, false);
      return mouths.map((way) => ({ ...way, vertex: turns.enter(way.course) }));
    }
    const junction = this.junctionAt(spot);
    if (junction !== null) return [{ vertex: junction, cost: 0, parts: [] }];
    return coursesOf(spot.edge).flatMap((course) => {
      const part = { edge: spot.edge, from: spot.along, to: endsOf(network, course)[1] };
      const cost = this.costAlong(course, part.from, part.to);
      return cost < Infinity ? [{ vertex: turns.enter(course), cost, parts: [part] }] : [];
    });
  }

  /** The vertices that a vehicle passes last when it comes to a spot. */
  entries(spot: Spot): SpotConnector[] {
    const { turns, network, first, course: courses } = this.graph;
    const anyAt = (junction: number, way: CostedWay): SpotConnector[] =>
      turns.verticesAt(junction).map((vertex) => ({ ...way, vertex }));
    if (spot.yard) {
      const { mouths } = this.waysOf(spot, true);
      return mouths.flatMap((way) => anyAt(headOf(network, way.course), way));
    }
    const junction = this.junctionAt(spot);
    if (junction !== null) return anyAt(junction, { cost: 0, parts: [] });
    return coursesOf(spot.edge).flatMap((course) => {
      const part = { edge: spot.edge, from: endsOf(network, course)[0], to: spot.along };
      const cost = this.costAlong(course, part.from, part.to);
      if (cost === Infinity) return [];
      return anyAt(network.tail[course], { cost, parts: [part] }).filter(({ vertex }) =>
        courses.subarray(first[vertex], first[vertex + 1]).includes(course),
      );
    });
  }

  /** Without leaving the edge or the yard that both are on. */
  direct(origin: Spot, target: Spot): number {
    return this.directWay(origin, target).cost;
  }

  private directWay(origin: Spot, target: Spot): CostedWay {
    const { edge, along, yard } = origin;
    if (edge === target.edge && along === target.along) return { cost: 0, parts: [] };
    if (yard && yard.edges[0] === target.yard?.edges[0]) {
      return this.waysOf(origin, false).wayTo(target) ?? NO_WAY;
    }
    if (edge !== target.edge) return NO_WAY;
    const part = { edge, from: along, to: target.along };
    return { cost: this.costAlong(courseOf(part), part.from, part.to), parts: [part] };
  }

  private waysOf(spot: Spot, inward: boolean): YardWays {
    if (!this.yardWays.has(spot)) this.yardWays.set(spot, []);
    const costAlong = this.costAlong.bind(this);
    const known = this.yardWays.get(spot)!;
    return (known[Number(inward)] ??= YardWays.around(this.graph, spot, inward, costAlong));
  }

  private junctionAt({ edge, along }: Spot): number | null {
    const { network } = this.graph;
    const course = coursesOf(edge).find(
      (one) => Math.abs(endsOf(network, one)[0] - along) < AT_JUNCTION_METRES,
    );
    if (course === undefined) return null;
    return this.graph.barAt(network.tail[course]) ? null : network.tail[course];
  }

  private costAlong(
    course: number,
    start: number,
    end: number,
    pace = this.graph.paceOf(course),
  ): number {
    if (pace === Infinity) return Infinity;
    const [low, high] = start < end ? [start, end] : [end, start];
    const hindrances = this.hindrances.get(edgeOf(course));
    if (!hindrances) return packedCost((high - low) * pace, high - low);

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
    return packedCost(seconds, high - low);
  }
}
