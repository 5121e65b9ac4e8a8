import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compareRanks, score } from '../../src/model/score';
import { costOf } from '../../src/model/travel-table';
import { Random } from '../../src/solver/random';
import { exchangeRoutes } from '../../src/solver/search/plain-fleet/crossover';
import { plainFleetEngine } from '../../src/solver/search/plain-fleet/engine';
import { listOf, routesOf } from '../../src/solver/search/plain-fleet/fleet';
import {
  plainFleetOf,
  routeListOf,
  solutionOf,
} from '../../src/solver/search/plain-fleet/from-problem';
import { FleetKernel } from '../../src/solver/search/plain-fleet/kernel';
import { join, split } from '../../src/solver/search/plain-fleet/parts';
import { memberOf, survivors } from '../../src/solver/search/plain-fleet/population';
import { bruteForce, ranksHigher } from '../support/brute-force';
import { plan } from '../support/plan';
import { randomScenario } from '../support/random-scenario';
import { attempt, runOf } from '../support/run';

const UNTIMED = [
  'fleet',
  'depots',
  'freeStart',
  'service',
  'loads',
  'return',
  'returns',
  'costs',
] as const;
const PLAIN = [...UNTIMED, 'shifts', 'windows', 'hours', 'matrix'] as const;

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/solver/${name}-a.json`, 'utf8'));

/** Every other matrix gets km of its own, which have nothing to do with its minutes. */
function plainScenario(seed, stops) {
  const scenario = randomScenario(seed, stops, PLAIN);
  const random = new Random(seed);
  if (scenario.travel?.model === 'matrix' && seed % 2)
    scenario.travel.km = scenario.travel.minutes.map((row, i) =>
      row.map((_, j) => (i === j ? 0 : 1 + random.below(30))),
    );
  return scenario;
}

/** Most stops lose all that they can within the time that a route takes. */
function withExpiry(scenario, seed) {
  const random = new Random(seed);
  for (const stop of scenario.stops) {
    const end = [1 + random.below(40 * Math.sqrt(scenario.stops.length)), 1 + random.below(90)];
    if (random.below(4)) stop.curve = { type: 'piecewise', points: [[0, 0], end] };
  }
  return scenario;
}

const SCENARIOS = [
  ['linear loss', plainScenario],
  ['loss that expires', (seed, stops) => withExpiry(plainScenario(seed, stops), seed)],
] as const;

async function loaded(scenario) {
  const { problem, baseline } = await runOf(scenario);
  const fleet = plainFleetOf(problem, baseline);
  const kernel = new FleetKernel(fleet, problem.travel);
  kernel.start(routeListOf(fleet, baseline), 1, 'total');
  kernel.repair('random');
  const scoreOf = (routes) => score(problem, solutionOf(problem, fleet, routes));
  return { fleet, kernel, scoreOf };
}

function expectClose(predicted, actual, scale, seed) {
  expect(Math.abs(predicted - actual), `seed ${seed}`).toBeLessThanOrEqual(1e-5 * (scale + 1));
}

describe('the kernel agrees with the scorer', () => {
  test.each(SCENARIOS)('on the rank of each best plan, with %s', async (_, scenarioOf) => {
    for (let seed = 0; seed < 60; seed++) {
      const { kernel, scoreOf } = await loaded(scenarioOf(seed, 3 + 2 * seed));
      for (const work of [
        () => {},
        () => kernel.pack(5_000),
        () => kernel.anneal(20_000, 0.5, 5),
      ]) {
        work();
        const { routes, total, km } = kernel.best;
        const truth = scoreOf(routes);
        expect(truth.broken, `seed ${seed}`).toEqual([]);
        expectClose(total, truth.total, total, seed);
        expectClose(km, truth.km, km, seed);
      }
    }
  });

  test('on the price of an insertion, with waits, and after other insertions', async () => {
    let probed = 0;
    for (let seed = 0; seed < 60; seed++) {
      const scenario = plainScenario(seed, 10 + 2 * seed);
      // A detour that saves time is priced as if it saved none.
      if (scenario.travel && scenario.stops.some(({ opensAt }) => opensAt)) continue;
      const { kernel, scoreOf } = await loaded(scenario);
      const routes = routesOf(kernel.best.routes);
      const isOut = (stop) => stop % 7 === 0;
      const fewer = routes.map(({ type, stops }) => ({
        type,
        stops: [...stops].filter((stop) => !isOut(stop)),
      }));
      kernel.start(listOf(fewer), seed, 'total');
      for (const stop of routes.flatMap(({ stops }) => [...stops].filter(isOut))) {
        const before = scoreOf(kernel.present).total;
        const predicted = kernel.wasm.probeInsertion(stop);
        if (predicted === Infinity) continue;
        expectClose(
          predicted,
          scoreOf(kernel.present).total - before,
          before + Math.abs(predicted),
          seed,
        );
        probed++;
      }
    }
    expect(probed).toBeGreaterThan(200);
  });

  test('that an insertion costs no more than its price, where a delay may pass an expiry', async () => {
    const savings = [];
    for (let seed = 0; seed < 40; seed++) {
      const scenario = withExpiry(randomScenario(seed, 10 + seed, [...UNTIMED, 'windows']), seed);
      const { kernel, scoreOf } = await loaded(scenario);
      const routes = routesOf(kernel.best.routes);
      for (const out of routes.flatMap(({ stops }) => [...stops]).slice(0, 10)) {
        const fewer = listOf(
          routes.map(({ type, stops }) => ({
            type,
            stops: [...stops].filter((stop) => stop !== out),
          })),
        );
        kernel.start(fewer, seed, 'total');
        const predicted = scoreOf(fewer).total + kernel.wasm.probeInsertion(out);
        savings.push(1 - scoreOf(kernel.present).total / predicted);
      }
    }
    expect(Math.min(...savings)).toBeGreaterThan(-1e-5);
    expect(savings.filter((saving) => saving < 1e-5).length).toBeGreaterThan(savings.length / 2);
  });

  test('on the price of an exchange, where travel is alike for all and nobody waits', async () => {
    let probed = 0;
    for (let seed = 0; seed < 30; seed++) {
      const scenario = randomScenario(seed, 10 + 3 * seed, UNTIMED);
      for (const vehicle of scenario.vehicles) vehicle.speedKmh = 45;
      for (const stop of scenario.stops) stop.serviceMinutes = 3;
      const { fleet, kernel, scoreOf } = await loaded(scenario);
      const { routes, total } = kernel.best;
      for (let stop = 0; stop < Math.min(30, fleet.stops.length); stop++) {
        kernel.start(routes, stop, 'total');
        const predicted = kernel.wasm.probeExchange(stop);
        if (predicted === Infinity) continue;
        const after = scoreOf(kernel.present);
        expectClose(predicted, after.total - total, total, seed);
        expect(after.unserved).toEqual(scoreOf(routes).unserved);
        probed++;
      }
    }
    expect(probed).toBeGreaterThan(300);
  });
});

test.each(SCENARIOS)(
  'it equals brute force with %s, down to the km of a tie',
  async (_, scenarioOf) => {
    let taken = 0;
    for (let seed = 0; seed < 120; seed++) {
      const scenario = scenarioOf(seed, 1 + (seed % 5));
      const found = (await attempt(plainFleetEngine, await runOf(scenario, 20)))?.at(-1);
      if (!found) continue;
      const best = bruteForce(scenario);
      const said = `seed ${seed}: ${JSON.stringify([best, found.total, found.km, found.unserved])}`;
      expect(ranksHigher(best, found) || ranksHigher(found, best), said).toBe(false);
      taken++;
    }
    expect(taken).toBeGreaterThan(100);
  },
);

describe('evolution', () => {
  test('a child has its parent’s vehicles, no stop twice, and a true rank once complete', async () => {
    let crossed = 0;
    for (let seed = 0; seed < 120; seed++) {
      const { fleet, kernel, scoreOf } = await loaded(plainScenario(seed, 6 + (seed % 20)));
      const plan = kernel.best;
      kernel.anneal(3_000, 1, 5);
      const mate = kernel.best;
      if (plan.stopsLeftOut + mate.stopsLeftOut > 0 || fleet.stops.length === 0) continue;
      const { routes, changed } = exchangeRoutes(fleet, plan.routes, mate.routes, new Random(seed));
      const kindsOf = (list) => routesOf(list).map(({ type }) => fleet.types[type].firstChoice);
      expect(kindsOf(routes)).toEqual(kindsOf(plan.routes));
      const served = routesOf(routes).flatMap(({ stops }) => [...stops]);
      expect(new Set(served).size).toBe(served.length);
      expect(new Set([...served, ...changed]).size).toBe(fleet.stops.length);

      kernel.start(routes, seed, 'total');
      kernel.complete(1_000);
      if (!kernel.best) continue;
      const truth = scoreOf(kernel.best.routes);
      expect(truth.broken, `seed ${seed}`).toEqual([]);
      expectClose(kernel.best.total, truth.total, truth.total, seed);
      if (changed.length > 0) crossed++;
    }
    expect(crossed).toBeGreaterThan(20);
  });

  test('a plan that is unlike the best outlives a better one that is like it', () => {
    const member = (total, stops) => {
      const routes = listOf([{ type: 0, stops }]);
      return memberOf({ routes, weightLeftOut: 0, stopsLeftOut: 0, total, km: 0 }, 1, 6);
    };
    const members = [
      member(3, [4, 1, 3, 0, 5, 2]),
      member(2, [0, 1, 2, 3, 5, 4]),
      member(1, [0, 1, 2, 3, 4, 5]),
    ];
    const totals = (spacing) => survivors(members, 2, spacing).map(({ plan }) => plan.total);
    expect([totals(0), totals(2), totals(9)]).toEqual([
      [1, 2],
      [1, 3],
      [1, 3],
    ]);
  });

  test('with work enough for a population, it equals brute force', async () => {
    let shared = 0;
    for (let seed = 0; shared < 8; seed++) {
      const scenario = plainScenario(seed, 5);
      const best = bruteForce(scenario);
      const quick = (await attempt(plainFleetEngine, await runOf(scenario, 1)))?.at(-1);
      if (!quick || quick.unserved.length > 0) continue;
      if (quick.tours.filter(({ calls }) => calls.length > 0).length < 2) continue;
      const found = (await attempt(plainFleetEngine, await runOf(scenario, 400))).at(-1);
      expect(ranksHigher(best, found) || ranksHigher(found, best), `seed ${seed}`).toBe(false);
      shared++;
    }
  });
});

test('a limit is kept to the last digit, although the kernel times in single precision', async () => {
  const stops = (slack) => [
    { id: 'a', x: 1000.1, y: 0, weight: 5 },
    { id: 'b', x: -1000.1, y: 0, dueBy: 3000.3 + slack },
  ];
  const firstWith = async (slack) => {
    const vehicles = [{ id: 'van', depot: 'depot' }];
    const run = await runOf(
      { depots: [{ id: 'depot', x: 0, y: 0 }], vehicles, stops: stops(slack) },
      10,
    );
    return run.problem.ids[(await attempt(plainFleetEngine, run)).at(-1).tours[0].calls[0].place];
  };
  expect([await firstWith(0), await firstWith(-1e-6)]).toEqual(['a', 'b']);
});

test('exactly full trucks serve every stop, at the least loss', async () => {
  const { unserved, loss } = await plan(fixture('full-trucks'), {
    method: 'search',
    iterations: 1_000,
  });
  expect(unserved).toEqual([]);
  expect(loss).toBeCloseTo(4798.0235, 3);
});

test('tight windows are all served by one worker', async () => {
  const { unserved } = await plan(fixture('tight-windows'), { workers: 1, iterations: 2_000 });
  expect(unserved).toEqual([]);
});

describe('a large fleet', () => {
  const random = new Random(5);
  const scenario = {
    depots: [{ id: 'depot', x: 50, y: 50 }],
    vehicles: [
      { id: 'van', depot: 'depot', count: 14, capacity: 100, returns: true, cost: { perKm: 5 } },
    ],
    stops: Array.from({ length: 240 }, (_, i) => ({
      id: `s${i}`,
      x: 100 * random.next(),
      y: 100 * random.next(),
      demand: 1 + random.below(9),
    })),
  };

  test('is split into parts that join up again', async () => {
    const { problem, baseline } = await runOf(scenario);
    const list = routeListOf(plainFleetOf(problem, baseline), baseline);
    const parts = split(list, 3, costOf(problem.travel), random);
    expect(parts).toHaveLength(3);
    expect(join(parts)).toEqual(list);
  });

  test('improves in parts, and going on from its plan never loses', async () => {
    const run = await runOf(scenario, 500);
    const scores = await attempt(plainFleetEngine, run);
    expect(scores.flatMap(({ broken, unserved }) => [...broken, ...unserved])).toEqual([]);
    const totals = scores.map(({ total }) => total);
    expect(totals).toEqual(totals.toSorted((a, b) => b - a));
    expect(totals.at(-1)).toBeLessThan(0.9 * score(run.problem, run.baseline).total);

    const start = scores
      .at(-1)
      .tours.map(({ depot, calls }) => ({ depot, visits: calls.map(({ place }) => place) }));
    const again = await attempt(plainFleetEngine, { ...run, start, iterations: 20 });
    expect(compareRanks(again.at(-1), scores.at(-1))).toBeLessThanOrEqual(0);
  });
});
