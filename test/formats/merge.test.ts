import { produce } from 'immer';
import { expect, test } from 'vitest';
import { mergeStops } from '../../src/formats/merge/stops';
import { targetOf } from '../../src/formats/target';
import { findFaults } from '../../src/model/faults';
import { fixture, read, VALLEY } from './support';

async function merged(text, mode) {
  const { scenario } = await read(fixture('valley.soonest'));
  const incoming = await read(text, {}, targetOf(scenario, mode));
  const result = produce(scenario, (draft) => void mergeStops(draft, incoming, mode));
  expect(findFaults(result)).toEqual([]);
  return result;
}

test('adding keeps every stop, and gives a taken id a number', async () => {
  const { stops } = await merged('id,lat,lon\nv1,42.5,1.5\nv1 2,42.6,1.5', 'add');
  expect(stops.map(({ id }) => id)).toEqual(['v1', 'v2', 'v3', 'v1 3', 'v1 2']);
});

test('updating changes only what the file gives', async () => {
  const { stops } = await merged('id,weight,demand\nv1,7,\nv2,,30', 'update');
  expect(stops).toEqual([{ ...VALLEY[0], weight: 7 }, { ...VALLEY[1], demand: 30 }, VALLEY[2]]);
});

test('replacing keeps the depot, unless the file brings its own', async () => {
  expect(await merged('id,lat,lon\nv1,42.5,1.5', 'replace')).toMatchObject({
    depots: [{ id: 'd' }],
    stops: [{ id: 'v1', weight: 1 }],
  });
  expect(await merged('id,x,y\ndepot,0,0\na,1,1', 'replace')).toMatchObject({
    depots: [{ id: 'depot' }],
    vehicles: [{ depot: 'depot' }],
  });
});

test('a vehicle that stops are pinned to joins the fleet', async () => {
  const { vehicles } = await merged('id,pin\nv1,van\nv2,truck', 'update');
  expect(vehicles.map(({ id }) => id)).toEqual(['truck', 'van']);
});

test('a flat grid is not mixed with the globe', async () => {
  await expect(merged('x,y\n300,200', 'add')).rejects.toThrow('The file uses a flat grid');
});
