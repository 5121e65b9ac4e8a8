import { expect, test } from 'vitest';
import { questionOf, read, stopsOf, withColumns } from '../support';
import { misread, pluck, windowsOf } from './support';

const [NONE, _] = [[undefined, undefined], undefined];

// prettier-ignore
test.each([
  ['survey-times-a.csv', [NONE, NONE, NONE]],
  ['false-field-a.csv', [NONE, NONE, NONE]],
  ['false-field-d.csv', [NONE, NONE, NONE]],
  ['bare-clock-a.csv', [[0, 240], [60, 540], [300, 600]]],
  ['no-pm-a.csv', [[60, 540], [30, 510], [120, 360]]],
  ['hours-ignored-a.csv', [[0, 240], [360, 600], [60, 180]]],
  ['hours-ignored-c.csv', [[60, 600], [60, 780], [120, 480]]],
  ['hours-drop-a.csv', [NONE, [0, 600], [60, 540]]],
  ['hours-drop-c.csv', [[_, 240], [_, 120], [_, 210]]],
])('%s', async (name, windows) => {
  expect(await windowsOf(misread(name))).toEqual(windows);
  expect((await read(misread(name))).problems).toEqual([]);
});

// prettier-ignore
test.each([
  ['9am - 5pm', [60, 540]],
  ['1-5pm', [300, 540]],
  ['9h-12h30', [60, 270]],
  ['0900-1700', [60, 540]],
  ['from 9 to noon', [60, 240]],
  ['after 14:00', [360, _]],
  ['22:00-02:00', [840, 1080]],
  ['11:00-02:00', [180, 1080]],
  ['11am-2am', [180, 1080]],
  ['00:00-24:00', NONE],
  ['8-12, 14-18', [[0, 240], [360, 600]]],
  ['8-12 & 2-6', [[0, 240], [360, 600]]],
  ['Mo-Fr 08:00-12:00,13:00-17:30; Sa 08:00-12:00; PH off', [[0, 240], [300, 570]]],
  ['Monday to Friday 9am-5pm', [60, 540]],
  ['Weekdays 9 till 5', [60, 540]],
  ['between 9 and 11', [60, 180]],
  ['morning', [_, 240]],
  ['PM', [240, _]],
  ['Mo-Sa 09:00+', [60, _]],
  ['L-V 9:00-14:00', [60, 360]],
  ['du lundi au vendredi de 9h à 17h', [60, 540]],
  ['Mo-Do 8-18 Uhr', [0, 600]],
  ['ma-vr 09:00 tot 17:00', [60, 540]],
  ['seg-sex 8h às 17h', [0, 540]],
  ['с 9 до 18', [60, 600]],
  ['Mon-Fri 9-5, Sat 10-2', [60, 540]],
  ['Sa-Mo 10:00-11:00', [120, 180]],
  ['Mo,We 10:00-11:00; Tu off', [120, 180]],
])('opening hours of %j', async (hours, window) => {
  expect(await windowsOf(withColumns('Opening hours', `"${hours}"`))).toEqual([window]);
});

test('hours by weekday are those of the plan’s date, and without one the day is asked for', async () => {
  const file = misread('hours-ignored-c.csv');
  expect(await questionOf('weekday', file)).toMatchObject({ value: 'mon', answered: false });
  expect((await windowsOf(file, { start: '2026-03-21 08:00' }))[0]).toEqual([60, 300]);
  const sunday = await read(file, { weekday: 'sun' });
  expect(sunday.scenario.stops.map(({ skip }) => skip)).toEqual([true, _, true]);
  expect(sunday.problems.map(({ cause }) => cause)).toEqual(
    Array(2).fill(expect.stringContaining('closed on this day')),
  );
});

test('in a plan of several days, opening hours repeat', async () => {
  const { scenario } = await read(withColumns('Opening hours', '9-17'), {}, { days: 3 });
  expect(scenario.stops[0]).toMatchObject({ hours: [[60, 540]] });
  expect(scenario.stops[0]).not.toHaveProperty('dueBy');
});

test('bare numbers are hours only after a question, and never under the scenario’s own names', async () => {
  const file = misread('bare-clock-a.csv');
  expect(await questionOf('bareTimes', file)).toMatchObject({ value: 'clock' });
  expect((await windowsOf(file, { bareTimes: 'minutes' }))[0]).toEqual([8, 12]);
  expect(await windowsOf(withColumns('opensAt,dueBy', '8,12'))).toEqual([[8, 12]]);
  expect(await windowsOf(withColumns('Open,Close', '830,1700'))).toEqual([[30, 540]]);
  expect(await windowsOf(withColumns('Open,Close', '9,5'))).toEqual([[60, 540]]);
  expect(await windowsOf(withColumns('Ready time,Due date', '30,200'))).toEqual([[30, 200]]);
});

