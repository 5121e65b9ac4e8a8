import FlatQueue from 'flatqueue';
import { MAIN_ROADS } from '../../../model/roads-spec';
import { coursesOf, edgeOf, endsOf, headOf, kindOfEdge, reverseOf } from '../network/network';
import { isOpenToCallers, type Graph } from './graph';
import { courseOf, type Spot, type Stretch } from './spot';

/** Seconds per metre against a one-way road: 5 km/h, as when backing out. */
const WRONG_WAY_PACE = 0.72;

export interface CostedWay {
  cost: number;
  /** In the order of driving. */
  parts: Stretch[];
}

type CostAlong = (course: number, from: number, to: number, pace: number) => number;

/** `course` is the last that the search took, away from the spot. */
interface Label {
  cost: number;
  course: number;
  part: Stretch;
  before?: Label;
}

/** The quickest ways from a spot to the rest of its yard, or from the rest to it if `inward`. */
export class YardWays {
  /** By junction. */
  private readonly labels = new Map<number, Label>();

  /** A small one-way road is driven the wrong way only where the map leaves no other way at all. */
  static around(graph: Graph, spot: Spot, inward: boolean, costAlong: CostAlong): YardWays {
    const unhindered: CostAlong = (_course, from, to) => Math.abs(to - from) + 1;
    const isTrapped = new YardWays(graph, spot, inward, unhindered, false).mouths.length === 0;
    return new YardWays(graph, spot, inward, costAlong, isTrapped);
  }

  private constructor(
    private readonly graph: Graph,
    private readonly spot: Spot,
    private readonly inward: boolean,
    private readonly costAlong: CostAlong,
    private readonly mayGoAgainst: boolean,
  ) {
    const { network } = graph;
    const { edges, mouths } = spot.yard!;
    const leaving = new Map<number, number[]>();
    for (const course of edges.flatMap(coursesOf)) {
      const junction = network.tail[course];
      if (mouths.includes(junction) || !isOpenToCallers(graph.barAt(junction))) continue;
      leaving.set(junction, [...(leaving.get(junction) ?? []), course]);
    }

    const queue = new FlatQueue<Label>();
    const offer = (course: number, from: number, before?: Label): void => {
      const label = this.extend(course, from, endsOf(network, course)[1], before);
      if (label.cost < Infinity) queue.push(label, label.cost);
    };
    for (const course of coursesOf(spot.edge)) offer(course, spot.along);
    for (let label; (label = queue.pop());) {
      const junction = headOf(network, label.course);
      if (this.labels.has(junction)) continue;
      this.labels.set(junction, label);
      for (const next of leaving.get(junction) ?? []) offer(next, endsOf(network, next)[0], label);
    }
  }

  /** The ways to the public roads. `course` points out of the yard. */
  get mouths(): (CostedWay & { course: number })[] {
    return this.spot.yard!.mouths.flatMap((junction) => {
      const label = this.labels.get(junction);
      return label ? [{ ...this.wayOf(label), course: label.course }] : [];
    });
  }

  wayTo({ edge, along }: Spot): CostedWay | null {
    const { network } = this.graph;
    const endings = coursesOf(edge).flatMap((course) => {
      const junction = network.tail[course];
      const before = this.labels.get(junction);
      if (!before || !isOpenToCallers(this.graph.barAt(junction))) return [];
      return [this.extend(course, endsOf(network, course)[0], along, before)];
    });
    if (edge === this.spot.edge) {
      const from = this.spot.along;
      endings.push(this.extend(courseOf({ edge, from, to: along }), from, along));
    }
    const [best] = endings.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);
    return best ? this.wayOf(best) : null;
  }

  private extend(course: number, from: number, to: number, before?: Label): Label {
    const edge = edgeOf(course);
    const driven = this.inward ? reverseOf(course) : course;
    const part = this.inward ? { edge, from: to, to: from } : { edge, from, to };
    const pace = this.paceOf(driven);
    const cost = pace === Infinity ? Infinity : this.costAlong(driven, from, to, pace);
    return { cost: (before?.cost ?? 0) + cost, course, part, before };
  }

  private paceOf(course: number): number {
    const { bar } = this.graph.passageOf(course);
    if (isOpenToCallers(bar)) return this.graph.liftedPaceOf(course);
    const { roadClass } = kindOfEdge(this.graph.network, edgeOf(course));
    const isSmall = !MAIN_ROADS.includes(roadClass) && roadClass !== 'ferry';
    return bar === 'oneWay' && isSmall && this.mayGoAgainst ? WRONG_WAY_PACE : Infinity;
  }

  private wayOf(last: Label): CostedWay {
    const parts: Stretch[] = [];
    for (let label: Label | undefined = last; label; label = label.before) parts.push(label.part);
    return { cost: last.cost, parts: this.inward ? parts : parts.reverse() };
  }
}
