import { produce } from 'immer';
import { expect, test } from 'vitest';
import { lockRoute, releaseStops, setPin, tryAgainFrom } from '../../src/planning/commitments';
import { dayRoutesOf, nextPosition } from '../../src/planning/day-routes';
import { progressAt } from '../../src/planning/day/advance';
import { readyToReplan } from '../../src/planning/day/ready';
import { nextDay } from '../../src/planning/day/next-day';
import { replan } from '../../src/planning/day/replan';
import { reportCall, reportDelay, reportWithdrawn } from '../../src/planning/day/reports';
import { drivingOf } from '../../src/planning/driving';
import { Random } from '../../src/solver/random';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';
import { amountsOf, isCoveredBy, isWithin, plus, type Amounts } from '../support/truth/amounts';
import { problemOf } from './line';

const UNDER_WAY = ['pins', 'locks', 'progress', 'cargo', 'matrix', 'skips'];
const FEATURES = EVERY_FEATURE.filter((feature) => !UNDER_WAY.includes(feature));
const DAYS = 70;
const QUICK = { method: 'search', iterations: 3, workers: 1 };
const context = { workers: inlineWorkers(1) };

async function morningOf(seed: number) {
  const scenario = {
    ...randomScenario(seed, 5 + (seed % 5), FEATURES),
    interchangeable: seed % 2 === 0,
  };
  return { scenario, plan: await plan(scenario, QUICK) };
}

/** A moment between now and a little after the plan's end, often exactly that of an arrival. */
function laterIn({ scenario, plan: { routes } }, random: Random): number {
  const now = scenario.progress?.now ?? 0;
  const times = routes
    .flatMap(({ stops, returnAt }) => [...stops.map(({ arrival }) => arrival), returnAt])
    .filter((time) => time > now);
  const [soon, other] = [0, 1].map(() => times[random.below(times.length)] ?? now);
  return Math.max(now, Math.min(soon, other) + [0, -7.3, 2.1, 11.7][random.below(4)]);
}

const callsOf = ({ routes }) =>
  routes.map(({ stops }) =>
    stops.map(({ id, arrival, share = 1 }) => `${id} ${arrival.toFixed(4)} ${share.toFixed(4)}`),
  );

test('with no news, a replan changes nothing, whenever and however often it is made', async () => {
  for (let seed = 0; seed < DAYS; seed++) {
    const random = new Random(seed, 2);
    const morning = await morningOf(seed);
    let shown = morning;
    for (let round = 0; round < 3; round++) {
      const now = laterIn(shown, random);
      const scenario = { ...shown.scenario, progress: progressAt(shown.scenario, shown, now) };
      const answer = await replan(scenario, shown.plan, QUICK, context);
      const where = `seed ${seed} at ${now}`;
      shown = { scenario, plan: answer[answer.advised].plan };
      // On a later day, a vehicle that has come home has that on record.
      const planned = callsOf(shown.plan).map((calls, route) =>
        calls.filter(
          (_, i) =>
            i < morning.plan.routes[route].stops.length ||
            !shown.plan.routes[route].stops[i].reload,
        ),
      );
      expect(planned, where).toEqual(callsOf(morning.plan));
      expect(answer[answer.advised].called, where).toEqual([]);
      expect(shown.plan.km, where).toBeCloseTo(morning.plan.km, 6);
      expect(shown.plan.cost, where).toBeCloseTo(morning.plan.cost, 6);
    }
  }
});

