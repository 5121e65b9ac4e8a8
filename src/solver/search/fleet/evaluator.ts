import type { Journey } from '../../../model/journey';
import { NONE } from '../../../model/problem';
import type { FleetContext } from './context';
import { Driver, KEPT, take } from './driver';
import { Estimate } from './estimate';
import type { Proposal } from './proposal';
import type { FleetRoute } from './route';

/**
 * Prices any proposal, roughly or exactly, as the money that it adds to its route. A stop of an order
 * stands for its share of the order, and each km costs a trifle more, to break ties.
 */
export class Evaluator {
  readonly estimate: Estimate;
  /** One for each vehicle. */
  readonly drivers: Driver[];
  /** Steps driven for prices so far. */
  steps = 0;
  private charge = 0.5;

  constructor(private readonly context: FleetContext) {
    const { problem } = context;
    this.estimate = new Estimate(context);
    this.drivers = problem.vehicles.map((vehicle) => new Driver(problem, vehicle));
  }

  /** Drives the changed part. Infinity if that breaks a rule, even one that has a price. */
  price(proposal: Proposal): number {
    const { route, depot, kept, resume, steps, shares, count } = proposal.detach();
    const journey = this.drivers[route.vehicle.index].after(route, kept, depot);
    this.charge = route.charge[kept];
    for (let i = 0; i < count; i++) if (!this.go(journey, steps[i], shares[i])) return Infinity;
    for (let i = resume; i <= route.size; i++)
      if (!this.go(journey, route.step[i], route.share[i])) return Infinity;
    if (!journey.finish()) return Infinity;
    const { problem, tieBreak } = this.context;
    const end = route.size + 1;
    const charge = this.charge + problem.lossValue * journey.returnLoss - route.charge[end];
    return charge + (journey.cost - route.cost) + tieBreak * (journey.km - route.km[end]);
  }

  /** The greatest share of a stop that the goods known to be on board could still serve. */
  roomInCargo(route: FleetRoute, stop: number): number {
    return this.drivers[route.vehicle.index].after(route, route.tripEnd[1] - 1).roomFor(stop);
  }

  /** The greatest share that the journey has goods and room for, at the proposal's first new call. */
  roomAtCall({ route, kept, depot, steps }: Proposal, stop: number): number {
    const { stopCount } = this.context.problem;
    const journey = this.drivers[route.vehicle.index].after(route, kept, depot);
    for (let i = 0; steps[i] !== stop; i++) journey.go(steps[i] < stopCount ? steps[i] : depot, 0);
    return journey.roomFor(stop);
  }

  private go(journey: Journey, step: number, share: number): boolean {
    const { context } = this;
    const { stopCount } = context.problem;
    this.steps++;
    if (step >= stopCount && journey.depot === NONE) return false;
    if (take(journey, step < stopCount ? step : journey.depot, share) !== KEPT) return false;
    if (step >= 0 && step < stopCount)
      this.charge += context.rate[step] * share * context.level(step, journey.arrival);
    return true;
  }
}
