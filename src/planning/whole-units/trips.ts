import { addAmounts, entriesOf, measuresOf, quantityOf, type Amount } from '../../model/amounts';
import { fleetOf } from '../../model/fleet';
import { sumOf } from '../../model/lists';
import { handedOver, takenBack, type Routing, type Visit } from '../../model/plan';
import { TOLERANCE } from '../../model/problem';
import { underWayOf } from '../../model/remainder';
import { mostOnBoard } from '../../model/rules/capacity';
import type { Scenario, Vehicle } from '../../model/scenario';
import { lessAmount } from '../day/cargo';
import { CRUMB, DELIVERY, plannedIn, setUnits, unitsIn, type Flow } from './sides';

/** What keeps one more unit off a call: the vehicle's room, the depot's stock, or a load that has left. */
export type UnitLimit = 'room' | 'stock' | 'begun';

/** The calls between two loadings. */
interface Trip {
  vehicle: Vehicle;
  depot: string | null;
  visits: Visit[];
  hasBegun?: boolean;
  /** What it set out with, where that is known: as the plan counts it, and in whole units. */
  load?: { planned: Amount; whole: Amount };
}

/** A plan's trips, and what each has the goods and the room for. */
export class Trips {
  private readonly all: Trip[];
  private readonly tripOf: Map<Visit, Trip>;
  /** By depot and good: the units that rounding has added to what the plan draws. */
  private readonly drawn = new Map<string, number>();

  constructor(
    private readonly scenario: Scenario,
    private readonly routing: Routing,
  ) {
    const fleet = fleetOf(scenario);
    this.all = routing.routes.flatMap(({ depot, stops }, i) =>
      tripsOf(scenario, { vehicle: fleet[i], depot }, stops),
    );
    this.tripOf = new Map(this.all.flatMap((trip) => trip.visits.map((visit) => [visit, trip])));
  }

  /** Null if the call can have one unit more. */
  limitAt(visit: Visit, flow: Flow): UnitLimit | null {
    const trip = this.tripOf.get(visit)!;
    const grown = { ...visit };
    setUnits(flow, grown, unitsIn(flow, [visit]) + 1);
    if (flow.side === DELIVERY && trip.hasBegun && this.spareOn(trip, flow) < 1) return 'begun';
    if (!this.fits(trip, trip.visits.with(trip.visits.indexOf(visit), grown))) return 'room';
    return drawsOnStock(trip, flow) && this.spareInStock(trip, flow) < 1 ? 'stock' : null;
  }

  /** Adds one unit to a call, and says whether it could. All rounding down must come first. */
  addOne(visit: Visit, flow: Flow): boolean {
    if (this.limitAt(visit, flow)) return false;
    const trip = this.tripOf.get(visit)!;
    if (drawsOnStock(trip, flow))
      this.drawn.set(keyOf(trip, flow), this.drawnBeyondPlan(trip, flow) + 1);
    setUnits(flow, visit, unitsIn(flow, [visit]) + 1);
    return true;
  }

  /** A load that was rounded down has less than the plan counts on, so its last calls go without. */
  keepWithinLoads(good: string): void {
    const flow = { side: DELIVERY, good };
    for (const trip of this.all.filter(({ load }) => load)) {
      for (const visit of trip.visits.filter(({ done }) => !done).reverse()) {
        const units = unitsIn(flow, [visit]);
        const lacking = Math.min(units, Math.ceil(-this.spareOn(trip, flow)));
        if (lacking > 0) setUnits(flow, visit, units - lacking);
      }
    }
  }

  private fits({ vehicle, load }: Trip, visits: Visit[]): boolean {
    const surplus = lessAmount(load?.whole, addAmounts(visits.map(handedOver)));
    return entriesOf(vehicle.capacity).every(([measure, capacity]) => {
      const sizeOf = (given: Amount | undefined): number =>
        quantityOf(measuresOf(given, this.scenario.goods), measure) ?? 0;
      let [most, picked] = [0, 0];
      for (const visit of visits) {
        picked += sizeOf(takenBack(visit));
        most = mostOnBoard(most, sizeOf(handedOver(visit)), picked);
      }
      return most + sizeOf(surplus) <= capacity + TOLERANCE;
    });
  }

  /** On a trip that has begun. A load that is not on record is taken as the nearest whole number. */
  private spareOn({ load, visits }: Trip, flow: Flow): number {
    const held = load
      ? (quantityOf(load.whole, flow.good) ?? 0)
      : Math.round(plannedIn(flow, visits));
    return held + CRUMB - unitsIn(flow, visits);
  }

  private spareInStock(trip: Trip, flow: Flow): number {
    const { left } = this.routing.stock?.find(({ depot }) => depot === trip.depot) ?? {};
    return (quantityOf(left, flow.good) ?? Infinity) + CRUMB - this.drawnBeyondPlan(trip, flow);
  }

  private drawnBeyondPlan(trip: Trip, flow: Flow): number {
    const of = (given: Amount): number => quantityOf(given, flow.good) ?? 0;
    const added = ({ load, visits }: Trip): number =>
      load ? of(load.whole) - of(load.planned) : unitsIn(flow, visits) - plannedIn(flow, visits);
    const key = keyOf(trip, flow);
    if (!this.drawn.has(key))
      this.drawn.set(key, sumOf(this.all.filter(({ depot }) => depot === trip.depot).map(added)));
    return this.drawn.get(key)!;
  }
}

/** A load that is on record has left the stock already. */
function drawsOnStock({ load }: Trip, { side }: Flow): boolean {
  return side === DELIVERY && !load;
}

function keyOf({ depot }: Trip, { good }: Flow): string {
  return JSON.stringify([depot, good]);
}

function tripsOf(
  scenario: Scenario,
  route: Pick<Trip, 'vehicle' | 'depot'>,
  stops: Visit[],
): Trip[] {
  const trips: Trip[] = [{ ...route, visits: [] }];
  let current = trips[0];
  for (const visit of stops) {
    if (visit.reload) trips.push({ ...route, visits: [] });
    else trips.at(-1)!.visits.push(visit);
    if (visit.done) current = trips.at(-1)!;
  }
  const { aboard, cargo, loaded } = underWayOf(scenario, route.vehicle.id) ?? {};
  current.hasBegun =
    (aboard ?? cargo) !== undefined || current.visits.some(({ done, heading }) => done || heading);
  if (cargo !== undefined) {
    const delivered = current.visits.filter(({ done }) => done).map(({ demand }) => demand);
    const planned = addAmounts([cargo, ...delivered]);
    current.load = { planned, whole: loaded ?? planned };
  }
  return trips;
}
