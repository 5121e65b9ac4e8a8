import { expect, test } from 'vitest';
import { osmPbf } from '../../bench/write-osm-pbf';
import { buildNetwork } from '../../src/travel/roads/network/build-network';
import { readSummary } from '../../src/travel/roads/network/network-file';
import { inlineWorkers } from '../../src/workers/inline';
import { elementsOf, position } from './sketch';
import { scratch, travelOn } from './travel';

/** A main road of 1,000 km, with a lane of 1 km at every 100. All of it has 33 points. */
const STEPS = [...Array(11).keys()];
const COUNTRY = {
  nodes: Object.fromEntries(
    STEPS.flatMap((i) => [
      [`M${i}`, [100 * i, 0]],
      [`L${i}`, [100 * i, 1, { place: 'village', name: `Village ${i}` }]],
    ]),
  ),
  ways: {
    [STEPS.map((i) => `M${i}`).join(' ')]: { highway: 'primary' },
    ...Object.fromEntries(STEPS.map((i) => [`M${i} L${i}`, { highway: 'track' }])),
  },
};
const PBF = Buffer.concat([...osmPbf(elementsOf(COUNTRY))]);
const box = (west, east) => [...position([west, -5]), ...position([east, 5])];
const read = (options) =>
  buildNetwork({ path: scratch.write(PBF), name: 'country' }, async () => {}, options);

test.each([
  ['all roads if they fit', { maxPoints: 33, area: box(-5, 205) }, 1011],
  ['the roads that touch the area if not', { maxPoints: 20, area: box(-5, 205) }, 1003],
  ['the main roads if there is no area yet', { maxPoints: 20 }, 1000],
])('an extract keeps %s, and all of its places', async (_, options, km) => {
  expect((await read(options)).summary).toMatchObject({
    km: expect.closeTo(km, 1),
    settlements: 11,
  });
});

test('an area that is still too large is refused, with what to do', async () => {
  await expect(read({ maxPoints: 20, area: box(-5, 905) })).rejects.toThrow('Draw a smaller area');
});

test('the kept area follows the stops, unless the planner has drawn one', async () => {
  const network = scratch.write(PBF, 'country.osm.pbf');
  scratch.write('', 'country.osm.pbf.network');
  const inline = inlineWorkers();
  let builds = 0;
  const workers = {
    ...inline,
    run(task, input, options) {
      if (task.name === 'roads.build') builds++;
      return inline.run(task, { ...input, maxPoints: 20 }, options);
    },
  };
  const travel = (spots, spec) =>
    travelOn(COUNTRY, spots, { network, snapKm: 0.5, ...spec }, workers);

  expect((await travel(['L0', 'L1'])).km()).toBe(102);
  expect((await travel(['L0', [130, 0]])).km()).toBe(131);
  expect(builds).toBe(1);
  expect((await travel(['L8', 'L9'])).km()).toBe(102);
  expect(builds).toBe(2);

  const area = box(-5, 105);
  expect((await travel(['L0', 'L9'], { area })).reason(1)).toBe(
    'It lies outside the area whose roads are kept.',
  );
  expect((await readSummary(`${network}.network`)).kept).toEqual(area);
});
