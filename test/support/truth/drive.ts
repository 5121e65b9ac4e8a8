import type { Vehicle } from '../../../src/model/scenario';
import { amountsOf, isCoveredBy, isWithin, plus, SLACK, type Amounts } from './amounts';
import { DAY, type Facts } from './facts';

export interface Served {
  stop: string;
  share: number;
  arrival: number;
}

/** A vehicle part of the way along its route. Every step makes a new one. */
export interface State {
  vehicle: Vehicle;
  depot: string | null;
  at: string | null;
  /** The last start of service, or arrival at a depot; and when the vehicle can go on. */
  arrival: number;
  time: number;
  day: number;
  /** When today's work began; null while it has not. */
  leftAt: number | null;
  /** When it last worked. Standing idle after that is paid only if more work follows. */
  busyUntil: number;
  /** Of the days before. */
  minutesWorked: number;
  km: number;
  kmSinceDepot: number;
  /** The breaks yet to take, by the plan's clock. */
  breaks: { minutes: number; from: number; to: number }[];
  calls: Served[];
  /** The calls since it last loaded. */
  trip: Served[];
  /** Until it reloads, what it is known to carry, and how many of the trip's calls were before that. */
  cargo: { stops: string[]; goods: Amounts; after: number } | null;
  /** What is left of that cargo. It stays on board through a reload. */
  spare: Amounts;
  /** The stop that it is on its way to, and reaches at `time`. */
  heading: string | null;
  /** False until it makes a step that the planning chose. Till then, nothing can spare it the way back. */
  hasChosen: boolean;
  /** Goods that have left its depot. */
  drawn: Amounts;
  isUsed: boolean;
  returnAt: number | null;
}

/** The state after a step, or the rule that the step breaks. */
export type Next = State | string;

/** Where a vehicle stands after its done calls. */
export function setOut(facts: Facts, vehicle: Vehicle, depot: string | null): State {
  const [from] = vehicle.hours ?? [0];
  const done = facts.doneBy(vehicle);
  const report = facts.reportOf(vehicle);
  let state: State = {
    vehicle,
    depot,
    at: depot,
    arrival: 0,
    time: from,
    day: 0,
    leftAt: done.length > 0 || report?.heading ? from : null,
    busyUntil: 0,
    minutesWorked: 0,
    km: 0,
    kmSinceDepot: 0,
    breaks: [],
    calls: [],
    trip: [],
    cargo: null,
    spare: {},
    heading: null,
    hasChosen: false,
    drawn: {},
    isUsed: false,
    returnAt: null,
  };
  const record = (id: string, arrival: number, share: number): void => {
    const km = state.at === null ? 0 : facts.travel(state.at, id, vehicle).km;
    state = { ...state, at: id, km: state.km + km, kmSinceDepot: state.kmSinceDepot + km };
    state = facts.stops.has(id)
      ? withCall(facts, state, { stop: id, share, arrival })
      : { ...loaded(state), arrival, time: arrival + (vehicle.reloadMinutes ?? 0), isUsed: true };
  };
  for (const { stop, arrival, share = 1, departure } of done) {
    record(stop, arrival, share);
    if (departure !== undefined) state.time = departure;
  }
  if (report?.aboard || report?.cargo !== undefined) {
    const { aboard = [], shares, cargo } = report;
    const loadedFor = (sum: Amounts, stop: string): Amounts =>
      plus(sum, facts.demandOf(stop), shares?.[stop] ?? facts.needOf(stop));
    const goods = cargo === undefined ? aboard.reduce(loadedFor, {}) : amountsOf(cargo);
    state.cargo = { stops: aboard, goods, after: state.trip.length };
    state.spare = goods;
    state.drawn = plus(state.drawn, goods);
  }
  if (report?.heading && !facts.isWithdrawn(vehicle.id)) {
    const { heading, arrives } = report;
    if (facts.stops.has(heading)) state = { ...state, heading, time: arrives };
    else record(heading, arrives, 1);
  }
  const time = Math.max(state.time, facts.now);
  const breaks = breaksOf(facts, vehicle, 0).filter(({ to }) => to >= time);
  return { ...state, time, busyUntil: state.time, breaks };
}

/** Reaches the stop that it is heading to but may not serve, and does nothing there. */
export function passBy(facts: Facts, state: State): State {
  const there = drive(facts, state, state.heading, [], Infinity) as State;
  return { ...there, arrival: there.time, isUsed: true };
}

