import { expect, test } from 'vitest';
import { Random } from '../../src/solver/random';
import { tourEngine } from '../../src/solver/search/tour/engine';
import { bruteForce, ranksHigher } from '../support/brute-force';
import { randomScenario } from '../support/random-scenario';
import { attempt, runOf } from '../support/run';

test('it equals brute force with costs and returns, down to the km of a tie', async () => {
  let taken = 0;
  for (let seed = 0; seed < 70; seed++) {
    const features = [
      'depots',
      'freeStart',
      'service',
      'matrix',
      'return',
      'returns',
      'costs',
      'progress',
    ] as const;
    const scenario = randomScenario(seed, 2 + (seed % 6), features);
    const found = (await attempt(tourEngine, await runOf(scenario, 30)))?.at(-1);
    if (!found) continue;
    const best = bruteForce(scenario);
    const said = `seed ${seed}: ${JSON.stringify([best, found.total, found.km])}`;
    expect(ranksHigher(best, found) || ranksHigher(found, best), said).toBe(false);
    taken++;
  }
  expect(taken).toBeGreaterThan(50);
});

test('stops of weight 0 are driven the shortest way', async () => {
  // A path through a grid of 10 × 10 takes at least 99 km, and one from its corner takes no more.
  const grid = Array.from({ length: 100 }, (_, i) => ({
    id: `s${i}`,
    x: 50 + (i % 10),
    y: Math.floor(i / 10),
    weight: i === 0 ? 1000 : 0,
  }));
  const scenario = {
    depots: [{ id: 'depot', x: 0, y: 0 }],
    vehicles: [{ id: 'van', depot: 'depot' }],
    stops: new Random(1).shuffle(grid),
  };
  const { loss, km } = (await attempt(tourEngine, await runOf(scenario, 300))).at(-1);
  expect(loss).toBe(50_000);
  expect(km).toBeCloseTo(50 + 99, 6);
});
