import { addAmounts, measuresOf, quantityOf, scaleAmount } from './amounts';
import type { Loads } from './build-loads';
import { MINUTES_PER_DAY } from './clock';
import { depotsOf, modeOf } from './fleet';
import { leastBy } from './lists';
import { NONE, type Cargo, type DailyBreak, type FleetVehicle, type Problem } from './problem';
import type { UnderWay } from './progress';
import { doneCallsOf, drivenLegsOf, nightsBehind, underWayOf } from './remainder';
import { DEFAULT_SPEED_KMH, type Break, type Scenario, type Vehicle } from './scenario';
import { idsOf } from './step';
import { costOf } from './travel-table';

export interface Surroundings extends Loads, Pick<Problem, 'ways' | 'rest' | 'splittable'> {
  scenario: Scenario;
  placeOf: Map<string, number>;
}

/** A vehicle in numbers. A locked route is added later, once it is known what is left to serve. */
export function buildVehicle(
  vehicle: Vehicle,
  index: number,
  way: number,
  setting: Surroundings,
): FleetVehicle {
  const { scenario, placeOf, measures, rest } = setting;
  const { id, speedKmh = DEFAULT_SPEED_KMH, returns = false, cost = {} } = vehicle;
  const { progress, days } = scenario;
  const isWithdrawn = progress?.withdrawn?.includes(id) ?? false;
  const capacities = measures.map(({ name }) => quantityOf(vehicle.capacity, name) ?? Infinity);
  const underWay = underWayOf(scenario, id);
  const cargo = underWay ? cargoOf(underWay, capacities, setting) : null;
  const destination = isWithdrawn ? undefined : placeOf.get(underWay?.heading ?? '');
  const depots = startsOf(vehicle, way, setting);
  const driven = drivenLegsOf(scenario, id, scenario.depots[depots[0] - rest.length]?.id);

  return {
    id,
    index,
    depots,
    returns: isWithdrawn ? false : typeof returns === 'string' ? placeOf.get(returns)! : returns,
    mode: modeOf(vehicle, scenario),
    way,
    pace: setting.ways[way].table.kind === 'matrix' ? 1 : 60 / speedKmh,
    speedKmh,
    capacities,
    capacity: capacities[0] ?? Infinity,
    has: vehicle.has ?? [],
    range: vehicle.rangeKm ?? Infinity,
    shift: vehicle.shiftMinutes ?? Infinity,
    hours: vehicle.hours ?? null,
    horizon: days && !vehicle.hours ? days * MINUTES_PER_DAY : Infinity,
    breaks: inOrder(vehicle.breaks ?? []),
    sleepsAtStops: vehicle.overnight === 'stops',
    cost: { fixed: cost.fixed ?? 0, perKm: cost.perKm ?? 0, perMinute: (cost.perHour ?? 0) / 60 },
    reload: vehicle.reloadMinutes ?? null,
    done: doneCallsOf(scenario, id).map(
      ({ stop, arrival, share = 1, departure, delivered, note }, i) => {
        const place = placeOf.get(stop)!;
        return {
          place,
          arrival,
          share: place < rest.length ? share : 0,
          km: driven[i]?.km,
          departure,
          delivered,
          note,
        };
      },
    ),
    heading:
      destination === undefined
        ? null
        : {
            place: destination,
            arrives: underWay!.arrives ?? progress!.now,
            share: underWay!.share ?? 1,
            km: driven.at(-1)?.km,
          },
    pastBreaks: (progress?.pauses ?? [])
      .filter((pause) => pause.vehicle === id && pause.type === 'break')
      .map(({ start, end }) => [start, end]),
    pastNights: nightsBehind(scenario, vehicle),
    cargo,
    fixed: isWithdrawn ? [] : null,
  };
}

export function inOrder(breaks: Break[]): DailyBreak[] {
  let limit = Infinity;
  return breaks
    .toSorted((a, b) => b.to - a.to || b.from - a.from)
    .map(({ minutes, from, to }) => ({
      minutes,
      from,
      latest: (limit = Math.min(to, limit - minutes)),
    }))
    .reverse();
}

/** A vehicle that has set out, or whose route is locked, no longer has a choice of depots. */
function startsOf(
  vehicle: Vehicle,
  way: number,
  { scenario, placeOf, ways }: Surroundings,
): number[] {
  const isOwn = (entry: { vehicle: string }): boolean => entry.vehicle === vehicle.id;
  const toPlaces = (ids: (string | undefined)[]): number[] =>
    ids.flatMap((id) => placeOf.get(id ?? '') ?? []);
  const depots = toPlaces([...new Set(depotsOf(vehicle))]);
  const lock = scenario.locks?.find(isOwn);
  const stated = scenario.progress?.starts?.find(isOwn)?.depot ?? lock?.depot;
  if (stated) return toPlaces([stated]);
  if (depots.length === 0) return [NONE];

  const { heading, aboard = [], cargo } = underWayOf(scenario, vehicle.id) ?? {};
  const done = doneCallsOf(scenario, vehicle.id).map(({ stop }) => stop);
  const known = toPlaces([...done, heading, ...(lock ? idsOf(lock) : []), ...aboard]);
  const reloadedAt = known.find((place) => depots.includes(place));
  if (reloadedAt !== undefined) return [reloadedAt];
  if (known.length === 0) return cargo === undefined ? depots : [depots[0]];
  const cost = costOf(ways[way].table);
  return [leastBy(depots, (depot) => cost(depot, known[0]))];
}

function cargoOf(
  { aboard, shares, cargo }: UnderWay,
  capacities: number[],
  setting: Surroundings,
): Cargo | null {
  if (aboard === undefined && cargo === undefined) return null;
  const { scenario, placeOf, rest, splittable, deliveries, goods, measures } = setting;
  const room = [...capacities];
  const held = new Map<number, number>();
  // Whole loads come first, since of a splittable stop it may carry only what is left of its room.
  const stops = [...new Set(aboard)]
    .map((id) => placeOf.get(id)!)
    .sort((a, b) => splittable[a] - splittable[b]);
  for (const stop of stops) {
    const { id, skip } = scenario.stops[stop];
    const fits = measures.map(({ delivery }, m) =>
      delivery[stop] > 0 ? Math.max(0, room[m]) / delivery[stop] : 1,
    );
    const share =
      quantityOf(shares, id) ?? Math.min(skip ? 1 : rest[stop], ...(splittable[stop] ? fits : []));
    measures.forEach(({ delivery }, m) => (room[m] -= share * delivery[stop]));
    held.set(stop, share);
  }
  const onBoard =
    cargo ?? addAmounts([...held].map(([stop, share]) => scaleAmount(deliveries[stop], share)));
  const size = measuresOf(onBoard, scenario.goods);
  return {
    held,
    goods: goods.map(({ name }) => quantityOf(onBoard, name) ?? 0),
    measures: measures.map(({ name }) => quantityOf(size, name) ?? 0),
  };
}