/** One piece of news, as the window would record it. */
function withNews(scenario, shown, random: Random, met: Record<string, number>) {
  const routes = dayRoutesOf(scenario, shown.plan).filter(
    ({ vehicle }) => !scenario.progress.withdrawn?.includes(vehicle),
  );
  const route = routes[random.below(routes.length)];
  const { vehicle } = route;
  const last = route.done.at(-1);
  const kinds = {
    delay: () => ({
      ...scenario,
      progress: reportDelay(scenario, shown, vehicle, 5 + random.below(40)),
    }),
    shortfall() {
      if (!last?.visit || last.reload || last.visit.done) return null;
      const call = { vehicle, visit: last.visit, arrival: last.arrival, part: random.below(2) / 2 };
      const again = random.below(4) ? scenario.progress.now + 20 : null;
      return produce({ ...scenario, progress: reportCall(scenario, shown, call) }, (draft) =>
        tryAgainFrom(draft, last.id, again),
      );
    },
    breakdown: () =>
      routes.length > 1 &&
      produce(
        { ...scenario, progress: reportWithdrawn(scenario, shown, vehicle) },
        (draft) => void releaseStops(draft, vehicle),
      ),
    newStop: () =>
      produce(scenario, (draft) => {
        const id = `new${scenario.stops.length}`;
        draft.stops.push({
          id,
          x: random.below(40),
          y: random.below(40),
          weight: 9,
          demand: scenario.stops[0].demand,
        });
        const isFree = !scenario.stops.some(({ pin }) => pin) && !scenario.locks;
        if (isFree && random.below(3) === 0)
          setPin(draft, id, { vehicle, position: nextPosition(route) });
      }),
    largerOrder() {
      const stop = scenario.stops.findIndex(
        ({ id, demand }) => id === route.ahead[0]?.id && typeof demand === 'number',
      );
      return stop >= 0 && produce(scenario, (draft) => void (draft.stops[stop].demand += 2));
    },
    morning: () =>
      scenario.progress.now < 1440 &&
      nextDay(scenario, shown, drivingOf(problemOf(scenario))).scenario,
  };
  const [kind, make] = Object.entries(kinds)[random.below(Object.keys(kinds).length)];
  const changed = make();
  if (changed) met[kind] = (met[kind] ?? 0) + 1;
  return readyToReplan(changed || scenario, shown.scenario);
}

/** Follows what is on each vehicle, from the plans that it was loaded by and the calls that it made. */
class Ledger {
  private readonly holds = new Map<string, Amounts | null>();

  /** `shown` was in force from its own progress until this one. */
  follow(shown, { depots, progress }): void {
    for (const { vehicle, stops } of shown.plan.routes) {
      const own = (list) => (list ?? []).filter((entry) => entry.vehicle === vehicle);
      const known = own(shown.scenario.progress?.done).length;
      const calls = own(progress.done).sort((a, b) => a.arrival - b.arrival);
      const load = (from: number): Amounts => {
        const end = stops.findIndex(({ reload }, i) => reload && i >= from);
        return stops
          .slice(from, end < 0 ? undefined : end)
          .reduce((sum, { demand }) => plus(sum, amountsOf(demand)), {});
      };
      let hold = this.holds.get(vehicle) ?? null;
      for (let i = known; i < calls.length; i++) {
        const isDepot = depots.some(({ id }) => id === calls[i].stop);
        hold = isDepot ? null : plus(hold ?? load(i), amountsOf(calls[i].delivered), -1);
      }
      if (own(progress.vehicles).length > 0) hold ??= load(calls.length);
      this.holds.set(vehicle, hold);
    }
  }

  of(vehicle: string): Amounts | null {
    return this.holds.get(vehicle);
  }
}

function expectCargoKept(scenario, { routes }, ledger: Ledger, where: string): void {
  const gone = new Map<string, Amounts>();
  for (const { vehicle, depot, stops } of routes) {
    const state = scenario.progress.vehicles?.find((entry) => entry.vehicle === vehicle);
    const [hold, stated] = [ledger.of(vehicle) ?? {}, amountsOf(state?.cargo)];
    expect(
      isCoveredBy(hold, stated) && isCoveredBy(stated, hold),
      `${where}: the cargo of ${vehicle}`,
    ).toBe(true);

    const ahead = stops.filter(({ done }) => !done);
    const reload = ahead.findIndex((visit) => visit.reload);
    const trip = state?.aboard ? ahead.slice(0, reload < 0 ? undefined : reload) : [];
    const sum = (visits): Amounts =>
      visits.reduce((all, { demand }) => plus(all, amountsOf(demand)), {});
    expect(isCoveredBy(sum(trip), hold), `${where}: ${vehicle} has what it is to deliver`).toBe(
      true,
    );
    if (!scenario.interchangeable)
      expect(state?.aboard ?? [], where).toEqual(expect.arrayContaining(trip.map(({ id }) => id)));
    // What is on board has left the stock, whether or not a later call takes it.
    const spare = Object.entries(plus(hold, sum(ahead), -1)).filter(([, quantity]) => quantity > 0);
    gone.set(depot, plus(plus(gone.get(depot) ?? {}, sum(stops)), Object.fromEntries(spare)));
  }
  for (const { id, stock } of scenario.depots) {
    if (stock !== undefined)
      expect(isWithin(gone.get(id) ?? {}, amountsOf(stock)), `${where}: the stock at ${id}`).toBe(
        true,
      );
  }
}

