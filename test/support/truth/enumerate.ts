import type { Scenario, Vehicle } from '../../../src/model/scenario';
import { costOf, finish, passBy, reload, serve, setOut, sleepAtDepot, sleepHere } from './drive';
import type { Next, State } from './drive';
import { Facts } from './facts';
import { keepsStock, levelOfOrder, lossOf, rankOf, ranksHigher, type Best } from './rank';

/** A finished route, with a bit for each stop that the planning put on it. */
interface Candidate {
  stops: number;
  route: State;
}

/**
 * The best plan's rank, by trying every plan that serves stops whole, with every placing of reloads,
 * nights and breaks. Quick up to 8 stops on plain routes, and up to 5 with all of those.
 */
export function bruteForce(scenario: Scenario): Best {
  const facts = new Facts(scenario);
  const taken = facts.fleet.flatMap((vehicle) => facts.lockOf(vehicle) ?? []);
  const open = [...facts.stops.keys()].filter((id) => facts.needOf(id) > 0 && !taken.includes(id));
  const candidates = facts.fleet.map((vehicle) => routesOf(facts, vehicle, open));
  let best: Best | null = null;

  function combine(routes: State[], served: number): void {
    if (routes.length < candidates.length) {
      for (const { stops, route } of candidates[routes.length])
        if ((stops & served) === 0) combine([...routes, route], served | stops);
    } else if (keepsStock(facts, routes)) {
      const rank = rankOf(facts, routes);
      if (!best || ranksHigher(rank, best)) best = rank;
    }
  }
  combine([], 0);
  return best!;
}

/** Of the routes that look the same to the other vehicles, only the best is kept. */
function routesOf(facts: Facts, vehicle: Vehicle, open: string[]): Candidate[] {
  const { orders = [], lossValue = 1 } = facts.scenario;
  const kept = new Map<string, Candidate & { total: number }>();
  const lock = facts.isWithdrawn(vehicle.id) ? [] : facts.lockOf(vehicle);

  function keep(route: State, stops: number): void {
    const levels = orders.map(({ id }) => levelOfOrder(facts, id, [route]));
    const key = [stops, route.depot, ...Object.entries(route.drawn).sort(), ...levels].join();
    const total = lossValue * lossOf(facts, route) + costOf(route);
    const rival = kept.get(key);
    const isTie = rival && Math.abs(total - rival.total) <= 1e-9 * (1 + total);
    if (!rival || (isTie ? route.km < rival.route.km : total < rival.total))
      kept.set(key, { stops, route, total });
  }

  function extend(state: State, stops: number): void {
    for (const route of ways(state, (rests) => finish(facts, state, rests))) keep(route, stops);
    for (const [bit, id] of open.entries()) {
      if (stops & (1 << bit)) continue;
      for (const next of ways(state, (rests) => serve(facts, state, id, facts.needOf(id), rests)))
        extend(next, stops | (1 << bit));
    }
    // A reload helps only a vehicle that has something to gain from being at the depot.
    const { capacity, rangeKm } = vehicle;
    if (state.cargo || (state.trip.length > 0 && (capacity !== undefined || rangeKm !== undefined)))
      for (const next of ways(state, (rests) => reload(facts, state, rests))) extend(next, stops);
    if (facts.days === 1) return;
    for (const next of ways(state, (rests) => sleepAtDepot(facts, state, rests)))
      extend(next, stops);
    const rested = sleepHere(facts, state);
    if (typeof rested !== 'string') extend(rested, stops);
  }

  function follow(state: State, stops: number, [id, ...later]: string[]): void {
    const step = (rests: number[]): Next => {
      if (id === undefined) return finish(facts, state, rests);
      if (id === state.depot) return reload(facts, state, rests);
      return serve(facts, state, id, facts.needOf(id), rests);
    };
    for (const next of ways(state, step)) {
      if (id === undefined) keep(next, stops);
      else follow(next, stops, later);
    }
  }

  for (const depot of facts.depotsOf(vehicle)) {
    const state = setOut(facts, vehicle, depot);
    const goOn = (from: State, stops: number): void =>
      lock ? follow(from, stops, lock) : extend(from, stops);
    const { heading } = state;
    const served = heading
      ? ways(state, (rests) => serve(facts, state, heading, facts.needOf(heading), rests))
      : [];
    for (const next of served) goOn(next, 1 << open.indexOf(heading));
    if (served.length === 0) goOn(heading ? passBy(facts, state) : state, 0);
    // A vehicle that has no way home still has to be in the plan.
    if (kept.size === 0) keep(state, 0);
  }
  return [...kept.values()];
}

/** Takes a step after none, some or all of the breaks ahead. Each starts as early as it may. */
function ways(state: State, step: (rests: number[]) => Next): State[] {
  const results = [step([])];
  const rests: number[] = [];
  let time = state.time;
  for (const { minutes, from } of state.breaks) {
    rests.push(Math.max(time, from));
    time = rests.at(-1) + minutes;
    results.push(step(rests));
  }
  return results.filter((next) => typeof next !== 'string');
}
