import { Journey } from '../../../model/journey';
import { EARLY_BREAK, endOf, NIGHT_AT_DEPOT, NONE } from '../../../model/problem';
import type { FleetVehicle, Problem } from '../../../model/problem';
import { recordLoads } from './loads';
import { isNight, type FleetRoute } from './route';

/** The journey is saved after every so many steps, so that only the changed part is driven again. */
const CHECKPOINT_SPACING = 2;

/** How a step went. `STRAINED` breaks only the rules that `excess.ts` puts a price on. */
export const KEPT = 0;
const STRAINED = 1;
const BROKEN = 2;

/** Takes one step. A stop that is not yet at its pinned place counts as kept: recreating settles that. */
export function take(journey: Journey, step: number, share: number): number {
  return journey.go(step, share) ? KEPT : outcomeOf(journey, step);
}

function outcomeOf(journey: Journey, step: number): number {
  const { vehicle, problem } = journey;
  let outcome = KEPT;
  for (const rule of journey.brokenRules()) {
    const isOverload = rule === 'capacity' && (vehicle.cargo === null || journey.reloaded);
    if (isOverload || rule === 'hours' || rule === 'shift') outcome = STRAINED;
    else if (rule !== 'pins' || problem.pinVehicle[step] !== vehicle.index) return BROKEN;
  }
  return outcome;
}

/** Notes how the step at `index` went. False if the route cannot go on so. */
function admits(
  route: FleetRoute,
  index: number,
  outcome: number,
  journey: Journey,
  mayStrain: boolean,
): boolean {
  route.late[index] = 0;
  if (outcome === KEPT) return true;
  if (outcome === BROKEN || !mayStrain) return false;
  route.late[index] = Math.max(journey.excessOf('hours'), journey.excessOf('shift'));
  route.firstExcess ||= index;
  return route.late[index] <= route.context.grace;
}

/** Drives one vehicle's route with the model's journey, which alone knows what the rules mean. */
export class Driver {
  /** Steps taken so far. */
  steps = 0;
  /** By depot: a journey to work with, and the checkpoints, of which the first is the start. */
  private readonly journeys = new Map<number, { journey: Journey; checkpoints: Journey[] }>();

  constructor(
    private readonly problem: Problem,
    private readonly vehicle: FleetVehicle,
  ) {}

  /** The journey as it stands after the step at `index`, free to be taken further. */
  after(route: FleetRoute, index: number, depot = route.depot): Journey {
    const { journey, checkpoints } = this.from(depot);
    const slot = Math.floor(Math.min(index, route.driven) / CHECKPOINT_SPACING);
    journey.copyFrom(checkpoints[slot]);
    for (let i = slot * CHECKPOINT_SPACING + 1; i <= index; i++) {
      journey.go(route.step[i], route.share[i]);
      this.pass(route, i, journey, checkpoints);
    }
    return journey;
  }

  /**
   * Fills in the route's columns from where it has changed. Returns the first index that breaks a
   * rule, at which it gives up, or 0. Excess that the route did not have is such a fault, unless allowed.
   */
  drive(route: FleetRoute, mayStrain: boolean): number {
    const { journey, checkpoints } = this.from(route.depot);
    const { size, step, share } = route;
    const slot = Math.floor(route.driven / CHECKPOINT_SPACING);
    const first = slot * CHECKPOINT_SPACING + 1;
    journey.copyFrom(checkpoints[slot]);
    if (first === 1) recordStart(route, journey);
    if (route.firstExcess >= first) route.firstExcess = 0;

    for (let i = first; i <= size; i++) {
      if (!admits(route, i, take(journey, step[i], share[i]), journey, mayStrain)) return i;
      recordStep(route, i, journey);
      this.pass(route, i, journey, checkpoints);
    }
    for (let g = 0; g < route.drawn.length; g++) route.drawn[g] = journey.drawn(g);
    this.steps++;
    const outcome = journey.finish() || size === 0 ? KEPT : outcomeOf(journey, NONE);
    if (!admits(route, size + 1, outcome, journey, mayStrain)) return size + 1;
    recordEnd(route, journey);
    return 0;
  }