/** `rests` are the starts of the breaks that it takes first, here and in the steps below. */
export function serve(
  facts: Facts,
  before: State,
  id: string,
  share: number,
  rests: number[],
): Next {
  const { vehicle } = before;
  const { dueBy = Infinity, pin, access, needs = [] } = facts.stops.get(id);
  const mode = vehicle.mode ?? 'truck';
  if (access ? !access.includes(mode) : mode === 'boat') return 'access';
  if (!needs.every((need) => vehicle.has?.includes(need))) return 'needs';
  const place = before.calls.length + 1;
  if (pin && (pin.vehicle !== vehicle.id || (pin.position ?? place) !== place)) return 'pin';
  if ((facts.holderOf(id) ?? vehicle.id) !== vehicle.id) return 'goods on another vehicle';
  const mustHaveWayBack = facts.scenario.countReturn && before.depot !== null;
  if (mustHaveWayBack && facts.travel(id, before.depot, vehicle).minutes === Infinity) return 'way';

  const there = drive(facts, before, id, rests);
  if (typeof there === 'string') return there;
  const arrival = facts.opening(id, there.time);
  if (arrival > dueBy + SLACK) return 'deadline';
  const state = withCall(facts, there, { stop: id, share, arrival });
  if (state.time > (vehicle.shiftMinutes ?? Infinity) + SLACK) return 'shift';
  return loadFault(facts, state) ?? hoursFault(facts, state) ?? breakFault(state) ?? state;
}

export function reload(facts: Facts, before: State, rests: number[]): Next {
  const { reloadMinutes } = before.vehicle;
  if (reloadMinutes === undefined || before.depot === null) return 'reload';
  const there = drive(facts, before, before.depot, rests);
  if (typeof there === 'string') return there;
  const state = {
    ...loaded(there),
    arrival: there.time,
    time: there.time + reloadMinutes,
    busyUntil: there.time + reloadMinutes,
  };
  return hoursFault(facts, state) ?? breakFault(state) ?? state;
}

export function sleepAtDepot(facts: Facts, before: State, rests: number[]): Next {
  if (before.depot === null) return 'night without a depot';
  const there = before.at === before.depot ? before : goBack(facts, before, before.depot, rests);
  if (typeof there === 'string') return there;
  return sleep(facts, { ...loaded(there), arrival: there.time });
}

export function sleepHere(facts: Facts, state: State): Next {
  const isCleared = state.vehicle.overnight === 'stops' && facts.stops.get(state.at)?.overnight;
  return isCleared || state.at === null ? sleep(facts, state) : 'night at this place';
}

/** Ends the route, at the depot if the vehicle has to go back. */
export function finish(facts: Facts, state: State, rests: number[]): Next {
  const { returns, id } = state.vehicle;
  const home = typeof returns === 'string' ? returns : state.depot;
  const goesHome = returns || facts.scenario.countReturn;
  if (!state.isUsed || !goesHome || home === null) return state;
  if (facts.isWithdrawn(id) && !facts.scenario.countReturn) return state;
  const there = goBack(facts, state, home, rests, Boolean(returns) && !facts.isWithdrawn(id));
  return typeof there === 'string' ? there : { ...there, returnAt: there.time };
}

/** A return that is only counted in the loss is no part of the work, and need not be within its hours. */
function goBack(facts: Facts, state: State, depot: string, rests: number[], isWork = true): Next {
  const there = drive(facts, state, depot, rests, state.hasChosen ? undefined : Infinity);
  if (typeof there === 'string') return there;
  return (
    breakFault(there) ?? (isWork && state.hasChosen ? hoursFault(facts, there) : undefined) ?? there
  );
}

/** The money that a finished route costs. */
export function costOf(state: State): number {
  const { fixed = 0, perKm = 0, perHour = 0 } = state.vehicle.cost ?? {};
  return state.isUsed ? fixed + perKm * state.km + (perHour * minutesWorked(state)) / 60 : 0;
}

function minutesWorked({ minutesWorked: before, leftAt, busyUntil }: State): number {
  return before + (leftAt === null ? 0 : busyUntil - leftAt);
}

