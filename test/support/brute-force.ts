import type { Scenario } from '../../src/model/scenario';

// The rules of planning, written again from their description and sharing no code with the model.

export interface Best {
  pinsLeftOut: number;
  weightLeftOut: number;
  stopsLeftOut: number;
  loss: number;
}

const SLACK = 1e-7;

/** The best plan's rank, by trying every plan. Quick up to about 6 stops with 3 vehicles, or 8 with one. */
export function bruteForce(scenario: Scenario): Best {
  const rules = rulesOf(scenario);
  const locked = new Set(scenario.locks?.flatMap((lock) => lock.stops));
  const arrivals = new Map(rules.doneArrivals);
  let best: Best | null = null;

  function assign(index: number, returns: number) {
    if (index === rules.fleet.length) {
      const rank = rules.rank(arrivals, returns);
      if (!best || isBetter(rank, best)) best = rank;
      return;
    }
    const vehicle = rules.fleet[index];
    const lock = scenario.locks?.find((entry) => entry.vehicle === vehicle.id);
    const finish = (state) => assign(index + 1, returns + rules.returnCharge(state));
    const extend = (state) => {
      finish(state);
      if (scenario.progress?.withdrawn?.includes(vehicle.id)) return;
      for (const from of [state, state.load > 0 && rules.step(state, state.depot)]) {
        for (const { id } of scenario.stops) {
          const next = from && !arrivals.has(id) && !locked.has(id) && rules.step(from, id);
          if (!next) continue;
          arrivals.set(id, next.arrival);
          extend(next);
          arrivals.delete(id);
        }
      }
    };
    for (let state of rules.starts(vehicle)) {
      if (!lock) {
        extend(state);
        continue;
      }
      for (const id of lock.stops.filter((stop) => !rules.doneArrivals.has(stop))) {
        state = rules.step(state, id);
        if (id !== state.depot) arrivals.set(id, state.arrival);
      }
      finish(state);
    }
  }
  assign(0, 0);
  return best!;
}

/** Drives a plan again and returns its rank. Throws if it breaks a rule, loses a stop or misstates a time. */
export function audit(scenario: Scenario, plan): Best {
  const rules = rulesOf(scenario);
  const arrivals = new Map(rules.doneArrivals);
  let returns = 0;
  for (const vehicle of rules.fleet) {
    const route = plan.routes.find((candidate) => candidate.vehicle === vehicle.id);
    let state = rules.starts(vehicle).find(({ depot }) => depot === route.depot);
    demand(state, `${vehicle.id} starts from ${route.depot}`);
    const done = rules.doneBy(vehicle);
    done.forEach(({ stop, arrival }, i) =>
      demand(route.stops[i]?.id === stop && route.stops[i].arrival === arrival, `${stop} is done`),
    );
    const ahead = route.stops.slice(done.length);
    const lock = scenario.locks?.find((entry) => entry.vehicle === vehicle.id);
    const kept = lock?.stops.filter((stop) => !rules.doneArrivals.has(stop));
    demand(!kept || kept.join() === ahead.map(({ id }) => id).join(), `${vehicle.id} is locked`);
    demand(
      !scenario.progress?.withdrawn?.includes(vehicle.id) || !ahead.length,
      `${vehicle.id} is withdrawn`,
    );
    for (const { id, arrival } of ahead) {
      state = rules.step(state, id);
      demand(state && !arrivals.has(id), `${vehicle.id} may not go to ${id}`);
      demand(Math.abs(state.arrival - arrival) < 1e-6, `${id} is reached at ${state.arrival}`);
      if (id !== state.depot) arrivals.set(id, state.arrival);
    }
    returns += rules.returnCharge(state);
  }
  const missing = scenario.stops.filter(({ id }) => !arrivals.has(id)).map(({ id }) => id);
  demand(missing.join() === plan.unserved.map(({ id }) => id).join(), `${missing} are unserved`);
  const rank = rules.rank(arrivals, returns);
  demand(Math.abs(rank.loss - plan.loss) <= 1e-9 * (1 + rank.loss), `the loss is ${rank.loss}`);
  return rank;
}

export function isBetter(a: Best, b: Best) {
  for (const key of ['pinsLeftOut', 'weightLeftOut', 'stopsLeftOut', 'loss']) {
    if (Math.abs(a[key] - b[key]) > 1e-9 * (1 + b[key])) return a[key] < b[key];
  }
  return false;
}

function demand(condition, truth: string) {
  if (!condition) throw new Error(`The plan is wrong: ${truth}.`);
}

