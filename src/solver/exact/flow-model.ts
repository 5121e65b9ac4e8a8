import { sumOf } from '../../model/lists';
import { LinearModel, type Term } from './linear-model';
import type { Latency } from '../bound/latency';

/** Splitting the flow by stop takes size³ variables; beyond this the first relaxation never ends. */
const MAX_SPLIT_STOPS = 22;

/** A model of one vehicle's route, and the way between its variables and routes. */
export interface FlowModel {
  model: LinearModel;
  /** The values of the arc variables, which are the model's first. */
  arcsOf(route: number[]): Float64Array;
  routeOf(values: ArrayLike<number>): number[];
}

interface Arc {
  /** The start is numbered after the stops. */
  from: number;
  to: number;
  used: number;
}

/**
 * The thesis's model of 2.2.1, made linear: each arc carries a flow equal to the weight still
 * waiting when it is driven, and costs its minutes for each unit of that flow.
 */
export function flowModel(
  latency: Latency,
  split = latency.stops.length <= MAX_SPLIT_STOPS,
): FlowModel {
  const { weight, first, minutes, home, homeWeight } = latency;
  const size = weight.length;
  const stops = [...weight.keys()];
  const model = new LinearModel();
  const minutesOf = (from: number, to: number): number =>
    from === size ? first[to] : minutes[from * size + to];

  const arcs: Arc[] = [...stops, size].flatMap((from) =>
    stops
      .filter((to) => to !== from)
      .map((to) => ({
        from,
        to,
        used: model.variable({ cost: homeWeight * minutesOf(from, to), whole: true }),
      })),
  );
  const into = stops.map((stop) => arcs.filter(({ to }) => to === stop));
  const outOf = [...stops, size].map((stop) => arcs.filter(({ from }) => from === stop));
  const isLast = stops.map((stop) => model.variable({ cost: home[stop] }));
  const graph = { arcs, into, outOf };

  model.equal(
    terms(outOf[size], ({ used }) => used, 1),
    1,
  );
  for (const stop of stops) {
    model.equal(
      terms(into[stop], ({ used }) => used, 1),
      1,
    );
    model.equal([...terms(outOf[stop], ({ used }) => used, 1), [isLast[stop], 1]], 1);
  }
  addOrdering(model, graph);

  const total = sumOf(weight);
  const flows = arcs.map(({ from, to }) => model.variable({ cost: total * minutesOf(from, to) }));
  const shares = weight.map((own) => own / (total || 1));
  if (split) addSplitFlow(model, graph, flows, shares);
  else addBoundedFlow(model, graph, flows, shares);

  return {
    model,
    arcsOf: (route) =>
      Float64Array.from(arcs, ({ from, to }) =>
        (route[route.indexOf(to) - 1] ?? size) === from ? 1 : 0,
      ),
    routeOf(values) {
      const route: number[] = [];
      while (route.length < size)
        route.push(outOf[route.at(-1) ?? size].find(({ used }) => values[used] > 0.5)!.to);
      return route;
    },
  };
}

/** An arc's `used` is also its index in `arcs`. */
interface Graph {
  arcs: Arc[];
  into: Arc[][];
  outOf: Arc[][];
}

function terms(arcs: Arc[], variableOf: (arc: Arc) => number, factor: number): Term[] {
  return arcs.map((arc) => [variableOf(arc), factor]);
}

/** Lemma 2.2, lifted by the opposite arc: positions rise along the route, so it has no loop. */
function addOrdering(model: LinearModel, { arcs, into }: Graph): void {
  const size = into.length;
  const positions = into.map(() => model.variable({ most: size - 1 }));
  for (const { from, to, used } of arcs.filter((arc) => arc.from < size)) {
    const opposite = into[from].find((arc) => arc.from === to)!.used;
    model.atMost(
      [
        [positions[from], 1],
        [positions[to], -1],
        [used, size],
        [opposite, size - 2],
      ],
      size - 1,
    );
  }
}

/** Each stop takes its share off the flow, which is at least the head's and lacks the tail's. */
function addBoundedFlow(
  model: LinearModel,
  { arcs, into, outOf }: Graph,
  flows: number[],
  shares: Float64Array,
): void {
  const flowOf = ({ used }: Arc): number => flows[used];
  for (const [stop, share] of shares.entries()) {
    model.equal([...terms(into[stop], flowOf, 1), ...terms(outOf[stop], flowOf, -1)], share);
  }
  for (const { from, to, used } of arcs) {
    model.atMost(
      [
        [flows[used], 1],
        [used, (shares[from] ?? 0) - 1],
      ],
      0,
    );
    model.atMost(
      [
        [flows[used], -1],
        [used, from === shares.length ? 1 : shares[to]],
      ],
      0,
    );
  }
}

/**
 * The same flow as a sum of one for each stop, along the arcs that are driven before it is reached.
 * Of any two stops exactly one comes first, and that is what makes the relaxation tight.
 */
function addSplitFlow(
  model: LinearModel,
  { arcs, into, outOf }: Graph,
  flows: number[],
  shares: Float64Array,
): void {
  const size = shares.length;
  const stops = [...shares.keys()];
  // An arc from the start, or into the stop itself, is before it whenever it is used at all.
  const before = stops.map((stop) =>
    arcs.map(({ from, to, used }) => {
      if (from === size || to === stop) return used;
      const variable = model.variable({ most: from === stop ? 0 : 1 });
      model.atMost(
        [
          [variable, 1],
          [used, -1],
        ],
        0,
      );
      return variable;
    }),
  );
  const towards = (stop: number, some: Arc[], factor: number): Term[] =>
    terms(some, ({ used }) => before[stop][used], factor);

  for (const stop of stops) {
    for (const other of stops.filter((each) => each !== stop)) {
      model.equal([...towards(stop, into[other], 1), ...towards(stop, outOf[other], -1)], 0);
      if (other < stop)
        model.equal([...towards(stop, into[other], 1), ...towards(other, into[stop], 1)], 1);
    }
  }
  for (const { used } of arcs) {
    model.equal(
      [[flows[used], -1], ...stops.map((stop): Term => [before[stop][used], shares[stop]])],
      0,
    );
  }
}
