import { t } from '../messages';
import { Journey } from '../model/journey';
import { leastBy } from '../model/lists';
import {
  idleSolution,
  LEAST_SHARE,
  NIGHT_AT_DEPOT,
  NIGHT_HERE,
  NONE,
  TOLERANCE,
  type Problem,
  type Solution,
} from '../model/problem';
import { stockLeft } from '../model/rules/stock';
import { score } from '../model/score';
import { defineTask, type Shared } from '../workers/task';
import type { Method } from './method';
import { Proximity } from './proximity';

/** Nobody drives to a stop with less than this part of what it still needs. */
const LEAST_PART = 0.02;

/** A vehicle from one depot, with a spare journey on which to try its next steps. */
interface Driver {
  journey: Journey;
  trial: Journey;
}

interface Choice {
  driver: Driver;
  /** A reload or nights, to come first. */
  before: number[];
  /** The journey after those. */
  ready: Journey;
  stop: number;
}

/** What a dispatcher would do: the next free vehicle goes to the nearest stop that it may serve. */
export function nearestFirst(problem: Problem): Solution {
  return new Dispatcher(problem).plan();
}

class Dispatcher {
  private readonly solution: Solution;
  private readonly need: Float64Array;
  /** One for each of the problem's ways. */
  private readonly waiting: Proximity[];
  private readonly placed: number[];
  /** By vehicle: its depot, and what it has drawn there of each good. */
  private readonly draws: { depot: number; drawn: number[] }[];

  constructor(private readonly problem: Problem) {
    const { open, ways, pinPosition } = problem;
    this.solution = idleSolution(problem);
    this.need = problem.need.slice();
    this.waiting = ways.map(({ table }) => new Proximity(table, open));
    this.placed = open.filter((stop) => pinPosition[stop] !== NONE);
    const isLimited = problem.goods.some(({ stock }) => stock.some((limit) => limit < Infinity));
    this.draws = isLimited ? score(problem, this.solution).tours : [];
  }

  plan(): Solution {
    const { problem } = this;
    // Until it has left, a vehicle with a choice of depots has one driver for each.
    let active = problem.vehicles
      .filter(({ fixed }) => !fixed)
      .map((vehicle) =>
        vehicle.depots.map((depot) => driverOf(new Journey(problem, vehicle, depot))),
      );
    while (active.length > 0 && this.waiting[0].size > 0) {
      const drivers = leastBy(active, ([{ journey }]) => journey.time);
      const choices = drivers.flatMap((driver) => this.choose(driver) ?? []);
      if (choices.length === 0) {
        active = active.filter((other) => other !== drivers);
        this.sendHome(drivers[0]);
        continue;
      }
      const choice = leastBy(choices, ({ ready, stop }) => ready.minutesTo(stop));
      drivers.splice(0, drivers.length, choice.driver);
      this.follow(choice);
    }
    for (const [driver] of active) this.sendHome(driver);
    return this.solution.map(({ shares, ...tour }) =>
      tour.visits.some((stop, i) => shares?.[i] && shares[i] !== problem.need[stop])
        ? { ...tour, shares }
        : tour,
    );
  }

  private choose(driver: Driver): Choice | null {
    const { pinVehicle, pinPosition } = this.problem;
    const { vehicle, served } = driver.journey;
    const due = this.placed.find(
      (stop) =>
        pinVehicle[stop] === vehicle.index && pinPosition[stop] === served && this.need[stop] > 0,
    );
    if (due !== undefined) {
      for (const option of waysToGoOn(driver.journey))
        if (this.shareFor(option.ready, driver.trial, due) > 0)
          return { driver, ...option, stop: due };
    }
    for (const option of waysToGoOn(driver.journey)) {
      const stop = this.waiting[vehicle.way].nearest(
        option.ready.place,
        (next) => pinPosition[next] === NONE && this.shareFor(option.ready, driver.trial, next) > 0,
      );
      if (stop !== NONE) return { driver, ...option, stop };
    }
    return null;
  }

