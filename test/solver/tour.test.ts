import { describe, expect, test } from 'vitest';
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

describe('where km are a table of their own, on a long route', () => {
  /** Place 0 is the depot. */
  const tabled = (weights, minutes, km) => {
    const ids = ['depot', ...weights.map((_, i) => `s${i + 1}`)];
    const table = (value) => ids.map((_a, a) => ids.map((_b, b) => (a === b ? 0 : value(a, b))));
    return {
      depots: [{ id: 'depot', x: 0, y: 0 }],
      vehicles: [{ id: 'van', depot: 'depot' }],
      stops: weights.map((weight, i) => ({ id: ids[i + 1], x: i + 1, y: 0, weight })),
      travel: { model: 'matrix', ids, minutes: table(minutes), km: table(km) },
    };
  };
  const along = (a, b) => Math.abs(a - b);
  // The same places on a line in another order, with places 0 and 1 where they were.
  const places = [0, 1, ...new Random(1).shuffle(Array.from({ length: 79 }, (_, i) => i + 2))];
  const across = (a, b) => along(places[a], places[b]);

  test.each([1000, 0])('stops of weight 0 take the fewest km, after one of %d', async (weight) => {
    const scenario = tabled([weight, ...Array(79).fill(0)], along, across);
    const { loss, km } = (await attempt(tourEngine, await runOf(scenario, 300))).at(-1);
    expect([loss, km]).toEqual([weight, 80]);
  });

  test('of two orders with the same minutes, the shorter is driven', async () => {
    // Forty villages on a road, with two stops in each that take as long in either order.
    const villageOf = (place) => Math.ceil(place / 2);
    const minutes = (a, b) => 1 + 10 * along(villageOf(a), villageOf(b));
    const random = new Random(2);
    const swapped = Array.from({ length: 41 }, (_, village) => village > 0 && random.below(2));
    const kmAt = (place) => (swapped[villageOf(place)] ? 4 * villageOf(place) - 1 - place : place);
    const scenario = tabled(Array(80).fill(1), minutes, (a, b) => along(kmAt(a), kmAt(b)));
    const { loss, km } = (await attempt(tourEngine, await runOf(scenario, 100))).at(-1);
    expect([loss, km]).toEqual([(80 * 81) / 2 + 10 * 40 * 41, 80]);
  });
});