  private pass(route: FleetRoute, index: number, journey: Journey, checkpoints: Journey[]): void {
    this.steps++;
    if (index <= route.driven) return;
    route.driven = index;
    if (index % CHECKPOINT_SPACING === 0)
      (checkpoints[index / CHECKPOINT_SPACING] ??= journey.fork()).copyFrom(journey);
  }

  private from(depot: number): { journey: Journey; checkpoints: Journey[] } {
    let known = this.journeys.get(depot);
    if (!known) {
      const start = new Journey(this.problem, this.vehicle, depot);
      this.journeys.set(depot, (known = { journey: start.fork(), checkpoints: [start] }));
    }
    return known;
  }
}

function recordStart(route: FleetRoute, journey: Journey): void {
  const { vehicle } = route;
  route.step[0] = NONE;
  route.place[0] = journey.place;
  route.day[0] = journey.day;
  route.served[0] = journey.served;
  route.departure[0] = journey.time;
  route.km[0] = journey.km;
  route.startsReloaded = journey.reloaded;
  route.isUsed = vehicle.done.length > 0 || vehicle.heading !== null;
  recordLoads(route, 0, journey);
}

function recordStep(route: FleetRoute, i: number, journey: Journey): void {
  const { context } = route;
  const step = route.step[i];
  const left = route.departure[i - 1];
  let busy = 0;
  if (isNight(step) || step === EARLY_BREAK) {
    // The journey tells of the night itself, and not of the drive to it.
    const hasDriven = step === NIGHT_AT_DEPOT && route.place[i - 1] !== journey.place;
    if (hasDriven) busy = route.vehicle.pace * route.legs.cost(route.place[i - 1], journey.place);
    route.ready[i] = route.arrival[i] = hasDriven ? journey.arrival : left;
    route.rested[i] = route.rested[i - 1] + route.ready[i] - left - busy;
  } else {
    busy = journey.legMinutes + journey.time - journey.arrival;
    route.arrival[i] = journey.arrival;
    route.ready[i] = journey.arrival - journey.wait;
    route.rested[i] = route.rested[i - 1] + route.ready[i] - left - journey.legMinutes;
  }
  const isStop = route.isStop(i);
  const level = isStop ? context.level(step, journey.arrival) : 0;
  const served = route.share[i] * level;
  route.level[i] = level;
  route.loss[i] = route.loss[i - 1] + (isStop ? context.problem.weight[step] * served : 0);
  route.charge[i] = route.charge[i - 1] + (isStop ? context.rate[step] * served : 0);
  route.place[i] = journey.place;
  route.day[i] = journey.day;
  route.served[i] = journey.served;
  route.departure[i] = journey.time;
  route.km[i] = journey.km;
  route.busy[i] = route.busy[i - 1] + busy;
  route.tripStart[i] =
    !isStop && step !== EARLY_BREAK && journey.isLoading ? i : route.tripStart[i - 1];
  recordLoads(route, i, journey);
}

function recordEnd(route: FleetRoute, journey: Journey): void {
  const { context, vehicle, size } = route;
  const end = size + 1;
  const left = route.departure[size];
  const goesHome = journey.move === 'home';
  const minutes = goesHome ? journey.legMinutes : 0;
  route.step[end] = NONE;
  route.place[end] = endOf(context.problem, vehicle, route.depot);
  route.ready[end] = route.arrival[end] = goesHome ? Math.max(left, journey.arrival) : left;
  route.rested[end] = route.rested[size] + route.ready[end] - left - minutes;
  route.km[end] = journey.km;
  route.busy[end] = route.busy[size] + minutes;
  route.loss[end] = route.loss[size] + journey.returnLoss;
  route.charge[end] = route.charge[size] + context.problem.lossValue * journey.returnLoss;
  route.cost = journey.cost;
  route.isUsed ||= size > 0;
}