  /** What it could deliver at a stop next, and still end its day; 0 if nothing. */
  private shareFor(ready: Journey, trial: Journey, stop: number): number {
    const need = this.need[stop];
    const splits = this.problem.splittable[stop] === 1;
    const share = splits ? Math.min(need, ready.roomFor(stop), this.stockFor(ready, stop)) : need;
    if (share < LEAST_PART * need || !trial.copyFrom(ready).go(stop, share)) return 0;
    if (this.problem.goods.some((_, good) => this.spare(trial, good) < -TOLERANCE)) return 0;
    if (trial.finish()) return share;
    const maySleep = ready.vehicle.sleepsAtStops && trial.copyFrom(ready).go(stop, share);
    return maySleep && trial.go(NIGHT_HERE) && trial.finish() ? share : 0;
  }

  private stockFor(journey: Journey, stop: number): number {
    const isAboard = journey.vehicle.cargo !== null && !journey.reloaded;
    return this.problem.goods.reduce(
      (most, { demand }, good) =>
        demand[stop] > 0 && !isAboard
          ? Math.min(most, this.spare(journey, good) / demand[stop])
          : most,
      Infinity,
    );
  }

  /** What a journey and all the other vehicles leave of a good at its depot. */
  private spare(journey: Journey, good: number): number {
    if (this.draws.length === 0) return Infinity;
    const isOther = (index: number): boolean =>
      index !== journey.vehicle.index && this.draws[index].depot === journey.depot;
    const others = this.draws.reduce(
      (sum, { drawn }, index) => sum + (isOther(index) ? drawn[good] : 0),
      0,
    );
    return stockLeft(this.problem, good, journey.depot) - others - journey.drawn(good);
  }

  private follow({ driver, before, ready, stop }: Choice): void {
    const share = this.shareFor(ready, driver.trial, stop);
    for (const step of before) this.step(driver, step);
    this.step(driver, stop, share);
    this.need[stop] -= share;
    if (this.need[stop] > LEAST_SHARE) return;
    this.need[stop] = 0;
    for (const waiting of this.waiting) waiting.remove(stop);
  }

  private step({ journey }: Driver, step: number, share = 0): void {
    const { vehicle, depot } = journey;
    const tour = this.solution[vehicle.index];
    journey.go(step, share);
    tour.depot = depot;
    tour.visits.push(step);
    (tour.shares ??= []).push(share);
    if (this.draws.length > 0)
      this.draws[vehicle.index] = {
        depot,
        drawn: this.problem.goods.map((_, good) => journey.drawn(good)),
      };
  }

  /** One that is too far out to be home today sleeps where it is. */
  private sendHome(driver: Driver): void {
    if (!driver.trial.copyFrom(driver.journey).finish()) this.step(driver, NIGHT_HERE);
  }
}

function driverOf(journey: Journey): Driver {
  return { journey, trial: journey.fork() };
}

/** Straight on; else after a reload; else after one night or more, at the depot if it can get there. */
function* waysToGoOn(journey: Journey): Generator<Pick<Choice, 'before' | 'ready'>> {
  const { vehicle, depot } = journey;
  const after = (from: Journey, step: number): Journey | null => {
    const ready = from.fork();
    return ready.go(step) ? ready : null;
  };
  const nights: number[] = [];
  for (let ready: Journey | null = journey; ready;) {
    yield { before: [...nights], ready };
    const reloaded =
      vehicle.reload !== null && (ready.place !== depot || vehicle.cargo) && after(ready, depot);
    if (reloaded) yield { before: [...nights, depot], ready: reloaded };
    const home = after(ready, NIGHT_AT_DEPOT);
    nights.push(home ? NIGHT_AT_DEPOT : NIGHT_HERE);
    ready = home ?? after(ready, NIGHT_HERE);
  }
}

export const nearestTask = defineTask(
  'nearest',
  ({ problem }: { problem: Shared<Problem> }, context) => nearestFirst(context.read(problem)),
);

export const nn: Method = {
  id: 'nn',
  get title() {
    return t('Nearest-first');
  },
  family: 'simple',
  get summary() {
    return t(
      'The next free vehicle goes to the nearest stop that it may serve, whatever its urgency.',
    );
  },
  settings: {},
  refuses: () => null,
  solve: async ({ baseline }) => ({ solution: baseline }),
};