function rulesOf(scenario: Scenario) {
  const stops = new Map(scenario.stops.map((stop) => [stop.id, stop]));
  const { now = 0, done = [], starts = [] } = scenario.progress ?? {};
  const minutes = minutesOf(scenario);
  const serviceAt = (id) => stops.get(id).serviceMinutes ?? scenario.serviceMinutes ?? 0;
  const doneBy = (vehicle) => done.filter((entry) => entry.vehicle === vehicle.id);
  return {
    doneBy,
    doneArrivals: new Map(
      done.filter(({ stop }) => stops.has(stop)).map(({ stop, arrival }) => [stop, arrival]),
    ),
    fleet: scenario.vehicles.flatMap(({ count = 1, ...vehicle }) =>
      Array.from({ length: count }, (_, i) => ({
        ...vehicle,
        id: count > 1 ? `${vehicle.id}-${i + 1}` : vehicle.id,
      })),
    ),
    starts(vehicle) {
      const stated = [...starts, ...(scenario.locks ?? [])].find(
        (entry) => entry.vehicle === vehicle.id,
      )?.depot;
      return [stated ?? vehicle.depot].flat().map((depot) => {
        const state = { vehicle, depot, at: depot, time: now, load: 0, served: 0, arrival: 0 };
        for (const { stop, arrival } of doneBy(vehicle)) {
          const isStop = stops.has(stop);
          state.at = stop;
          state.time = Math.max(now, arrival + (isStop ? serviceAt(stop) : vehicle.reloadMinutes));
          state.load = isStop ? state.load + (stops.get(stop).demand ?? 0) : 0;
          if (isStop) state.served++;
        }
        return state;
      });
    },
    /** The state after going to a stop or reloading; null if that breaks a rule. */
    step(state, id) {
      const { vehicle } = state;
      if (id === null) return null;
      const reached = state.time + (state.at === null ? 0 : minutes(state.at, id, vehicle));
      if (reached === Infinity) return null;
      if (!stops.has(id)) {
        if (id !== state.depot || vehicle.reloadMinutes === undefined) return null;
        return {
          ...state,
          at: id,
          arrival: reached,
          time: reached + vehicle.reloadMinutes,
          load: 0,
        };
      }
      const { opensAt = 0, dueBy = Infinity, demand: need = 0, pin } = stops.get(id);
      const arrival = Math.max(reached, opensAt);
      const next = {
        ...state,
        at: id,
        arrival,
        time: arrival + serviceAt(id),
        load: state.load + need,
        served: state.served + 1,
      };
      if (arrival > dueBy + SLACK || next.time > (vehicle.shiftMinutes ?? Infinity) + SLACK)
        return null;
      if (next.load > (vehicle.capacity ?? Infinity) + SLACK) return null;
      if (pin && (pin.vehicle !== vehicle.id || (pin.position ?? next.served) !== next.served))
        return null;
      return this.returnCharge(next) < Infinity ? next : null;
    },
    returnCharge({ vehicle, depot, at, time, served }) {
      return scenario.countReturn && depot !== null && served > 0
        ? time + minutes(at, depot, vehicle)
        : 0;
    },
    rank(arrivals: Map<string, number>, returns: number): Best {
      const level = (stop) => levelOf(stop.curve ?? scenario.curve, arrivals.get(stop.id));
      const missing = scenario.stops.filter(({ id }) => !arrivals.has(id));
      const rank = {
        pinsLeftOut: missing.filter(({ pin }) => pin).length,
        weightLeftOut: 0,
        stopsLeftOut: missing.length,
        loss: returns,
      };
      const charges = [
        ...scenario.stops.filter((stop) => !stop.order).map((stop) => [stop.weight, [stop]]),
        ...(scenario.orders ?? []).map(({ id, weight }) => [
          weight,
          scenario.stops.filter((stop) => stop.order === id),
        ]),
      ];
      for (const [weight, members] of charges) {
        if (members.some(({ id }) => !arrivals.has(id))) rank.weightLeftOut += weight;
        else rank.loss += weight * Math.max(0, ...members.map(level));
      }
      return rank;
    },
  };
}

function levelOf(curve, time: number) {
  if (curve?.type === 'decay') return 1 - 2 ** (-time / curve.halfLifeMinutes);
  if (curve?.type !== 'piecewise') return time;
  const after = curve.points.findIndex(([corner]) => corner >= time);
  if (after <= 0) return curve.points.at(after)[1];
  const [[t0, v0], [t1, v1]] = curve.points.slice(after - 1);
  return v0 + ((time - t0) / (t1 - t0)) * (v1 - v0);
}

/** Straight lines on a plane, or Floyd and Warshall's closure of a matrix or of links. */
function minutesOf({ travel, stops, depots }: Scenario) {
  if (travel?.model !== 'matrix' && travel?.model !== 'links') {
    const places = new Map([...stops, ...depots].map((place) => [place.id, place]));
    return (from, to, { speedKmh = 60 }) => {
      const [a, b] = [places.get(from), places.get(to)];
      return (Math.hypot(a.x - b.x, a.y - b.y) * (travel?.detour ?? 1) * 60) / speedKmh;
    };
  }
  const arcs =
    travel.model === 'matrix'
      ? travel.ids.flatMap((from, i) =>
          travel.ids.map((to, j) => [from, to, travel.minutes[i][j] ?? Infinity]),
        )
      : travel.links.flatMap(({ from, to, minutes, oneWay }) => [
          [from, to, minutes],
          ...(oneWay ? [] : [[to, from, minutes]]),
        ]);
  const ids = [
    ...new Set([
      ...[...stops, ...depots].map(({ id }) => id),
      ...arcs.flatMap(([from, to]) => [from, to]),
    ]),
  ];
  const table = Object.fromEntries(
    ids.map((a) => [a, Object.fromEntries(ids.map((b) => [b, a === b ? 0 : Infinity]))]),
  );
  for (const [from, to, minutes] of arcs) table[from][to] = Math.min(table[from][to], minutes);
  for (const via of travel.direct ? [] : ids) {
    for (const a of ids)
      for (const b of ids) table[a][b] = Math.min(table[a][b], table[a][via] + table[via][b]);
  }
  return (from, to) => table[from][to];
}
