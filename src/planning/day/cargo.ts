import {
  addAmounts,
  amountOf,
  entriesOf,
  isNothing,
  scaleAmount,
  type Amount,
} from '../../model/amounts';
import { handedOver, type Route, type Visit } from '../../model/plan';
import type { Progress, UnderWay } from '../../model/progress';
import { doneShares, underWayOf } from '../../model/remainder';
import type { Scenario } from '../../model/scenario';
import { type DayRoute, type PastCall, type Revision } from '../day-routes';
import { SAME_SHARE } from '../deliveries';

export type OnBoard = Pick<UnderWay, 'aboard' | 'shares' | 'cargo' | 'loaded'>;

type Shares = Map<string, number>;

/** Rounding that is left of a good once all of it has been delivered, as a part of what was loaded. */
const CRUMB = 1e-9;

/** Where no stop has a demand, only perishable work is taken to carry something for each stop. */
export function carriesGoods({ kind, stops }: Scenario): boolean {
  return kind === 'perishable' || stops.some(({ demand }) => !isNothing(demand));
}

/** The calls that a vehicle has made since it last loaded. */
export function tripOf({ done }: DayRoute): PastCall[] {
  return done.slice(done.findLastIndex(({ reload }) => reload) + 1);
}

/** Whether it was under way with goods when the shown plan was made, and has not loaded since. */
export function isOnSameTrip(shown: Revision, { vehicle, done }: DayRoute): boolean {
  const hasLoaded = done.some(({ reload, visit }) => reload && !visit?.done);
  return !hasLoaded && underWayOf(shown.scenario, vehicle)?.aboard !== undefined;
}

/** What a vehicle that has left its depot holds: all that it set out with, less all that it has left. */
export function cargoOf(scenario: Scenario, shown: Revision, route: DayRoute): OnBoard {
  const trip = tripOf(route);
  const loaded = loadOf(shown, route);
  const served = doneShares(scenario);
  const known = new Set(scenario.stops.map(({ id }) => id));
  const givenAway = stopsGivenAway(scenario, shown, route.vehicle);
  for (const { id, share = 1 } of trip) loaded.shares.set(id, (loaded.shares.get(id) ?? 0) - share);

  const held = [...loaded.shares].flatMap(([id, share]) => {
    const needed = 1 - (served.get(id) ?? 0);
    const isHeld = known.has(id) && !givenAway.has(id) && Math.min(share, needed) > SAME_SHARE;
    return isHeld ? [{ id, share, isPart: share < needed - SAME_SHARE }] : [];
  });
  const parts = held.filter(({ isPart }) => isPart);
  // A stop that has since been deleted leaves no record, but its goods are gone all the same.
  const unrecorded = loaded.visits.filter(
    ({ id, arrival }) => !known.has(id) && arrival <= scenario.progress!.now,
  );
  const delivered = [...trip.map(deliveredAt), ...unrecorded.map(({ demand }) => demand)];
  return {
    aboard: held.map(({ id }) => id),
    ...(parts.length > 0 && {
      shares: Object.fromEntries(parts.map(({ id, share }) => [id, share])),
    }),
    cargo: lessAmount(loaded.goods, addAmounts(delivered)),
    ...(loaded.inWholeUnits !== undefined && { loaded: loaded.inWholeUnits }),
  };
}

function deliveredAt({ delivered, share = 1, visit }: PastCall): Amount | undefined {
  return (
    delivered ??
    (visit?.share === 0 ? undefined : scaleAmount(visit?.demand, share / (visit?.share ?? 1)))
  );
}

/** What is left of each good. Those that have run out are not named. */
export function lessAmount(given: Amount | undefined, taken: Amount | undefined): Amount {
  const gone = new Map(entriesOf(taken));
  return amountOf(
    entriesOf(given).flatMap(([name, quantity]): [string, number][] => {
      const left = quantity - (gone.get(name) ?? 0);
      return left > CRUMB * quantity ? [[name, left]] : [];
    }),
  );
}

/** What went aboard for the trip that the vehicle is on. */
function loadOf(
  shown: Revision,
  route: DayRoute,
): { visits: Visit[]; goods: Amount; shares: Shares; inWholeUnits?: Amount } {
  const { progress, interchangeable } = shown.scenario;
  const reload = route.done.findLast((call) => call.reload);
  const planned = shown.plan.routes.find(({ vehicle }) => vehicle === route.vehicle)!;
  const visits = plannedTrip(planned, reload);
  if (!isOnSameTrip(shown, route)) {
    const isRounded = visits.some(({ handOver }) => handOver !== undefined);
    const inWholeUnits = isRounded ? addAmounts(visits.map(handedOver)) : undefined;
    return { visits, goods: demandOf(visits), shares: sharesOf(visits), inWholeUnits };
  }

  // It may hold more than the plan has it deliver.
  const before = underWayOf(shown.scenario, route.vehicle)!;
  const made = visits.filter(({ done }) => done);
  const held = heldShares(progress!, before);
  const goods =
    before.cargo ??
    addAmounts(
      shown.scenario.stops.map(({ id, demand }) =>
        held.has(id) ? scaleAmount(demand, held.get(id)!) : undefined,
      ),
    );
  const isStranded = progress!.withdrawn?.includes(route.vehicle);
  const shares =
    interchangeable && !isStranded
      ? sharesOf(visits)
      : sharesOf([...made, ...[...held].map(([id, share]) => ({ id, share }))]);
  return {
    visits,
    goods: addAmounts([goods, demandOf(made)]),
    shares,
    inWholeUnits: before.loaded,
  };
}

/** Those that other vehicles were given while this one, which now works again, was withdrawn. */
function stopsGivenAway(scenario: Scenario, shown: Revision, vehicle: string): Set<string> {
  const [was, is] = [shown.scenario, scenario].map(({ progress }) =>
    progress?.withdrawn?.includes(vehicle),
  );
  return new Set(
    was && !is
      ? shown.plan.routes.flatMap(({ stops }) =>
          stops.filter(({ done }) => !done).map(({ id }) => id),
        )
      : [],
  );
}

function plannedTrip({ stops }: Route, reload: PastCall | undefined): Visit[] {
  if (reload && !reload.visit) return [];
  const after = stops.slice(reload ? stops.indexOf(reload.visit!) + 1 : 0);
  const end = after.findIndex((visit) => visit.reload);
  return end < 0 ? after : after.slice(0, end);
}

function heldShares(progress: Progress, { aboard = [], shares = {} }: UnderWay): Shares {
  const served = doneShares({ progress });
  return new Map(
    aboard.map((id) => [id, Object.hasOwn(shares, id) ? shares[id] : 1 - (served.get(id) ?? 0)]),
  );
}

function demandOf(visits: Visit[]): Amount {
  return addAmounts(visits.map(({ demand }) => demand));
}

function sharesOf(calls: { id: string; share?: number }[]): Shares {
  const shares: Shares = new Map();
  for (const { id, share = 1 } of calls) shares.set(id, (shares.get(id) ?? 0) + share);
  return shares;
}
