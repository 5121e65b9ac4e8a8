import { message, type Message } from '../messages';
import { addAmounts, amountOf, entriesOf, measuresOf, quantityOf } from '../model/amounts';
import { fleetOf } from '../model/fleet';
import { sumOf } from '../model/lists';
import { handedOver, takenBack, type Routing, type Visit } from '../model/plan';
import { TOLERANCE } from '../model/problem';
import type { Scenario, Vehicle } from '../model/scenario';
import { fold, quantity } from '../model/text';
import { deliveriesOf } from './deliveries';

// A share or a ration is any fraction, but nobody can hand over 5.74 kits.

/** Units of weight and volume, of which any part can be handed over. */
const BULK =
  /^(g|kgs?|kilo(gram(me)?)?s?|m?t|ton(ne|elada)?s?|lbs?|l|lit(re|er|ro)s?|gal|m3|cbm|ft3)$/;
/** Less of a unit than this is rounding. */
const CRUMB = 1e-6;

const SIDES = [
  { exact: 'demand', whole: 'handOver', read: handedOver },
  { exact: 'pickup', whole: 'takeBack', read: takenBack },
] as const;

type Side = (typeof SIDES)[number];

/** The calls between two loadings. */
interface Trip {
  vehicle: Vehicle;
  depot: string | null;
  visits: Visit[];
}

/**
 * Gives `handOver` and `takeBack` to the calls that have part of a counted good. All are rounded
 * down, and then up again, earliest first, as far as the vehicle has room and the depot has stock.
 */
export function roundToWholeUnits(scenario: Scenario, routing: Routing): void {
  const goods = countedGoodsOf(scenario);
  const visits = routing.routes.flatMap(({ stops }) => stops);
  const uneven = SIDES.flatMap((side) =>
    goods
      .filter((good) => visits.some((visit) => isPart(quantityOf(visit[side.exact], good))))
      .map((good) => ({ side, good })),
  );
  if (uneven.length === 0) return;
  const rounding = new Rounding(scenario, routing);
  for (const { side, good } of uneven)
    for (const visit of visits) rounding.roundDown(visit, side, good);
  for (const { side, good } of uneven) {
    for (const { calls } of deliveriesOf(routing).values())
      rounding.roundUp(
        calls.map(({ visit }) => visit),
        side,
        good,
      );
  }
}

/** A warning for each stop that whole units leave with less than the plan counts. */
export function wholeUnitWarnings(scenario: Scenario, routing: Routing): Message[] {
  return [...deliveriesOf(routing)].flatMap(([id, { calls }]) =>
    SIDES.flatMap(({ exact, whole, read }) => {
      if (!calls.some(({ visit }) => whole in visit)) return [];
      const moved = addAmounts(calls.map(({ visit }) => read(visit)));
      return entriesOf(addAmounts(calls.map(({ visit }) => visit[exact]))).flatMap(
        ([good, planned]) => {
          const short = Math.floor(planned + CRUMB - quantityOf(moved, good)!);
          if (short < 1) return [];
          return message(
            'warning.whole-units',
            'In whole units, the calls at {stop} fall short by {short}: no vehicle that goes there has room for more.',
            {
              stop: scenario.stops.find((stop) => stop.id === id)?.name ?? id,
              short: quantity(short, good, unitOf(scenario, good)),
            },
          );
        },
      );
    }),
  );
}

/** The named goods that are not weighed or poured, and that every stop has in whole numbers. */
function countedGoodsOf(scenario: Scenario): string[] {
  const entries = scenario.stops.flatMap(({ demand, pickup }) =>
    [demand, pickup].flatMap(entriesOf),
  );
  return [...new Set(entries.map(([good]) => good))].filter(
    (good) =>
      good &&
      !BULK.test(fold(unitOf(scenario, good) ?? good)) &&
      !entries.some(([name, given]) => name === good && isPart(given)),
  );
}

function unitOf({ goods }: Scenario, good: string): string | undefined {
  return goods?.find(({ id }) => id === good)?.unit;
}

function isPart(given = 0): boolean {
  return Math.abs(given - Math.round(given)) > CRUMB;
}

class Rounding {
  private readonly tripOf = new Map<Visit, Trip>();

  constructor(
    private readonly scenario: Scenario,
    private readonly routing: Routing,
  ) {
    const fleet = fleetOf(scenario);
    for (const [index, { depot, stops }] of routing.routes.entries()) {
      let trip: Trip = { vehicle: fleet[index], depot, visits: [] };
      for (const visit of stops) {
        if (visit.reload) trip = { ...trip, visits: [] };
        trip.visits.push(visit);
        this.tripOf.set(visit, trip);
      }
    }
  }

  roundDown(visit: Visit, side: Side, good: string): void {
    const exact = quantityOf(visit[side.exact], good);
    if (isPart(exact)) write(visit, side, good, Math.floor(exact!));
  }

  /** One stop's calls. Each makes up for those before it, so that later changes leave it as it is. */
  roundUp(visits: Visit[], side: Side, good: string): void {
    const owed = (calls: Visit[]): number =>
      Math.round(sumOf(calls.map((visit) => quantityOf(visit[side.exact], good) ?? 0))) -
      sumOf(calls.map((visit) => quantityOf(side.read(visit), good) ?? 0));
    for (const [i, visit] of visits.entries())
      while (owed(visits.slice(0, i + 1)) >= 1 && this.addOne(visit, side, good));
    for (const visit of visits) while (owed(visits) >= 1 && this.addOne(visit, side, good));
  }

  private addOne(visit: Visit, side: Side, good: string): boolean {
    const before = quantityOf(side.read(visit), good) ?? 0;
    const trip = this.tripOf.get(visit)!;
    write(visit, side, good, before + 1);
    if (this.fits(trip) && (side.exact === 'pickup' || this.isSupplied(trip, good))) return true;
    write(visit, side, good, before);
    return false;
  }

  private fits({ vehicle, visits }: Trip): boolean {
    return entriesOf(vehicle.capacity).every(([measure, capacity]) => {
      const [left, taken] = SIDES.map(({ read }) =>
        visits.map(
          (visit) => quantityOf(measuresOf(read(visit), this.scenario.goods), measure) ?? 0,
        ),
      );
      let load = sumOf(left);
      const loads = [load, ...visits.map((_, i) => (load += taken[i] - left[i]))];
      return Math.max(...loads) <= capacity + TOLERANCE;
    });
  }

  /** A trip that has begun can load no more. */
  private isSupplied({ depot, visits }: Trip, good: string): boolean {
    const added = (calls: Visit[]): number =>
      sumOf(
        calls.map(
          (visit) =>
            (quantityOf(handedOver(visit), good) ?? 0) - (quantityOf(visit.demand, good) ?? 0),
        ),
      );
    if (visits.some(({ done, heading }) => done || heading) && added(visits) > 0.5) return false;
    const { routes, stock } = this.routing;
    const left = quantityOf(stock?.find((entry) => entry.depot === depot)?.left, good) ?? Infinity;
    return (
      added(routes.flatMap((route) => (route.depot === depot ? route.stops : []))) <= left + CRUMB
    );
  }
}

function write(visit: Visit, { whole, read }: Side, good: string, units: number): void {
  visit[whole] = amountOf(new Map(entriesOf(read(visit))).set(good, units));
}
