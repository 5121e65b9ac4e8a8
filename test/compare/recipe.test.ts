import { expect, test } from 'vitest';
import { thesisInstance } from '../../src/compare/recipe';

const weightsOf = (weights) =>
  thesisInstance({ vertices: 400, weights }).stops.map(({ weight }) => weight);

test('spreads the vertices, depot included, over a square of 200 km', () => {
  const { depots, stops } = thesisInstance({ vertices: 400 });
  expect([depots.length, stops.length]).toEqual([1, 399]);
  const cells = stops.map(({ x, y }) => `${Math.floor(x / 50)},${Math.floor(y / 50)}`);
  expect(new Set(cells).size).toBe(16);
  expect(cells.every((cell) => /^[0-3],[0-3]$/.test(cell))).toBe(true);
});

test('draws weights in each of the three ways', () => {
  expect(new Set(weightsOf('fifths'))).toEqual(new Set([0.2, 0.4, 0.6, 0.8, 1]));
  expect(new Set(weightsOf('sensors'))).toEqual(new Set([0.2, 1 / 3, 0.5, 1]));
  const random = weightsOf('random');
  expect(new Set(random).size).toBe(399);
  expect(random.every((w) => w > 0 && w <= 1 && w === Number(w.toPrecision(7)))).toBe(true);
});

test('the seed alone decides the map', () => {
  const mapOf = (recipe) =>
    thesisInstance({ vertices: 9, ...recipe }).stops.map(({ x, y }) => [x, y]);
  expect(mapOf({ seed: 4, weights: 'fifths' })).toEqual(mapOf({ seed: 4 }));
  expect(mapOf({ seed: 5 })).not.toEqual(mapOf({ seed: 4 }));
});
