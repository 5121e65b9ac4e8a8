import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { score } from '../../src/model/score';
import { Random } from '../../src/solver/random';
import { latenessEngine } from '../../src/solver/search/lateness/engine';
import { loadRoute } from '../../src/solver/search/lateness/load';
import { listOf } from '../../src/solver/search/plain-fleet/fleet';
import { plainFleetOf, solutionOf } from '../../src/solver/search/plain-fleet/from-problem';
import { bruteForce, ranksHigher } from '../support/brute-force';
import { randomScenario } from '../support/random-scenario';
import { attempt, runOf } from '../support/run';

/** One vehicle, and at each stop a due time after which the loss rises in two stages. */
function dueScenario(seed, stops) {
  const scenario = randomScenario(seed, stops, [
    'freeStart',
    'service',
    'matrix',
    'return',
    'returns',
    'costs',
  ]);
  const random = new Random(seed);
  for (const stop of scenario.stops) {
    const due = 1 + random.below(12 * stops);
    stop.weight ||= 1;
    stop.curve = {
      type: 'piecewise',
      points: [
        [0, 0],
        [due, 0],
        [due + 20, 50],
        [due + 500, 400],
      ],
    };
  }
  return scenario;
}

test('each move changes the total as predicted', async () => {
  let probed = 0;
  for (let seed = 0; seed < 20; seed++) {
    const { problem, baseline } = await runOf(dueScenario(seed, 2 + 6 * seed));
    const fleet = plainFleetOf(problem, baseline);
    const wasm = loadRoute(problem, fleet);
    const order = new Int32Array(wasm.memory.buffer, wasm.order.value, fleet.stops.length + 2);
    const totalNow = () => {
      const stops = order.slice(1, -1).map((node) => node - 1);
      const { total, unserved, broken } = score(
        problem,
        solutionOf(problem, fleet, listOf([{ type: 0, stops }])),
      );
      expect([...unserved, ...broken]).toEqual([]);
      return total;
    };
    order.set([...order.keys()]);
    wasm.seed(seed);
    wasm.begin();
    for (let move = 0; move < 60; move++) {
      if (!wasm.drawMove()) continue;
      const [before, predicted] = [totalNow(), wasm.priceMove()];
      wasm.makeMove();
      expect(Math.abs(totalNow() - before - predicted), `seed ${seed}`).toBeLessThan(
        1e-5 * before + 1e-3,
      );
      probed++;
    }
  }
  expect(probed).toBeGreaterThan(600);
});

test('it equals brute force, down to the km of a tie', async () => {
  for (let seed = 0; seed < 40; seed++) {
    const scenario = dueScenario(seed, 1 + (seed % 6));
    const found = (await attempt(latenessEngine, await runOf(scenario, 30))).at(-1);
    const best = bruteForce(scenario);
    expect(ranksHigher(best, found) || ranksHigher(found, best), `seed ${seed}`).toBe(false);
  }
});

test('where nothing is late, the route is the shortest', async () => {
  const scenario = JSON.parse(readFileSync('test/fixtures/solver/tie-zigzag-a.json', 'utf8'));
  const { loss, km } = (await attempt(latenessEngine, await runOf(scenario, 30))).at(-1);
  expect(loss).toBe(0);
  expect(km).toBeCloseTo(75.94, 2);
});
