import type { Route, Routing } from '../../../src/model/plan';
import type { Scenario, Vehicle } from '../../../src/model/scenario';
import { amountsOf, isCoveredBy, plus, SLACK } from './amounts';
import { finish, passBy, reload, serve, setOut, sleepAtDepot, sleepHere } from './drive';
import type { Next, State } from './drive';
import { Facts } from './facts';
import { keepsStock, rankOf, sharesLeft, type Best } from './rank';

/** Drives a plan again and returns its rank. Throws if it breaks a rule, loses a stop or misstates a figure. */
export function audit(scenario: Scenario, plan: Routing): Best {
  const facts = new Facts(scenario);
  const routes = facts.fleet.map((vehicle) =>
    auditRoute(
      facts,
      vehicle,
      plan.routes.find((route) => route.vehicle === vehicle.id),
    ),
  );
  insist(keepsStock(facts, routes), 'a depot gives more than its stock');

  const left = sharesLeft(facts, routes);
  const missing = [...left.keys()].join();
  insist(missing === plan.unserved.map(({ id }) => id).join(), `${missing} are unserved`);
  for (const { id, share = 1 } of plan.unserved)
    insistEqual(share, left.get(id), `the rest of ${id}`);
  for (const [good, fraction] of Object.entries(amountsOf(plan.rationed)))
    insistEqual(fraction, facts.rationed[good], `the ration of ${good}`);

  const rank = rankOf(facts, routes);
  insistEqual(plan.loss, rank.loss, 'the loss', 1e-9);
  insistEqual(plan.cost ?? 0, rank.cost, 'the cost', 1e-9);
  insistEqual(plan.total ?? plan.loss, rank.total, 'the total', 1e-9);
  return rank;
}

function auditRoute(facts: Facts, vehicle: Vehicle, route: Route): State {
  const name = vehicle.id;
  insist(facts.depotsOf(vehicle).includes(route.depot), `${name} may not start at ${route.depot}`);
  let state = setOut(facts, vehicle, route.depot);
  const calls = callsAhead(facts, vehicle, route);
  const pauses = (route.pauses ?? []).filter(({ start }) => start >= state.time - SLACK);

  const take = (next: Next, step: string): void => {
    insist(typeof next !== 'string', `${name} breaks a rule (${next}) in going to ${step}`);
    state = next as State;
  };
  const restsBefore = (time: number): number[] => {
    const starts: number[] = [];
    while (pauses[0]?.type === 'break' && pauses[0].end <= time + SLACK) {
      const { start, end } = pauses.shift();
      insistEqual(end - start, state.breaks[starts.length]?.minutes, `the break of ${name}`);
      starts.push(start);
    }
    return starts;
  };
  const wake = (): void => insistEqual(pauses.shift().end, state.time, `the morning of ${name}`);
  const sleepUntil = (time: number): void => {
    while (pauses[0]?.type === 'night' && pauses[0].end <= time + SLACK) {
      const isHome = state.at !== null && state.at === state.depot;
      take(isHome ? sleepAtDepot(facts, state, []) : sleepHere(facts, state), 'sleep');
      wake();
    }
  };

  for (const { id, arrival, departure, share, demand, km } of calls) {
    sleepUntil(arrival);
    const rests = restsBefore(arrival);
    const before = state;
    if (state.heading && share === 0) state = passBy(facts, state);
    else if (facts.stops.has(id)) {
      const need = facts.needOf(id);
      const part = share ?? 1;
      if (!facts.stops.get(id).splittable) insistEqual(part, need, `the share of ${id}`);
      insist(part > 0, `the call at ${id} brings nothing`);
      take(serve(facts, state, id, part, rests), id);
      insistEqual(departure, state.time, `the departure from ${id}`);
      const [stated, due] = [amountsOf(demand), plus({}, facts.demandOf(id), part)];
      insist(isCoveredBy(stated, due) && isCoveredBy(due, stated), `${id} gets other amounts`);
    } else {
      insist(id === state.depot, `${name} may not call at ${id}`);
      const staysTheNight = pauses[0]?.type === 'night' && pauses[0].start <= arrival + SLACK;
      take((staysTheNight ? sleepAtDepot : reload)(facts, state, rests), id);
      if (staysTheNight) wake();
    }
    insistEqual(arrival, state.arrival, `the arrival at ${id}`);
    insistEqual(km, state.km - before.km, `the km to ${id}`);
  }
  sleepUntil(Infinity);
  // What has already happened may have left no way home.
  const end = finish(facts, state, restsBefore(Infinity));
  if (!state.hasChosen && end === 'way') return state;
  take(end, 'its end');
  insist(pauses.length === 0, `${name} has a pause that fits nowhere`);
  insistEqual(route.returnAt ?? -1, state.returnAt ?? -1, `the return of ${name}`);
  insistEqual(route.km, state.km, `the km of ${name}`);
  return state;
}

/** Checks the calls that the planning was not free to choose, and returns those after the past ones. */
function callsAhead(facts: Facts, vehicle: Vehicle, { stops }: Route): Route['stops'] {
  const done = facts.doneBy(vehicle);
  for (const [i, { stop, arrival }] of done.entries())
    insist(stops[i]?.id === stop && stops[i].arrival === arrival, `${stop} is done`);
  const ahead = stops.slice(done.length);
  const { heading, arrives } = facts.isWithdrawn(vehicle.id) ? {} : (facts.reportOf(vehicle) ?? {});
  insist(!heading || ahead[0]?.id === heading, `${vehicle.id} is heading to ${heading}`);
  const lock = facts.isWithdrawn(vehicle.id) ? [] : facts.lockOf(vehicle);
  const chosen = ahead.slice(heading ? 1 : 0).map(({ id }) => id);
  insist(!lock || lock.join() === chosen.join(), `${vehicle.id} is locked or withdrawn`);
  if (heading && !facts.stops.has(heading))
    insistEqual(ahead.shift().arrival, arrives, `the arrival at ${heading}`);
  return ahead;
}

function insistEqual(stated: number, truth: number, what: string, slack = SLACK): void {
  const margin = slack < SLACK ? slack * (1 + Math.abs(truth)) : slack;
  insist(Math.abs(stated - truth) <= margin, `${what} is ${truth}, not ${stated}`);
}

function insist(condition: boolean, fault: string): void {
  if (!condition) throw new Error(`The plan is wrong: ${fault}.`);
}
