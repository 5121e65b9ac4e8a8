import fc from 'fast-check';
import Papa from 'papaparse';
import readXlsxFile from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { PLAN_FORMAT_NAMES, scenarioText } from '../../src/formats/exports';
import { writePlan } from '../../src/formats/write-plan';
import { templateCsv, templateWorkbook } from '../../src/formats/writers/template';
import { inLanguage, loadLanguage } from '../../src/messages';
import { parseScenario } from '../../src/model/parse-scenario';
import { plan } from '../support/plan';
import { read, stopsOf } from './support';

const NAMES = [
  '=SUM(A1:A9)',
  '+1',
  '-2',
  '@home',
  "'=quoted",
  '<img src=x onerror="a&b">',
  'a;=1',
  '七尾\n市',
  'Total',
  'Depot',
];

const SCENARIO = parseScenario({
  name: 'Fish & chips',
  startTime: '23:30',
  depots: [
    { id: 'd', name: 'Yard', lat: -19.8, lon: 34.8 },
    { id: 'spare', lat: -19.9, lon: 34.7 },
  ],
  vehicles: [{ id: 'van', depot: 'd', count: 2, capacity: 10, reloadMinutes: 5 }],
  orders: [{ id: 'o1', weight: 2.5 }],
  stops: [
    ...NAMES.map((name, i) => ({
      id: `s${i}`,
      name,
      lat: -19.8 + i / 77,
      lon: 34.7,
      weight: 1.234 * i,
      demand: 4,
    })),
    {
      id: '007',
      lat: -19.7,
      lon: 34.9,
      serviceMinutes: 7.5,
      opensAt: 30,
      dueBy: 900,
      notes: '-ring',
      curve: { type: 'decay', halfLifeMinutes: 90 },
      pin: { vehicle: 'van-2', position: 1 },
    },
    {
      id: 'o',
      lat: -19.6,
      lon: 34.9,
      order: 'o1',
      curve: {
        type: 'piecewise',
        points: [
          [0, 0],
          [60.5, 100],
        ],
      },
    },
    { id: 'heavy', lat: -19.5, lon: 34.9, demand: 99 },
  ],
});

const planned = (scenario) => plan(scenario, { method: 'nn' });
const written = async (format, scenario = SCENARIO) =>
  writePlan(format, scenario, await planned(scenario));
const byId = (places) => Object.fromEntries(places.map((place) => [place.id, place]));

test.each(PLAN_FORMAT_NAMES)('%s reads back as the same places, served or not', async (format) => {
  const { scenario, questions } = await read(await written(format));
  expect(byId(scenario.stops)).toEqual(byId(SCENARIO.stops));
  expect(scenario.depots).toEqual(SCENARIO.depots);
  expect(scenario.orders).toEqual(SCENARIO.orders);
  expect(questions).toEqual([]);
});

test('any names and numbers read back from any format', async () => {
  const name = fc
    .string({ unit: fc.constantFrom(...`ab1 ,;"'=-<&\n.é七`), minLength: 1 })
    .map((text) => `${text}z`.trim());
  const within = (min, max) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
  const stop = fc.record(
    { name, notes: name, lat: within(40, 41), lon: within(-1, 1), weight: within(0, 1e6) },
    { noNullPrototype: true },
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(stop, { minLength: 1, maxLength: 4 }),
      fc.constantFrom(...PLAN_FORMAT_NAMES),
      async (rows, format) => {
        const stops = rows.map((row, i) => ({
          ...row,
          id: `s${i}`,
          lon: Number(row.lon.toFixed(9)) + 0,
        }));
        const scenario = parseScenario({ depots: [{ id: 'd', lat: 40, lon: 0 }], stops });
        expect(byId(await stopsOf(await written(format, scenario)))).toEqual(byId(stops));
      },
    ),
    { seed: 4, numRuns: 60 },
  );
});

test('a plan on a flat grid reads back from the tables, and is refused by the map formats', async () => {
  const flat = parseScenario({
    depots: [{ id: 'd', x: 0, y: 0 }],
    stops: [{ id: 'a', x: 34.12345, y: -19.12345 }],
  });
  for (const format of ['csv', 'xlsx'])
    expect(await stopsOf(await written(format, flat))).toEqual(flat.stops);
  await expect(written('gpx', flat)).rejects.toThrow('need a latitude and a longitude');
});

test('no text in the CSV can run as a formula, and negative numbers stay numbers', async () => {
  const { data } = Papa.parse((await written('csv')) as string, {
    header: true,
    skipEmptyLines: true,
  });
  const risky = data
    .flatMap((row) => Object.entries(row))
    .filter(([, cell]) => /^[=+\-@]/.test(cell));
  expect(new Set(risky.map(([column]) => column))).toEqual(new Set(['lat']));
  expect(data.map(({ status }) => status)).toEqual(
    expect.arrayContaining(['start', 'planned', 'reload', 'unserved']),
  );
  expect(data.find(({ id }) => id === 'heavy').reason).not.toBe('');
  expect(data.find(({ id }) => id === '007').arrival).toBe('00:00 +1 d');
});

test('another library reads the workbook, with formula-like cells as text', async () => {
  const sheets = await readXlsxFile(Buffer.from(await written('xlsx')));
  expect(sheets.map(({ sheet }) => sheet)).toEqual(['Plan', 'Vehicles', 'Summary']);
  expect(sheets[0].data.flat()).toEqual(expect.arrayContaining(NAMES));
});

