import { describe, expect, test } from 'vitest';
import { blockingQuestions } from '../../src/formats/reading';
import { questionOf, read, stopsOf } from './support';

const weightsOf = async (text, choices = {}) =>
  (await stopsOf(text, choices)).map(({ weight }) => weight);

describe('swapped coordinates', () => {
  test('are put right where the latitudes are impossible', async () => {
    const text = 'lat,lon\n125.4,8.9\n125.2,9.0';
    expect(await questionOf('swap', text)).toMatchObject({ value: true });
    expect((await stopsOf(text))[0]).toMatchObject({ lat: 8.9, lon: 125.4 });
  });

  test('are pointed out, but kept, where the points fall in the sea', async () => {
    const text = 'lat,lon\n34.81,-19.72\n34.59,-19.50';
    expect(await questionOf('swap', text)).toMatchObject({ value: false });
    expect((await stopsOf(text, { swap: true }))[0]).toMatchObject({ lat: -19.72, lon: 34.81 });
  });

  test('are not suspected of a town on the coast', async () => {
    expect(await questionOf('swap', 'lat,lon\n2.03,45.34\n2.04,45.36')).toBeUndefined();
  });
});

test('points at 0,0 or far from the rest are named, and can be left out', async () => {
  const text =
    'name,lat,lon\nA,42.5,1.5\nB,42.6,1.6\nC,42.4,1.4\nD,42.5,1.7\nNull,0,0\nFlipped,1.5,42.5';
  const { scenario, problems } = await read(text);
  expect(scenario.stops).toHaveLength(6);
  expect(problems).toMatchObject([
    { row: 6, cause: expect.stringContaining('0,0') },
    { row: 7, cause: expect.stringMatching(/far from the rest.*swapped/) },
  ]);
  expect(await stopsOf(text, { dropStrays: true })).toHaveLength(4);
});

test('islands on both sides of 180° are not far apart', async () => {
  expect(
    (await read('lat,lon\n-16.8,179.9\n-16.7,179.8\n-16.9,179.7\n-16.8,-179.9')).problems,
  ).toEqual([]);
});

test('stops at one position can be merged, unless their rules differ', async () => {
  const text = 'name,x,y,weight,demand,due\nA,1,1,2,10,\nB,1,1,3,5,\nC,1,1,4,1,60';
  expect(await questionOf('merge', text)).toMatchObject({ value: false });
  expect(await stopsOf(text, { merge: true })).toMatchObject([
    { name: 'A; B', weight: 5, demand: 15 },
    { name: 'C', weight: 4 },
  ]);
});

describe('a number that could be read two ways', () => {
  test('needs an answer when nothing in the file settles it', async () => {
    const text = 'x\ty\tweight\n1\t2\t1,234\n3\t4\t5';
    expect(blockingQuestions(await read(text))).toMatchObject([
      { topic: 'decimal', text: expect.stringContaining('1234 or 1.234') },
    ]);
    expect(await weightsOf(text, { decimal: ',' })).toEqual([1.234, 5]);
    expect(await weightsOf(text, { decimal: '.' })).toEqual([1234, 5]);
  });

  test('follows the other columns, and says so', async () => {
    const text = 'lat;lon;weight\n42,5;1,5;1.234';
    expect(await weightsOf(text)).toEqual([1234]);
    expect(await questionOf('decimal', text)).toMatchObject({ value: ',' });
  });

  test('is settled by its own column', async () => {
    const text = 'x;y;weight\n1;2;1,234\n3;4;0,5';
    expect(await weightsOf(text)).toEqual([1.234, 0.5]);
    expect(await questionOf('decimal', text)).toBeUndefined();
  });
});

