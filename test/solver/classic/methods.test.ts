import { describe, expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../../src/samples/thesis';
import { CLASSIC_METHODS } from '../../../src/solver/classic/methods';
import { inlineWorkers } from '../../../src/workers/inline';
import { audit, bruteForce } from '../../support/brute-force';
import { randomScenario } from '../../support/random-scenario';
import { runAlone } from './run-alone';

const HEURISTICS = CLASSIC_METHODS.filter(({ id }) => id !== 'greedy');
const orderOf = (result) => result.routes[0].stops.map(({ id }) => id);
const spread = ({ settings }) => ('attempts' in settings ? { attempts: 4 } : {});

/** Workers that hand answers back out of turn, as real ones do. */
function unevenWorkers(size) {
  const workers = inlineWorkers(size);
  let calls = 0;
  return {
    ...workers,
    async run(task, input, options) {
      for (let wait = (calls++ * 7) % 5; wait > 0; wait--) await new Promise(setImmediate);
      return workers.run(task, input, options);
    },
  };
}

test('greedy visits the heaviest first, and the earlier of two equals', async () => {
  const stops = [1, 3, 0, 3, 2].map((weight, i) => ({ id: 'abcde'[i], x: i, y: 1, weight }));
  const result = await runAlone(
    { depots: [{ id: 'home', x: 0, y: 0 }], stops },
    { method: 'greedy' },
  );
  expect(orderOf(result)).toEqual(['b', 'd', 'e', 'a', 'c']);
});

describe.each(HEURISTICS)('$id', (method) => {
  const { id } = method;

  test('gives a valid plan that is no worse than its start', async () => {
    for (let seed = 0; seed < 40; seed++) {
      const scenario = randomScenario(seed, seed % 10, [
        'service',
        'matrix',
        'return',
        'freeStart',
      ]);
      const start = await runAlone(scenario, { method: 'greedy' });
      const result = await runAlone(scenario, { method: id, seed, iterations: 2 });
      expect(audit(scenario, result).stopsLeftOut).toBe(0);
      expect(result.loss, `seed ${seed}`).toBeLessThanOrEqual(start.loss + 1e-9);
    }
  });

  test('goes on from an earlier plan, even one that lacks a stop', async () => {
    const from = (stops) => [{ vehicle: THESIS_RELIEF.vehicles[0].id, depot: 'depot', stops }];
    const best = ['v6', 'v1', 'v2', 'v7', 'v5', 'v8', 'v4', 'v3'];
    for (const stops of [best, best.slice(0, -1)]) {
      const result = await runAlone(THESIS_RELIEF, {
        method: id,
        iterations: 1,
        start: from(stops),
      });
      expect(orderOf(result)).toEqual(best);
    }
  });

  test('gives the same plan on 1 and on 3 workers', async () => {
    // Whole-number positions and weights make many different routes tie.
    for (const scenario of [randomScenario(3, 9), thesisInstance({ vertices: 16 })]) {
      const options = { method: id, seed: 5, iterations: 4, settings: spread(method) };
      const alone = await runAlone(scenario, options, { workers: inlineWorkers(1) });
      const together = await runAlone(scenario, options, { workers: unevenWorkers(3) });
      expect(together.routes).toEqual(alone.routes);
    }
  });

  test('follows its seed, and not the unit of weight', async () => {
    const scenario = thesisInstance({ vertices: 30 });
    const stops = scenario.stops.map((stop) => ({ ...stop, weight: stop.weight * 4096 }));
    const run = (json, seed) => runAlone(json, { method: id, seed, iterations: 3 }).then(orderOf);
    const first = await run(scenario, 1);
    expect(await run({ ...scenario, stops }, 1)).toEqual(first);
    expect(await run(scenario, 2)).not.toEqual(first);
  });

  test('reaches the optimum of both worked examples', async () => {
    const settings = 'attempts' in method.settings ? { attempts: 8, start: 'random' } : {};
    const lossOn = async (json) =>
      (await runAlone(json, { method: id, settings, iterations: 100 })).loss;
    expect(await lossOn(THESIS_RELIEF)).toBeCloseTo(1038.2819, 4);
    expect(await lossOn(THESIS_PERISHABLES)).toBeCloseTo(58.5414, 4);
  });

  test('ends with its best so far when stopped or out of time', async () => {
    const scenario = thesisInstance({ vertices: 30 });
    const start = await runAlone(scenario, { method: 'greedy' });
    const endless = { method: id, iterations: 1e9 };
    const stop = new AbortController();
    let reported = 0;
    const stopped = await runAlone(scenario, endless, {
      workers: inlineWorkers(2),
      signal: stop.signal,
      // The first route reported is the start.
      report: (best) => best && ++reported > 1 && stop.abort(),
    });
    expect(audit(scenario, stopped).loss).toBeLessThan(start.loss);
    const late = await runAlone(scenario, { ...endless, seconds: 0.02 });
    expect(audit(scenario, late).loss).toBeLessThanOrEqual(start.loss);
  });

  test('refuses too many stops', async () => {
    await expect(runAlone(thesisInstance({ vertices: 2002 }), { method: id })).rejects.toThrow(
      /cannot plan more than [\d,]+ stops, and there are 2,001\. .*auto/,
    );
  });
});

test.each(['aco', 'aco-local'])('%s keeps its plans valid at extreme settings', async (method) => {
  for (let seed = 0; seed < 24; seed++) {
    const scenario = randomScenario(seed, 5 + seed, ['matrix', 'freeStart']);
    const settings = {
      ants: 3,
      trailExponent: [0, 1, 10][seed % 3],
      desirabilityExponent: seed % 2 ? 10 : 5,
      persistence: [0, 0.5, 0.9, 1][seed % 4],
      favourHeavy: seed > 11,
    };
    expect(audit(scenario, await runAlone(scenario, { method, settings })).stopsLeftOut).toBe(0);
  }
});

test('a choice of depots, a free start, service and the return are all part of the loss', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const extra = seed % 2 ? 'depots' : 'return';
    const scenario = randomScenario(seed, 5, [extra, 'freeStart', 'service', 'matrix']);
    const result = await runAlone(scenario, {
      method: 'ga',
      iterations: 10,
      settings: { population: 600 },
    });
    expect(result.loss, `seed ${seed}`).toBeCloseTo(bruteForce(scenario).loss, 6);
  }
});

