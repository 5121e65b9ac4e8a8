import { expect, test } from 'vitest';
import { attachTravel } from '../../src/formats/merge/travel';
import { blockingQuestions } from '../../src/formats/reading';
import { plan } from '../support/plan';
import { fixture, read } from './support';

const travelOf = async (text, choices = {}) => (await read(text, choices)).scenario.travel;

test('a square table keeps its directions, and a blank is no way', async () => {
  const { scenario, notes } = await read(fixture('times.csv'));
  expect(scenario.travel).toEqual({
    model: 'matrix',
    ids: ['d', 'v1', 'v2', 'v3'],
    minutes: [
      [0, 12.5, 20, 9],
      [14, 0, 25, 1100],
      [21, 26, 0, 30],
      [9, null, 31, 0],
    ],
  });
  expect(notes).toEqual([expect.stringContaining('no time for 1 leg')]);
});

test.each([
  ['rows in another order', 'min,a,b,c\nc,2,3,0\na,0,1,2\nb,1,0,3'],
  ['one triangle', 'min;a;b;c\na;-\nb;1;-\nc;2;3;-'],
  ['no corner', 'a,b,c\na,0,1,2\nb,1,0,3\nc,2,3,0'],
  ['seconds', 'Times in seconds\n,a,b,c\na,0,60,120\nb,60,0,180\nc,120,180,0'],
  ['capitals and totals', 'min,A,B,C,Total\na,0,1,2,3\nb,1,0,3,4\nc,2,3,0,5\nTotal,3,4,5,12'],
])('a table with %s', async (_, text) => {
  expect(await travelOf(text)).toEqual({
    model: 'matrix',
    ids: ['a', 'b', 'c'],
    minutes: [
      [0, 1, 2],
      [1, 0, 3],
      [2, 3, 0],
    ],
  });
});

test('a time that cannot be read is named, and distances are not taken for times', async () => {
  await expect(read('min,a,b,c\na,0,1,2\nb,1,0,far\nc,2,3,0')).rejects.toThrow(
    'Row 3: the time from “b” to “c”',
  );
  expect(blockingQuestions(await read('km,a,b\na,0,1\nb,1,0'))).toMatchObject([
    { topic: 'timeUnit' },
  ]);
});

test('links listed in both directions each keep their own time', async () => {
  expect((await travelOf('Origin,Destination,Time (h)\na,b,1\nb,a,2\na,c,0.5')).links).toEqual([
    { from: 'a', to: 'b', minutes: 60, oneWay: true },
    { from: 'b', to: 'a', minutes: 120, oneWay: true },
    { from: 'a', to: 'c', minutes: 30 },
  ]);
});

test('from and to beside a position are a window, not a link', async () => {
  expect((await read('x,y,from,to,duration\n1,2,09:00,10:00,5')).scenario.stops).toMatchObject([
    { opensAt: 60, dueBy: 120, serviceMinutes: 5 },
  ]);
});

test('links find their stops by id or name, and pass through the other places', async () => {
  const { scenario } = await read(fixture('valley.soonest'));
  expect(attachTravel(scenario, await travelOf(fixture('links.csv')))).toEqual([
    expect.stringContaining('“bridge”'),
  ]);
  const { routes } = await plan({ ...scenario, stops: [scenario.stops[1]] }, { method: 'nn' });
  expect(routes[0].stops).toMatchObject([{ id: 'v2', arrival: 25, via: ['bridge'] }]);
});

test.each([
  ['after an empty column', ',minutes,a,b\n,a,0,5\n,b,7,0'],
  ['in the last column', 'a,b,minutes\n0,5,a\n7,0,b'],
])('a square table may name its places %s', async (_, text) => {
  expect(await travelOf(text)).toEqual({
    model: 'matrix',
    ids: ['a', 'b'],
    minutes: [
      [0, 5],
      [7, 0],
    ],
  });
});

test('a place that is typed in two ways is one place, unless the planner says otherwise', async () => {
  const text = 'from,to,minutes\nYard,Bridge,5\nBRIDGE.,Peña,7\nYard,Pena,3\nYard,a,1\nYard,A,2';
  const placesOf = ({ scenario }) => scenario.stops.map(({ id }) => id);
  const reading = await read(text);
  expect(placesOf(reading)).toEqual(['Yard', 'Bridge', 'Peña', 'Pena', 'a', 'A']);
  expect(reading.questions).toMatchObject([{ topic: 'merge', value: true }]);
  expect(reading.notes).toEqual([
    expect.stringContaining('“Peña” and “Pena”'),
    expect.stringContaining('“a” and “A”'),
  ]);
  expect(placesOf(await read(text, { merge: false }))).toContain('BRIDGE.');
});
