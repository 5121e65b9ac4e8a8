import { geoContains } from 'd3-geo';
import { expect, test } from 'vitest';
import { centralLongitude, unwrapLine } from '../../src/geo/longitude';
import { worldOutline } from '../../src/geo/world';

test('the outline has land where there is land', () => {
  const { land } = worldOutline();
  expect(geoContains(land, [1.52, 42.5])).toBe(true);
  expect(geoContains(land, [-30, 30])).toBe(false);
});

test('the central longitude is that of the narrowest band', () => {
  expect(centralLongitude([10, 30, 14])).toBe(20);
  expect(centralLongitude([178, -170, 179])).toBe(-176);
  expect(centralLongitude([])).toBe(0);
});

test('a line across 180° goes the short way', () => {
  expect(
    unwrapLine(
      [
        [179, 1],
        [-179, 2],
        [178, 3],
      ],
      180,
    ).map(([lon]) => lon),
  ).toEqual([179, 181, 178]);
});