describe('weights', () => {
  test('of several columns the latest is used, and another can be chosen', async () => {
    const text = 'x,y,pop_2001,pop_2011\n1,2,30,40';
    expect(await questionOf('columns', text)).toMatchObject({ field: 'weight', value: 'pop_2011' });
    expect(await weightsOf(text, { columns: { weight: 'POP_2001' } })).toEqual([30]);
    expect(await weightsOf(text, { columns: { weight: null } })).toEqual([1]);
    await expect(read(text, { columns: { weight: 'size' } })).rejects.toThrow(
      'There is no column “size”. The columns are “x”',
    );
  });

  test('that are blank are asked about, and a rare 0 is meant', async () => {
    const text = 'x,y,weight\n1,1,\n2,2,0\n3,3,4\n4,4,6';
    expect(await questionOf('defaultWeight', text)).toMatchObject({ value: 1 });
    expect(await weightsOf(text, { defaultWeight: 9 })).toEqual([9, 0, 4, 6]);
  });

  test('that are mostly 0 are asked about', async () => {
    const text = 'x,y,population\n1,1,0\n2,2,0\n3,3,4';
    expect((await questionOf('defaultWeight', text)).text).toContain('0 in 2 rows of 3');
    expect(await weightsOf(text)).toEqual([0, 0, 4]);
    expect(await weightsOf(text, { defaultWeight: 9 })).toEqual([9, 9, 4]);
  });
});

describe('coordinates in metres', () => {
  // A zone's central meridian is at 500 km east, and a degree of latitude there is about 110.5 km.
  test.each([
    ['Easting (UTM 36S),Northing\n500000,10000000', 0, 33],
    ['Sites in EPSG:32631\n\nx,y\n500000,110530', 1, 3],
    ['x,y,UTM zone\n500000,3873043,37S', 35, 39],
    ['id,geom\na,SRID=3857;POINT(111319.49 111325.14)', 1, 1],
  ])('are converted where their system is declared: %j', async (text, lat, lon) => {
    expect((await stopsOf(text))[0]).toMatchObject({
      lat: expect.closeTo(lat, 3),
      lon: expect.closeTo(lon, 3),
    });
  });

  test('may name a zone in each row', async () => {
    const stops = await stopsOf('x,y,zone\n500000,500000,31N\n500000,500000,32N');
    expect(stops.map(({ lon }) => lon)).toEqual([3, 9]);
  });

  test('need an answer otherwise', async () => {
    const text = 'x,y\n500000,110530';
    expect(blockingQuestions(await read(text))).toMatchObject([{ topic: 'crs' }]);
    expect(blockingQuestions(await read(text, { crs: 'EPSG:1234' }))).toMatchObject([
      { topic: 'crs' },
    ]);
    expect((await stopsOf(text, { crs: '31N' }))[0].lon).toBe(3);
    expect((await stopsOf(text, { crs: 'm' }))[0]).toMatchObject({ x: 500, y: 110.53 });
  });
});

test('X and Y are km on a grid, unless they look like degrees', async () => {
  expect(await read('x,y\n10,20\n60.5,80')).toMatchObject({
    questions: [],
    scenario: { stops: [{ x: 10 }, { x: 60.5 }] },
  });
  const text = 'X,Y\n34.81947,-19.72488\n34.84722,-19.74619';
  expect(await questionOf('crs', text)).toMatchObject({ value: 'degrees' });
  expect((await stopsOf(text, { crs: 'km' }))[0].x).toBe(34.81947);
});

describe('the depot', () => {
  const text =
    'id,name,lat,lon,type\na,Yard,42.5,1.5,Warehouse\nb,Ordino,42.6,1.6,village\nc,Canillo,42.7,1.7,village\ne,Encamp,42.7,1.6,village';
  const depotsOf = async (depots) => (await read(text, { depots })).scenario.depots;

  test('comes from a type column, a name or a position', async () => {
    expect(await depotsOf(undefined)).toMatchObject([{ id: 'a' }]);
    expect(await depotsOf(['ordino'])).toEqual([{ id: 'b', name: 'Ordino', lat: 42.6, lon: 1.6 }]);
    expect(await depotsOf(['42.4,1.4'])).toEqual([{ id: 'depot', lat: 42.4, lon: 1.4 }]);
    await expect(depotsOf(['95,1'])).rejects.toThrow('between -90 and 90');
  });

  test('is pointed out when its coordinates look swapped', async () => {
    expect((await read(text, { depots: ['1.5,42.5'] })).notes).toContainEqual(
      expect.stringContaining('look swapped'),
    );
  });
});
