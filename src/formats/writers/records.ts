import { bare } from '../../model/amounts';
import { clockText, MINUTES_PER_DAY, momentText } from '../../model/clock';
import { labelOf, placesById, pointOf, type Point } from '../../model/places';
import type { Plan, Route, Visit } from '../../model/plan';
import { DEFAULT_START_TIME, type Scenario, type Stop } from '../../model/scenario';
import { curveText } from '../values/curve';
import { dateText, parseMoment } from '../values/date';

export type Value = string | number;

/** Named as the readers know them, so that every export can be read back. */
export type Fields = Record<string, Value | undefined>;

/** One line of a plan: a start, a stop, a reload, a return, or a stop that is not served. */
export interface Call {
  fields: Fields;
  point: Point | null;
  /** For a map or a device: `3. Ordino`. */
  caption: string;
}

export interface Tour {
  route: Route;
  /** Its place in the plan, which gives its colour. */
  index: number;
  calls: Call[];
  /** The way driven, along roads where the plan has them. */
  line: Point[];
}

/** A plan as flat records, from which every format is written. */
export interface PlanRecords {
  tours: Tour[];
  unserved: Call[];
  /** Depots from which no vehicle sets out. */
  idle: Call[];
}

export function recordsOf(scenario: Scenario, plan: Plan): PlanRecords {
  const places = placesById(scenario);
  const depotIds = new Set(scenario.depots.map(({ id }) => id));
  const orderWeights = new Map(scenario.orders?.map(({ id, weight }) => [id, weight]));
  const clock = clockOf(scenario);

  const call = (id: string, status: string, more: Fields = {}): Call => {
    const place = places.get(id) as Stop;
    const {
      x,
      y,
      curve,
      order,
      pin,
      quantity: _,
      rate: __,
      details: _d,
      items: _i,
      pickup: _p,
      access: _a,
      needs: _n,
      hours: _h,
      splittable: _s,
      skip: _k,
      overnight: _o,
      demand,
      ...plain
    } = place;
    const fields: Fields = {
      ...plain,
      demand: demand === undefined ? undefined : bare(demand),
      ...more,
      status,
      type: depotIds.has(id) ? 'depot' : 'stop',
      x_km: x,
      y_km: y,
      curve: curve && curveText(curve),
      order,
      orderWeight: orderWeights.get(order!),
      pin: pin?.vehicle,
      pinPosition: pin?.position,
    };
    const prefix = more.sequence
      ? `${more.sequence}. `
      : { reload: 'Reload: ', unserved: 'Not served: ' }[status];
    return { fields, point: pointOf(place), caption: (prefix ?? '') + labelOf(place) };
  };
  const timingOf = ({ arrival, departure, wait, km, loss, via, roads }: Visit): Fields => ({
    arrival: clock(arrival),
    arrivalMinutes: rounded(arrival),
    waitMinutes: wait && rounded(wait),
    departure: clock(departure),
    legKm: rounded(km),
    loss: rounded(loss),
    via: via?.map((id) => places.get(id)?.name || id).join(' > '),
    roads: roads?.join(' > '),
  });

  const tourOf = (route: Route, index: number): Tour => {
    const { vehicle, depot, stops, returnAt } = route;
    let sequence = 0;
    const calls = stops.map((visit) =>
      visit.reload
        ? call(visit.id, 'reload', { vehicle, ...timingOf(visit) })
        : call(visit.id, visit.done ? 'done' : 'planned', {
            vehicle,
            sequence: ++sequence,
            ...timingOf(visit),
          }),
    );
    const at = (id: string): Point[] =>
      [places.has(id) ? pointOf(places.get(id)!) : null].filter((point) => point !== null);
    const line = stops.flatMap(({ id, path, via = [] }) => [
      ...(path ?? via.flatMap(at)),
      ...at(id),
    ]);
    if (depot !== null) {
      calls.unshift(call(depot, 'start', { vehicle }));
      line.unshift(...at(depot));
    }
    if (depot !== null && returnAt !== undefined) {
      calls.push(
        call(depot, 'return', {
          vehicle,
          arrival: clock(returnAt),
          arrivalMinutes: rounded(returnAt),
        }),
      );
      line.push(...at(depot));
    }
    return {
      route,
      index,
      calls,
      line: line.filter((point, i) => String(point) !== String(line[i - 1])),
    };
  };

  const tours = plan.routes.map(tourOf).filter(({ route }) => route.stops.length > 0);
  return {
    tours,
    unserved: plan.unserved.map(({ id, reason }) => call(id, 'unserved', { reason })),
    idle: [...depotIds]
      .filter((id) => !tours.some(({ route }) => route.depot === id))
      .map((id) => call(id, 'idle')),
  };
}

/** Three decimals, or more where a value is small. */
export function rounded(value: number): number {
  return Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(3));
}

/** `09:11`, with the date where the scenario has one, or else with `+1 d` after midnight. */
function clockOf({
  startTime = DEFAULT_START_TIME,
  startDate,
}: Scenario): (minutes: number) => string {
  const { day, clock } = parseMoment(`${startDate ?? ''} ${startTime}`, 'dmy')!;
  return (minutes) => {
    const total = Math.round(clock! + minutes);
    const days = Math.floor(total / MINUTES_PER_DAY);
    return day !== undefined && days < 1e6
      ? `${dateText(day + days)} ${clockText(total)}`
      : momentText(total);
  };
}