test.each([
  ['start,end', '2025-04-02 10:12,2025-04-02 10:19'],
  ['Opening date', '1998-03-01', '2011-07-15'],
  ['Invoice due', '2026-03-22', '2026-03-25'],
  ['Latest population', '120', '80'],
  ['Due (EUR)', '120', '80'],
  ['Start,End', '1998,2004'],
  ['Years of service', '12', '3'],
  ['Open', 'yes', 'no'],
  ['Due', '120.50', '35.00'],
  ['Amount', '120.50', '35.00'],
  ['Start,End,Enumerator', '10:15,10:45,E1'],
  ['start,end,duration,_uuid', '2025-04-02 10:15,2025-04-02 10:45,30,a1'],
  ['Duration (months)', '12', '3'],
  ['Age range', '8-12', '9-17'],
])('%s is no rule', async (header, ...rows) => {
  for (const stop of await stopsOf(withColumns(header, ...rows)))
    expect(Object.keys(stop)).not.toContainEqual(
      expect.stringMatching(/opensAt|dueBy|hours|service|demand/),
    );
});

test.each([
  ['Delivery from,Delivery to', '09:00,17:00'],
  ['Deliver after,Deliver before', '9am,5pm'],
  ['Hora inicio,Hora fin', '09:00,17:00'],
  ['Von,Bis', '9 Uhr,17 Uhr'],
  ['Open (h),Close (h)', '9,17'],
  ['Open,Close', '0.375,0.708333333'],
  ['Trading hours', '9-5'],
  ['Openingstijden', '9.00-17.00'],
])('%s of %s is nine to five', async (header, row) => {
  expect(await windowsOf(withColumns(header, row))).toEqual([[60, 540]]);
});

test('a deadline of 2:00 is in the afternoon, unless the column has a 24-hour clock', async () => {
  expect(await pluck(withColumns('Needed by', '2:00', '11:00'), 'dueBy')).toEqual([360, 180]);
  const { scenario } = await read(withColumns('Needed by', '2:00', '23:00'));
  expect(scenario).toMatchObject({ startTime: '00:00', stops: [{ dueBy: 120 }, { dueBy: 1380 }] });
});

test.each([
  ['a row of sums', ['8,12', '9,17', '13,18'], '\nTotal,,,30,47', 0],
  ['one mistyped cell', ['8,12', '9,17', '13,81'], '', 1],
  ['a row of dashes', ['8,12', '9,17'], '\n,-,-,-,-', 0],
])('%s does not change how a column is read', async (_name, rows, more, problems) => {
  const file = withColumns('Open,Close', ...rows) + more;
  expect((await windowsOf(file))[1]).toEqual([60, 540]);
  expect((await read(file)).problems).toHaveLength(problems);
});

test('the dates of the latest visits are no deadlines, and those of the latest arrivals are', async () => {
  const sheet = (header) =>
    `Name,Lat,Lon,${header}\nAlder,45.1,5.7,2026-03-02 10:00\nBirch,45.2,5.8,2026-03-02 11:30`;
  expect(await pluck(sheet('Latest visit'), 'dueBy')).toEqual([_, _]);
  expect(await pluck(sheet('Latest arrival'), 'dueBy')).toEqual([120, 210]);
});

// prettier-ignore
const SPLIT_DAYS = [[[0, 240], [360, 600]], [60, 300], [420, 540], [0, 600]];

test.each([
  [
    'Open,Close,Open 2,Close 2',
    '08:00,12:00,14:00,18:00',
    '09:00,13:00,,',
    ',,15:00,17:00',
    '08:00,,,18:00',
  ],
  ['Opens,Closes,Opens,Closes', '8,12,2,6', '9,1,,', ',,15,17', '8,,,18'],
  [
    'PM close,PM open,AM close,AM open',
    '6 pm,2 pm,noon,8 am',
    ',,1 pm,9 am',
    '5 pm,3 pm,,',
    '6 pm,,,8 am',
  ],
])('%s are two periods of one day', async (header, ...rows) => {
  expect(await windowsOf(withColumns(header, ...rows))).toEqual(SPLIT_DAYS);
});

test('a stop may be open only in the morning, and another only in the afternoon', async () => {
  const file = withColumns('Open PM,Close PM,Open AM,Close AM', '14:00,18:00,,', ',,08:00,12:00');
  expect(await windowsOf(file)).toEqual([
    [360, 600],
    [0, 240],
  ]);
});

test.each([
  ['Sat open,Sat close', '14:00,16:00'],
  ['Open 2,Close 2', '09:00,13:00'],
])('%s of %s do not continue a day of 08:00 to 12:00', async (header, cells) => {
  expect(await windowsOf(withColumns(`Open,Close,${header}`, `08:00,12:00,${cells}`))).toEqual([
    [0, 240],
  ]);
});

test('times that name a zone count from the start on that clock, which is said', async () => {
  const { scenario, notes } = await read(
    withColumns('Due by', '2026-03-22T11:00+05:30', '2026-03-22T11:00Z'),
  );
  expect(scenario.stops.map(({ dueBy }) => dueBy)).toEqual([180, 510]);
  expect(notes).toEqual([expect.stringContaining('UTC+05:30')]);
});