function drive(
  facts: Facts,
  state: State,
  to: string,
  rests: number[],
  range = state.vehicle.rangeKm ?? Infinity,
): Next {
  const { vehicle } = state;
  const { minutes, km } =
    state.at === null ? { minutes: 0, km: 0 } : facts.travel(state.at, to, vehicle);
  if (minutes === Infinity) return 'way';
  if (state.kmSinceDepot + km > range + SLACK) return 'range';
  let time = state.time;
  let minutesLeft = state.heading ? 0 : minutes;
  for (const [i, start] of rests.entries()) {
    const rest = state.breaks[i];
    if (!rest || start < Math.max(time, rest.from) - SLACK || start > rest.to + SLACK)
      return 'time of a break';
    minutesLeft = Math.max(0, minutesLeft - (start - time));
    time = start + rest.minutes;
  }
  return {
    ...state,
    at: to,
    heading: null,
    hasChosen: state.heading === null,
    time: time + minutesLeft,
    busyUntil: time + minutesLeft,
    leftAt: state.leftAt ?? state.time,
    km: state.km + km,
    kmSinceDepot: state.kmSinceDepot + km,
    breaks: rests.length > 0 ? state.breaks.slice(rests.length) : state.breaks,
  };
}

function withCall(facts: Facts, state: State, call: Served): State {
  const delivered = plus({}, facts.demandOf(call.stop), call.share);
  const isForIt =
    facts.scenario.interchangeable || facts.reportOf(state.vehicle)?.aboard?.includes(call.stop);
  const fromCargo = Object.fromEntries(
    Object.entries(isForIt ? delivered : {}).map(([good, amount]) => [
      good,
      Math.min(amount, state.spare[good] ?? 0),
    ]),
  );
  const time = call.arrival + facts.serviceAt(call.stop);
  return {
    ...state,
    arrival: call.arrival,
    time,
    busyUntil: time,
    calls: [...state.calls, call],
    trip: [...state.trip, call],
    spare: plus(state.spare, fromCargo, -1),
    drawn: plus(plus(state.drawn, delivered), fromCargo, -1),
    isUsed: true,
  };
}

function loaded(state: State): State {
  return { ...state, trip: [], cargo: null, kmSinceDepot: 0 };
}

function sleep(facts: Facts, state: State): Next {
  const { vehicle } = state;
  const day = state.day + 1;
  if (!vehicle.hours || day >= facts.days) return 'days';
  const time = vehicle.hours[0] + day * DAY;
  return {
    ...state,
    day,
    time,
    leftAt: null,
    hasChosen: true,
    minutesWorked: minutesWorked(state),
    breaks: breaksOf(facts, vehicle, day).filter(({ to }) => to >= time),
  };
}

/** A vehicle without hours has no nights, so its one long day holds the breaks of all days. */
function breaksOf(facts: Facts, { hours, breaks = [] }: Vehicle, day: number): State['breaks'] {
  const days = hours ? [day] : Array.from({ length: facts.days }, (_, i) => i);
  return days
    .flatMap((i) =>
      breaks.map(({ minutes, from, to }) => ({ minutes, from: from + i * DAY, to: to + i * DAY })),
    )
    .sort((a, b) => a.from - b.from);
}

function hoursFault({ scenario }: Facts, { vehicle, day, time }: State) {
  const end = vehicle.hours ? vehicle.hours[1] + day * DAY : (scenario.days ?? Infinity) * DAY;
  return time > end + SLACK || time === Infinity ? 'hours' : undefined;
}

function breakFault({ breaks, time }: State) {
  return breaks.some(({ to }) => time > to + SLACK) ? 'break' : undefined;
}

/** Loads the whole trip at the depot, and follows what is aboard from call to call. */
function loadFault(facts: Facts, { vehicle, trip, cargo }: State) {
  const deliveredBy = (calls: Served[]): Amounts =>
    calls.reduce((sum, { stop, share }) => plus(sum, facts.demandOf(stop), share), {});
  const pickupOf = (stop: string): Amounts => amountsOf(facts.stops.get(stop).pickup);
  const ahead = trip.slice(cargo?.after ?? 0);
  if (cargo) {
    const isAboard = facts.scenario.interchangeable
      ? isCoveredBy(deliveredBy(ahead), cargo.goods)
      : cargo.stops.includes(trip.at(-1).stop);
    if (!isAboard) return 'goods not aboard';
  }
  if (vehicle.capacity === undefined) return undefined;
  const fits = (goods: Amounts): boolean =>
    isWithin(facts.measure(goods), amountsOf(vehicle.capacity));
  let aboard = trip
    .slice(0, cargo?.after ?? 0)
    .reduce(
      (sum, { stop, share }) => plus(sum, pickupOf(stop), share),
      cargo?.goods ?? deliveredBy(trip),
    );
  if (!cargo && !fits(aboard)) return 'capacity';
  for (const { stop, share } of ahead) {
    aboard = plus(plus(aboard, facts.demandOf(stop), -share), pickupOf(stop), share);
    if (!fits(aboard)) return 'capacity';
  }
  return undefined;
}
