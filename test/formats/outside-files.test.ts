import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { blockingQuestions } from '../../src/formats/reading';
import { plan } from '../support/plan';
import { read } from './support';

const FOLDER = resolve(process.env.SOONEST_OUTSIDE_DATA ?? '', 'stops');

const sumOf = (stops, field) => stops.reduce((sum, stop) => sum + (stop[field] ?? 0), 0);

test.for([
  ['mozambique-idai-health-sites.csv', 19, { demand: 880, weight: 19 }],
  ['japan-noto-2024-shelters.csv', 28, { weight: 1888 }],
  ['syria-wfp-markets-hxl.csv', 128, {}],
  ['guinea-prefectures-hxl-pcodes.csv', 34, {}],
  ['philippines-villages.csv', 5536, {}],
  ['dagestan-villages-census.xlsx', 2049, {}],
  ['cambodia-hospitals-utm.geojson', 76, {}],
  ['andorra-supermarkets.gpx', 47, {}],
])('%s comes in and can be planned', async ([name, count, sums], { skip }) => {
  skip(!existsSync(FOLDER), 'SOONEST_OUTSIDE_DATA names no folder with lists of stops');
  const reading = await read(readFileSync(`${FOLDER}/${name}`));
  const { stops } = reading.scenario;
  expect(blockingQuestions(reading)).toEqual([]);
  expect(stops).toHaveLength(count);
  for (const [field, sum] of Object.entries(sums)) expect(sumOf(stops, field)).toBe(sum);

  const depots = [{ id: 'depot', lat: stops[0].lat, lon: stops[0].lon }];
  const { routes, unserved } = await plan({ ...reading.scenario, depots }, { method: 'nn' });
  expect(routes[0].stops.length).toBeGreaterThan(0);
  expect(routes[0].stops.length + unserved.length).toBe(count);
});