describe.each(CLASSIC_METHODS)('$id', ({ id }) => {
  const { stops, vehicles, depots } = THESIS_RELIEF;
  const [truck] = vehicles;
  const withStop = (fields) => ({ stops: [{ ...stops[0], ...fields }, ...stops.slice(1)] });
  const withTruck = (fields) => ({ vehicles: [{ ...truck, ...fields }] });
  const beyond = {
    'several vehicles': withTruck({ count: 2 }),
    shifts: withTruck({ shiftMinutes: 100 }),
    capacity: { ...withTruck({ capacity: 1 }), ...withStop({ demand: 2 }) },
    deadlines: withStop({ dueBy: 100 }),
    'not linear': withStop({ curve: { type: 'decay', halfLifeMinutes: 90 } }),
    orders: { ...withStop({ order: 'o' }), orders: [{ id: 'o' }] },
    pins: withStop({ pin: { vehicle: truck.id, position: 2 } }),
    locked: { locks: [{ vehicle: truck.id, stops: ['v1'] }] },
    'under way': { progress: { now: 10 } },
    'choice of depots': {
      depots: [...depots, { id: 'other', x: 0, y: 0 }],
      ...withTruck({ depot: ['depot', 'other'] }),
      countReturn: true,
    },
  };

  test('refuses every rule that it cannot keep, and names a method that can', async () => {
    for (const [rule, change] of Object.entries(beyond)) {
      await expect(runAlone({ ...THESIS_RELIEF, ...change }, { method: id })).rejects.toThrow(
        new RegExp(`^${id} cannot plan .*${rule}.*auto`),
      );
    }
  });
});

describe.each(HEURISTICS.filter(({ family }) => family === 'heuristic'))('$id', (method) => {
  test('heeds every one of its settings', async () => {
    const scenario = thesisInstance({ vertices: 25 });
    const base = { iterations: method.id === 'tabu' ? 300 : 15, start: 'greedy' };
    const run = (settings, seed) =>
      runAlone(scenario, { method: method.id, seed, settings: { ...base, ...settings } });
    for (const [name, setting] of Object.entries(method.settings)) {
      const changed = { attempts: 6, lastTemperature: 500, start: 'random', iterations: 2 }[name];
      const other =
        changed ?? ('min' in setting ? setting.min || +!setting.default : !setting.default);
      let differs = false;
      for (let seed = 1; seed <= 8 && !differs; seed++) {
        differs = (await run({ [name]: other }, seed)).loss !== (await run({}, seed)).loss;
      }
      expect(differs, name).toBe(true);
    }
  });
});