function expectNoJump(scenario, { routes }, where: string): void {
  const places = new Map([...scenario.stops, ...scenario.depots].map((place) => [place.id, place]));
  for (const [index, { vehicle, depot, stops, home }] of routes.entries()) {
    const { heading } =
      scenario.progress.vehicles?.find((entry) => entry.vehicle === vehicle) ?? {};
    if (heading) expect((stops.find(({ done }) => !done) ?? home).id, where).toBe(heading);
    for (const [i, { id, arrival, done, heading: isBegun }] of stops.entries()) {
      const [from, to] = [places.get(stops[i - 1]?.id ?? depot ?? id), places.get(id)];
      const minutes =
        (60 * Math.hypot(from.x - to.x, from.y - to.y)) / scenario.vehicles[index].speedKmh;
      const leaves = Math.max(
        stops[i - 1]?.departure ?? 0,
        done || isBegun ? 0 : scenario.progress.now,
      );
      expect(arrival, `${where}: ${vehicle} to ${id}`).toBeGreaterThan(leaves + minutes - 1e-6);
    }
  }
}

test('through random news, no cargo appears or vanishes, no vehicle jumps, and done calls never change', async () => {
  const met: Record<string, number> = {};
  for (let seed = 0; seed < DAYS; seed++) {
    const random = new Random(seed, 3);
    const ledger = new Ledger();
    let shown = await morningOf(seed);
    for (let round = 0; round < 4; round++) {
      const where = `seed ${seed}, round ${round}`;
      const progress = progressAt(shown.scenario, shown, laterIn(shown, random));
      const scenario = withNews({ ...shown.scenario, progress }, shown, random, met);
      ledger.follow(shown, scenario);
      const { least, best } = await replan(scenario, shown.plan, QUICK, context);
      for (const { plan: replanned } of [least, best]) {
        expect(replanned.broken, where).toBeUndefined();
        expectCargoKept(scenario, replanned, ledger, where);
        expectNoJump(scenario, replanned, where);
        for (const [route, calls] of callsOf(shown.plan).entries()) {
          const done = shown.plan.routes[route].stops.filter((visit) => visit.done).length;
          expect(callsOf(replanned)[route].slice(0, done), where).toEqual(calls.slice(0, done));
        }
      }
      shown = { scenario, plan: [least, best][random.below(2)].plan };
    }
  }
  expect(Object.keys(met)).toHaveLength(6);
  expect(Math.min(...Object.values(met))).toBeGreaterThan(3);
});

test('a locked route stays whole while it is driven', async () => {
  for (let seed = 0; seed < DAYS / 3; seed++) {
    const morning = await morningOf(seed);
    const locked = produce(morning.scenario, (draft) =>
      lockRoute(draft, dayRoutesOf(morning.scenario, morning.plan)[0]),
    );
    const progress = progressAt(locked, morning, laterIn(morning, new Random(seed, 4)));
    const stops = [...locked.stops, { id: 'new', x: 20, y: 20, weight: 50 }];
    const { best } = await replan({ ...locked, stops, progress }, morning.plan, QUICK, context);
    const [calls] = callsOf(morning.plan);
    expect(callsOf(best.plan)[0].slice(0, calls.length), `seed ${seed}`).toEqual(calls);
    expect(best.plan.routes[0].stops.map(({ id }) => id)).not.toContain('new');
  }
});
