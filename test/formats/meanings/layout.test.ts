import { expect, test } from 'vitest';
import { blockingQuestions } from '../../../src/formats/reading';
import { workbookOf } from '../../../src/formats/writers/xlsx';
import { questionOf, read, withColumns } from '../support';
import { misread, pluck } from './support';

test('hidden-a.xlsx', async () => {
  const file = misread('hidden-a.xlsx');
  expect((await questionOf('hiddenRows', file)).text).toContain('Row 3 is hidden');
  expect(await pluck(file, 'name', { hiddenRows: false })).toEqual(['Alder', 'Cedar']);
});

test('a header on two rows may have its groups in either', async () => {
  const text = ',,,Population,,\nVillage,Lat,Long,Male,Female,Total\nAlder,45.1,5.7,10,15,25';
  expect(await pluck(text, 'weight')).toEqual([25]);
});

test('remarks may stand between the two rows of a header, and units below them', async () => {
  const text =
    'Village,Lat,Long,Population,,\nDraft of May\n\n,,,Male,Female,Total\n,deg,deg,-,-,-\nAlder,45.1,5.7,10,15,25';
  expect(await read(text)).toMatchObject({
    problems: [],
    scenario: { stops: [{ weight: 25, details: { 'Population Male': '10' } }] },
  });
});

test('every column has a field, and those that planning does not use are kept or left out as chosen', async () => {
  const file = withColumns('Colour,Size,Needs', 'red,XL,"water, shelter"');
  const { layout, scenario } = await read(file, { columns: { ignore: ['Size'] } });
  expect(layout.columns.map(({ field }) => field)).toEqual([
    'name',
    'lat',
    'lon',
    'details',
    'ignore',
    'details',
  ]);
  expect(scenario.stops[0].details).toEqual({ Colour: 'red', Needs: 'water, shelter' });
});

test('an odd cell in an optional column costs no stop, and is kept', async () => {
  const header = 'weight,Service time,Deliver by,Access,Overnight,Demand';
  const { scenario, problems } = await read(
    withColumns(header, '2,5,10:00,boat,yes,3', '-1,long,soon,no road,maybe,lots'),
  );
  expect(scenario.stops[0]).toMatchObject({
    weight: 2,
    serviceMinutes: 5,
    dueBy: 120,
    access: ['boat'],
    overnight: true,
    demand: 3,
  });
  expect(scenario.stops[1]).toEqual({
    id: 'S2',
    name: 'S2',
    lat: 45.2,
    lon: 5.7,
    weight: 1,
    details: {
      weight: '-1',
      'Service time': 'long',
      'Deliver by': 'soon',
      Access: 'no road',
      Overnight: 'maybe',
      Demand: 'lots',
    },
  });
  expect(problems).toEqual(Array(6).fill(expect.objectContaining({ row: 3, id: 'S2' })));
});

const COVER = [
  ['Address', '12 Mill Lane'],
  ['Phone', '555 0100'],
  ['Contact', 'Desk 4'],
];
// prettier-ignore
const KEY = [['Column', 'Meaning', 'Example'], ['Address', 'Street', '1 Mill Lane'], ['Name', 'The shop', 'Shop 1'], ['Phone', 'To ring', '555 0101']];
const BILLS = [
  ['Address', 'Invoice'],
  ['1 Mill Lane', 'A7'],
];

// prettier-ignore
test.each([
  ['positions', [['name', 'lat', 'lon'], ['Alder', 45.1, 5.7]], { COVER, KEY, BILLS }],
  ['addresses', [['name', 'address'], ['Alder', '1 Mill Lane']], { COVER, KEY }],
  ['names alone', [['Village', 'People'], ['Alder', 120]], { COVER, KEY }],
])('a sheet of %s is found behind sheets that only mention an address', async (_, List, others) => {
  const { layout, scenario } = await read(await workbookOf({ ...others, List }), {}, { looksUp: 'always' });
  expect([layout.sheet, scenario.stops[0].name]).toEqual(['List', 'Alder']);
});

test('a type that only hints at a depot does not take a customer off the list', async () => {
  const { scenario } = await read(
    [
      'Name,Type,Lat,Lon,Demand',
      'Yard,Main warehouse,45.0,5.7,500',
      'Port,Hub,45.1,5.7,',
      'Alder,Warehouse club,45.2,5.7,10',
      'Birch,Base,45.3,5.7,20',
      'Cedar,Shop,45.4,5.7,5',
    ].join('\n'),
  );
  expect(scenario.depots.map(({ name }) => name)).toEqual(['Yard', 'Port']);
  expect(scenario.stops.map(({ name }) => name)).toEqual(['Alder', 'Birch', 'Cedar']);
});

test.each([
  [
    'its values',
    'Village,Lat,Long,Population,,\nTotal,Female,Male,,,\n25,15,10,5.7012,45.1034,Alder',
  ],
  [
    'rows that lost a column',
    'Village,Lat,Long,Population,\n,,Male,Female,Total\n45.1034,5.7012,10,15,25',
  ],
  ['its lower row', 'Name,Lat,Lon\nNom,Longitude,Latitude\nAlder,5.7012,45.1034'],
  ['a lower row that says more', 'Site,Lat,Lon,\nName,Lon,Lat,Demand\nAlder,5.7012,45.1034,4'],
])('nothing comes in under a header whose upper row contradicts %s', async (_, file) => {
  const reading = await read(file);
  expect(reading.scenario.stops).toEqual([]);
  expect(blockingQuestions(reading)).toMatchObject([
    { topic: 'headerRow', options: [{ value: 1 }, { value: 2 }] },
  ]);
});

test('of two headers that disagree, the chosen one is read and the other is no stop', async () => {
  const file = 'Name,Lat,Lon\nNom,Longitude,Latitude\nAlder,5.7,45.1';
  expect(await read(file, { headerRow: 1 })).toMatchObject({
    problems: [],
    scenario: { stops: [{ lat: 5.7, lon: 45.1 }] },
  });
  expect(await read(file, { headerRow: 2 })).toMatchObject({
    problems: [],
    scenario: { stops: [{ lat: 45.1, lon: 5.7 }] },
  });
});

test.each([
  'Name,Lat,Lon\nNom,Latitude,Longitude\nAlder,45.1,5.7',
  'Name,Lat,Lon\nBirch,to follow,to follow\nAlder,45.1,5.7',
  'Name,Position,,Contact,\n,Lat,Lon,Name,Phone\nAlder,45.1,5.7,Desk,555 0100',
])('two rows of words that agree raise no question: %j', async (file) => {
  expect(await questionOf('headerRow', file)).toBeUndefined();
  expect((await read(file)).scenario.stops).toMatchObject([{ name: 'Alder', lat: 45.1, lon: 5.7 }]);
});
