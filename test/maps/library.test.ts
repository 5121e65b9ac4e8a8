import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { baseMapOf } from '../../src/maps/base-map';
import { closureCost } from '../../src/maps/closure-cost';
import { listMaps, loadUpload, receiveChunk, removeMap } from '../../src/maps/library';
import { keptFile, shelfOf, travelAccess, writeChoice } from '../../src/maps/map-folder';
import { Stopped } from '../../src/model/errors';
import { measureTravel } from '../../src/travel/measure';
import { readNetwork } from '../../src/travel/roads/network/network-file';
import { prepareNetwork } from '../../src/travel/roads/network/prepare-network';
import { inlineWorkers } from '../../src/workers/inline';
import { startOsrm } from '../roads/osrm-server';
import { osmXml, position, VALLEY } from '../roads/sketch';
import { scenarioOn, scratch } from '../roads/travel';

const XML = osmXml(VALLEY);

function app() {
  const folder = join(scratch.folder, randomUUID());
  const context = { workers: inlineWorkers(), ...travelAccess(folder) };
  return {
    folder,
    context,
    async load(name, content, more) {
      const bytes = Buffer.from(content);
      const upload = { id: randomUUID(), name, size: bytes.length };
      await receiveChunk(folder, upload, 0, bytes.subarray(0, 10));
      await receiveChunk(folder, upload, 10, bytes.subarray(10));
      return loadUpload(folder, upload, { ...context, ...more });
    },
    km: async (network) =>
      (await measureTravel(scenarioOn(VALLEY, ['A', 'D'], { network }), context)).table.km[1],
  };
}

test('a bad file or a cancelled load leaves the loaded network as it was', async () => {
  const { folder, load, km } = app();
  await load('valley.osm', XML);
  const closed = XML.replace('k="bridge" v="yes"', 'k="access" v="no"');
  await expect(load('valley.osm', closed.slice(0, -30))).rejects.toThrow('cut short');
  const controller = new AbortController();
  const cancelling = { signal: controller.signal, report: () => controller.abort() };
  await expect(load('valley.osm', closed, cancelling)).rejects.toThrow(Stopped);
  expect(await km('valley.osm')).toBe(10);
  expect(readdirSync(shelfOf(folder, 'incoming'))).toEqual([]);

  await load('valley.osm', closed);
  expect(await km('valley.osm')).toBe(22);
});

test('a network of another version is built again from the kept extract', async () => {
  const { folder, load, km } = app();
  await load('valley.osm', XML);
  const path = `${keptFile(folder, 'roads', 'valley.osm')}.network`;
  writeFileSync(
    path,
    readFileSync(path, 'latin1').replace(/"version":\d/, '"version":0'),
    'latin1',
  );
  expect((await listMaps(folder)).roads).toMatchObject([{ name: 'valley.osm', summary: null }]);
  expect(await km('valley.osm')).toBe(10);
  expect((await listMaps(folder)).roads[0].summary.km).toBeCloseTo(27, 2);
});

test('a network that was deleted is built again beside its extract', async () => {
  const { folder, load, km } = app();
  await load('valley.osm', XML);
  rmSync(`${keptFile(folder, 'roads', 'valley.osm')}.network`);
  expect(await km('valley.osm')).toBe(10);
  expect((await listMaps(folder)).roads[0].summary.km).toBeCloseTo(27, 2);
});

test('a network of the first release is built again, once for all who ask', async () => {
  const { folder, context, load } = app();
  await load('valley.osm', XML);
  const label = {
    version: 1,
    summary: { bounds: [20, 0, 21, 1], km: 27, settlements: 3 },
    sizes: [8],
  };
  const path = `${keptFile(folder, 'roads', 'valley.osm')}.network`;
  writeFileSync(path, JSON.stringify(label).padEnd(1024 + 8));
  const builds = vi.spyOn(context.workers, 'run');
  const files = await Promise.all([1, 2, 3].map(() => prepareNetwork('valley.osm', context)));
  expect(builds).toHaveBeenCalledOnce();
  expect((await readNetwork(files[2].path)).names).toContain('River Road');
});

test('an extract counts as loaded anew only if it differs from the one that it replaces', async () => {
  const { folder, load } = app();
  const loadedAt = async () => (await listMaps(folder)).roads[0].loadedAt;
  await load('valley.osm', XML);
  utimesSync(keptFile(folder, 'roads', 'valley.osm'), 0, 0);
  await load('valley.osm', XML);
  expect(await loadedAt()).toBe(new Date(0).toISOString());
  const before = new Date(Date.now() - 2000).toISOString();
  await load('valley.osm', XML.replace('Mill', 'Hill'));
  expect((await loadedAt()) > before).toBe(true);
});

test('a scenario names a loaded file by its last part, and no file outside the data folder', async () => {
  const { folder, load, km } = app();
  await expect(km(scratch.write(XML, 'valley.osm'))).rejects.toThrow(
    'valley.osm, which is not loaded',
  );
  await load('valley.osm', XML);
  expect(await km('C:\\maps\\valley.osm')).toBe(10);
  for (const name of ['..', '../..', 'a/', '.'])
    expect(dirname(keptFile(folder, 'roads', name))).toBe(shelfOf(folder, 'roads'));
  await removeMap(folder, 'valley.osm');
  expect(readdirSync(shelfOf(folder, 'roads'))).toEqual([]);
});

test('too large a file is refused at its first chunk, and a lost chunk is noticed', async () => {
  const send = (size, offset) =>
    receiveChunk(
      app().folder,
      { id: randomUUID(), name: 'a.osm.pbf', size },
      offset,
      Buffer.alloc(1),
    );
  await expect(send(2.5e9, 0)).rejects.toThrow('the limit is 2 GB');
  await expect(send(10, 5)).rejects.toThrow('was lost');
});

test('nothing is sent to a server until it is switched on', async () => {
  const { folder, context } = app();
  const { url, requests, close } = await startOsrm();
  onTestFinished(close);
  const scenario = { ...scenarioOn(VALLEY, ['A', 'D']), travel: { model: 'osrm', url } };
  await expect(measureTravel(scenario, context)).rejects.toThrow('Switch that server on');
  expect(requests).toEqual([]);
  writeChoice(folder, 'server', url);
  await measureTravel(scenario, context);
  expect(requests).toHaveLength(1);
});

test('the base map holds what is in view, and drops small roads from afar', async () => {
  const sketch = { ...VALLEY, ways: { ...VALLEY.ways, 'A E': { highway: 'track' } } };
  const view = (width) =>
    baseMapOf(scenarioOn(sketch, ['A']), [...position([-1, -1]), ...position([5, 7])], width, {
      workers: inlineWorkers(),
    });
  const { roads, places } = await view(600);
  expect(roads.map(({ roadClass, lines }) => [roadClass, lines.length])).toEqual([
    ['track', 1],
    ['tertiary', 1],
    ['primary', 1],
  ]);
  expect(places.map(({ name }) => name)).toEqual(['Westham']);
  expect((await view(30)).roads.map(({ roadClass }) => roadClass)).toEqual(['tertiary', 'primary']);
});

test('the cost of closures compares the same stops with and without them', async () => {
  const closures = [
    [5, 0],
    [10, -1],
  ].map((at) => ({ type: 'Point', coordinates: position(at) }));
  const cost = await closureCost(scenarioOn(VALLEY, ['A', 'D', 'G'], { closures }), {
    workers: inlineWorkers(),
  });
  expect(cost).toMatchObject({
    open: { km: 10, unserved: 0 },
    closed: { km: 22, unserved: 0 },
    unreachable: 1,
  });
});