test('legs follow their roads, and a line is cut at 180°', async () => {
  const scenario = parseScenario({
    depots: [{ id: 'd', lat: 0, lon: 179 }],
    stops: [{ id: 'a', lat: 3, lon: -179 }],
  });
  const result = await planned(scenario);
  result.routes[0].stops[0].path = [[179, 1]];
  const { features } = JSON.parse(await writePlan('geojson', scenario, result));
  expect(features.at(-1).geometry.coordinates).toEqual([
    [
      [179, 0],
      [179, 1],
      [180, 2],
    ],
    [
      [-180, 2],
      [-179, 3],
    ],
  ]);
  expect(await writePlan('kml', scenario, result)).toContain('179,0 179,1 -179,3');
  expect(await writePlan('gpx', scenario, result)).toContain('<trkpt lat="1" lon="179">');
});

test('a plan that breaks a rule is not exported', async () => {
  const broken = {
    ...(await planned(SCENARIO)),
    broken: [{ rule: 'capacity', vehicle: 'van-1', message: 'Too heavy.' }],
  };
  await expect(writePlan('csv', SCENARIO, broken)).rejects.toThrow('breaks a rule');
});

const RELIEF = parseScenario({
  kind: 'relief',
  days: 2,
  currency: 'EUR',
  depots: [{ id: 'd', lat: 0, lon: 20, stock: { water: 15 } }],
  vehicles: [
    {
      id: 'truck',
      depot: 'd',
      returns: true,
      hours: [0, 600],
      has: ['crane'],
      cost: { fixed: 40 },
      breaks: [{ minutes: 30, from: 5, to: 5 }],
    },
  ],
  stops: [
    {
      id: 'a',
      name: 'Alder',
      lat: 0.1,
      lon: 20,
      demand: { water: 20, 'shelter kits': 2 },
      pickup: { water: 1 },
      splittable: true,
      overnight: true,
      access: ['truck', 'boat'],
      needs: ['crane'],
      hours: [
        [0, 240],
        [360, 600],
      ],
      address: '1 Mill Lane, Norton',
      contact: 'The nurse',
      phone: '+258 84 555 0101',
      details: { 'Gate <code>': '0042' },
    },
    { id: 'b', name: 'Birch', lat: 0.2, lon: 20, skip: true },
  ],
});

test.each(PLAN_FORMAT_NAMES)(
  'goods, access, hours, contacts and details read back from %s',
  async (format) => {
    const { scenario, questions } = await read(await written(format, RELIEF));
    expect(byId(scenario.stops)).toEqual(byId(RELIEF.stops));
    expect(questions).toMatchObject([{ topic: 'start', value: '08:00' }]);
  },
);

test('the workbook has days, shares, pauses, costs, items and stock', async () => {
  const items = [{ name: 'Bottles', quantity: 20, unit: 'packs', details: { Size: '1 l' } }];
  const scenario = { ...RELIEF, stops: [{ ...RELIEF.stops[0], items }] };
  const bytes = await written('xlsx', scenario);
  const { layout, questions } = await read(bytes);
  expect([layout.sheet, questions.filter(({ topic }) => topic === 'sheet')]).toEqual(['Plan', []]);
  const sheets = await readXlsxFile(Buffer.from(bytes));
  const records = (name) => {
    const [header, ...rows] = sheets.find(({ sheet }) => sheet === name).data;
    return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])));
  };
  expect(records('Plan')).toMatchObject([
    { status: 'start' },
    { status: 'break', arrival: '08:05', departure: '08:35' },
    { status: 'planned', day: 1, share: 0.75, 'delivered: water': 15, items: 'Bottles 20 packs' },
    { status: 'return', legKm: 11.12 },
    { status: 'unserved', share: 0.25 },
  ]);
  // Three quarters of two kits are handed over as whole ones.
  expect(records('Vehicles')).toMatchObject([{ cost: 40, 'delivered: shelter kits': 2 }]);
  expect(records('Items')).toMatchObject([{ id: 'a', item: 'Bottles', quantity: 20, Size: '1 l' }]);
  expect(records('Stock')).toEqual([{ depot: 'd', 'used: water': 15, 'left: water': 0 }]);
});

test('the scenario file opens unchanged', async () => {
  const scenario = {
    ...SCENARIO,
    notes: undefined,
    travel: { model: 'matrix', ids: ['d'], minutes: [[null]] },
  };
  expect(await read(scenarioText(scenario))).toMatchObject({ notes: [], questions: [] });
  expect((await read(scenarioText(scenario))).scenario).toEqual(scenario);
});

test('every column of the template is understood', async () => {
  const { layout } = await read(
    `${templateCsv()}Yard,42.5,1.5,,depot,d\nOrdino,42.6,1.6,2,,v1,40,15,08:30,14:00,Ask`,
  );
  expect(Object.values(layout.mapping).sort()).toEqual(
    layout.columns.map(({ name }) => name).sort(),
  );
  expect((await read(await templateWorkbook())).layout.sheet).toBe('Stops');
});

test.each(['fr', 'es', 'ar'])(
  'the template in %s reads as the English one does',
  async (language) => {
    const rows =
      'Yard,42.5,1.5,,depot,d\nOrdino,42.6,1.6,2,,v1,40,15,08:30,14:00,Ask,Main 4,Clerk,555-0101,,3,,boat,chilled,yes,yes';
    await loadLanguage(language);
    const header = inLanguage(language, templateCsv);
    expect(header).not.toBe(templateCsv());
    const [english, translated] = await Promise.all(
      [templateCsv(), header].map((line) => read(line + rows)),
    );
    expect(Object.keys(translated.layout.mapping).sort()).toEqual(
      Object.keys(english.layout.mapping).sort(),
    );
    expect(translated.scenario.stops).toEqual(english.scenario.stops);
    expect(english.scenario.stops).toMatchObject([{ weight: 2, pickup: 3, splittable: true }]);
  },
);
