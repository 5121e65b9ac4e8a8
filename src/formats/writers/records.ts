import { t } from '../../messages';
import { clockText, MINUTES_PER_DAY, momentText } from '../../model/clock';
import { labelOf, placesById, pointOf, type Point } from '../../model/places';
import {
  handedOver,
  reasonOf,
  type Leg,
  type Pause,
  type Plan,
  type Route,
  type Visit,
} from '../../model/plan';
import { DEFAULT_START_TIME, type Scenario, type Stop } from '../../model/scenario';
import { dayFinder } from '../../planning/timeline';
import { isoDateText, parseMoment } from '../values/date';
import { amountFields, detailFields, placeFields, rounded, type Fields } from './fields';

/** One line of a plan: a start, a stop, a reload, a return, or a stop that is not served. */
export interface PlanRecord {
  fields: Fields;
  point: Point | null;
  /** For a map or a device: `3. Ordino`. */
  caption: string;
}

export interface RouteRecords {
  route: Route;
  /** Its place in the plan, which gives its colour. */
  index: number;
  calls: PlanRecord[];
  /** The calls with the breaks and nights between them, which only a table can hold. */
  rows: Fields[];
  /** The way driven, along roads where the plan has them. */
  line: Point[];
}

/** A plan as flat records, from which every format is written. */
export interface PlanRecords {
  tours: RouteRecords[];
  unserved: PlanRecord[];
  /** Stops that are skipped, and depots at which no vehicle starts or ends. */
  idle: PlanRecord[];
}

type Status = 'start' | 'planned' | 'done' | 'reload' | 'return' | 'unserved' | 'skipped' | 'idle';

interface Recorder {
  call(id: string, status: Status, more?: Fields): PlanRecord;
  /** Of a vehicle's arrival. */
  timing(minutes: number): Fields;
  clock(minutes: number): string;
  leg(leg: Leg & { km: number }): Fields;
  pointsOf(id: string): Point[];
}

export function recordsOf(scenario: Scenario, plan: Plan): PlanRecords {
  const recorder = recorderOf(scenario);
  const { call } = recorder;
  const tours = plan.routes.flatMap((route, i) =>
    route.stops.length > 0 ? [tourOf(route, i, recorder)] : [],
  );
  const called = new Set(tours.flatMap(({ calls }) => calls.map(({ fields }) => fields.id)));
  return {
    tours,
    unserved: plan.unserved.map((stop) =>
      call(stop.id, 'unserved', {
        reason: reasonOf(stop),
        share: stop.share && rounded(stop.share),
      }),
    ),
    idle: [
      ...scenario.stops.filter(({ skip }) => skip).map(({ id }) => call(id, 'skipped')),
      ...scenario.depots.filter(({ id }) => !called.has(id)).map(({ id }) => call(id, 'idle')),
    ],
  };
}

function recorderOf(scenario: Scenario): Recorder {
  const places = placesById(scenario);
  const depotIds = new Set(scenario.depots.map(({ id }) => id));
  const orderWeights = new Map(scenario.orders?.map(({ id, weight }) => [id, weight]));
  const clock = clockOf(scenario);
  const dayOf = dayFinder(scenario);
  return {
    clock,
    call(id, status, more = {}) {
      const place = places.get(id) as Stop;
      const fields: Fields = {
        ...placeFields(place, scenario),
        ...more,
        status,
        type: depotIds.has(id) ? 'depot' : 'stop',
        orderWeight: orderWeights.get(place.order!),
        ...detailFields(place.details),
      };
      return { fields, point: pointOf(place), caption: captionOf(labelOf(place), status, more) };
    },
    timing: (minutes) => ({
      day: (scenario.days ?? 1) > 1 ? dayOf(minutes) + 1 : undefined,
      arrival: clock(minutes),
      arrivalMinutes: rounded(minutes),
    }),
    leg: ({ km, via, roads, hazards }) => ({
      legKm: rounded(km),
      via: via?.map((id) => places.get(id)?.name || id).join(' > '),
      roads: roads?.join(' > '),
      hazards: hazards?.map(({ type, name }) => (name ? `${type} (${name})` : type)).join('; '),
    }),
    pointsOf: (id) => [pointOf(places.get(id) ?? { id })].filter((point) => point !== null),
  };
}

function captionOf(name: string, status: Status, { sequence }: Fields): string {
  if (sequence) return `${sequence}. ${name}`;
  if (status === 'reload') return t('Reload: {name}', { name });
  return status === 'unserved' ? t('Not served: {name}', { name }) : name;
}

function visitFields(visit: Visit, { timing, clock, leg }: Recorder): Fields {
  const { arrival, departure, wait, loss, share, likely, onTime } = visit;
  return {
    ...timing(arrival),
    ...leg(visit),
    waitMinutes: wait && rounded(wait),
    departure: clock(departure),
    loss: rounded(loss),
    share: share && rounded(share),
    ...amountFields('delivered', handedOver(visit), rounded),
    likelyFrom: likely && clock(likely[0]),
    likelyTo: likely && clock(likely[1]),
    onTime: onTime && rounded(onTime),
  };
}

function tourOf(route: Route, index: number, recorder: Recorder): RouteRecords {
  const { vehicle, depot, stops, leavesAt, returnAt, home, pauses = [] } = route;
  const { call, timing, clock, leg, pointsOf } = recorder;
  let sequence = 0;
  const visits = stops.map((visit) => {
    const fields = { vehicle, ...visitFields(visit, recorder) };
    if (visit.reload) return call(visit.id, 'reload', fields);
    return call(visit.id, visit.done ? 'done' : 'planned', { ...fields, sequence: ++sequence });
  });
  const departure = leavesAt === undefined ? undefined : clock(leavesAt);
  const start = depot === null ? [] : [call(depot, 'start', { vehicle, departure })];
  const endsAt = returnAt === undefined ? null : (home?.id ?? depot);
  const end =
    endsAt === null
      ? []
      : [call(endsAt, 'return', { vehicle, ...timing(returnAt!), ...(home && leg(home)) })];

  const pauseRow = ({ type, start: from, end: to }: Pause): Fields => ({
    vehicle,
    status: type,
    ...timing(from),
    departure: clock(to),
  });
  const pausesAfter = (calls: number): Fields[] =>
    pauses.filter(({ after }) => after === calls).map(pauseRow);
  const legs = [...stops, ...(endsAt === null ? [] : [{ ...home, id: endsAt }])];
  const line = [
    ...(depot === null ? [] : pointsOf(depot)),
    ...legs.flatMap(({ id, path, via = [] }) => [
      ...(path ?? via.flatMap(pointsOf)),
      ...pointsOf(id),
    ]),
  ];
  return {
    route,
    index,
    calls: [...start, ...visits, ...end],
    rows: [
      ...start.map(({ fields }) => fields),
      ...pausesAfter(0),
      ...visits.flatMap(({ fields }, i) => [fields, ...pausesAfter(i + 1)]),
      ...end.map(({ fields }) => fields),
    ],
    line: line.filter((point, i) => String(point) !== String(line[i - 1])),
  };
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
      ? `${isoDateText(day + days)} ${clockText(total)}`
      : momentText(total);
  };
}
