import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { compareMethods } from '../../src/compare/compare-methods';
import { comparisonCsv } from '../../src/compare/csv';
import { thesisInstance } from '../../src/compare/recipe';
import { Stopped } from '../../src/model/errors';
import { parseScenario } from '../../src/model/parse-scenario';
import { sequencesOf } from '../../src/model/plan';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';

const compare = (json, options, context = {}) =>
  compareMethods(parseScenario(json), options, { workers: inlineWorkers(2), ...context });

test('counts hits and gaps against the proven optimum, though no method reaches it', async () => {
  const { best, proven, methods } = await compare(THESIS_RELIEF, { methods: ['nn'], runs: 3 });
  expect(proven).toBe(true);
  expect(best.loss).toBeCloseTo(1038.2819, 4);
  expect(methods[0]).toMatchObject({ hits: 0, standardDeviation: 0 });
  expect(methods[0].gap).toBeCloseTo(1182.3302 / 1038.2819 - 1, 6);
});

test('counts no hits without a proof, and measures gaps from the best run', async () => {
  const options = { methods: ['greedy', 'sa'], runs: 3 };
  const { best, proven, methods } = await compare(thesisInstance({ vertices: 40 }), options);
  expect(proven).toBe(false);
  expect(methods.map(({ hits }) => hits)).toEqual([null, null]);
  expect(best.loss).toBe(methods[1].best);
  expect(methods[0].gap).toBeCloseTo(methods[0].mean / methods[1].best - 1, 12);
});

test('each run is the plan that its seed, settings and budget give alone', async () => {
  const scenario = thesisInstance({ vertices: 30 });
  const settings = { population: 20 };
  const options = { methods: ['ga'], runs: 3, seed: 7, iterations: 9, settings: { ga: settings } };
  const [{ runs }] = (await compare(scenario, options)).methods;
  expect(runs.map(({ seed }) => seed)).toEqual([7, 8, 9]);
  const start = await plan(scenario, { method: 'greedy' });
  for (const { seed, loss, seconds, routes, curve } of runs) {
    const alone = await plan(scenario, { method: 'ga', seed, iterations: 9, settings });
    expect([loss, routes]).toEqual([alone.loss, sequencesOf(alone)]);
    expect(curve[0][1]).toBe(start.loss);
    expect(curve.at(-1)).toEqual([seconds, loss]);
  }
});

test('a stop keeps the finished runs, and not the one under way', async () => {
  const scenario = thesisInstance({ vertices: 30 });
  const stopDuringSa = (methods) => {
    const stop = new AbortController();
    const report = (activity) => activity.startsWith('Simulated') && stop.abort();
    return compare(
      scenario,
      { methods, runs: 5, iterations: 1e9 },
      { signal: stop.signal, report },
    );
  };
  const { stopped, methods } = await stopDuringSa(['nn', 'sa']);
  expect(stopped).toBe(true);
  expect(methods.map(({ method, runs }) => [method, runs.length])).toEqual([['nn', 1]]);
  await expect(stopDuringSa(['sa'])).rejects.toThrow(Stopped);
});

test.each([
  [{ methods: ['nn', 'ga', 'vnd'] }, /ga cannot plan several.*\nvnd cannot.*\nThese can .*nn/],
  [{ methods: ['nn', 'ant'] }, /no method "ant"/],
  [{ methods: ['nn'], settings: { ga: {} } }, /“ga”, which is not being compared/],
  [{ methods: ['ga'], settings: { ga: { mutation: 2 } } }, /mutation of ga must be a number/],
  [{ methods: ['nn'], runs: 1000 }, /1000 runs in all, and with 2500 stops the limit is 800/],
])('refuses %j before any run', async (options, message) => {
  const scenario = thesisInstance({ vertices: options.runs ? 2501 : 10 });
  scenario.vehicles[0].count = 2;
  await expect(compare(scenario, { runs: 1, ...options })).rejects.toThrow(message);
});

test('the CSV has a row for each method or run, and no cell that is a formula', async () => {
  const stops = [{ id: '@a,"b"', x: 3, y: 4 }];
  const scenario = { name: '=1+1\nx', depots: [{ id: 'd', x: 0, y: 0 }], stops };
  const comparison = await compare(scenario, { methods: ['nn', 'ils'], runs: 2 });
  const read = (table) =>
    Papa.parse(comparisonCsv(comparison, table), { header: true, skipEmptyLines: true }).data;
  expect(read('summary')).toMatchObject([
    { scenario: "'=1+1\nx", method: 'nn', runs: '2', mean: '5', hits: '2', gap_percent: '0' },
    { method: 'ils', settings: 'iterations=10000 start=greedy attempts=1' },
  ]);
  expect(read('runs').map(({ method, seed }) => method + seed)).toEqual([
    'nn1',
    'nn2',
    'ils1',
    'ils2',
  ]);
  expect(read('runs')[0].routes).toBe(`'@a,"b"`);
});
