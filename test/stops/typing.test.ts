import { describe, expect, test } from 'vitest';
import {
  clockCodec,
  distanceCodec,
  numberCodec,
  timeOfDayCodec,
} from '../../renderer/fields/codecs';
import { copiedText, pasteOver } from '../../renderer/grid/clipboard';
import { curveOf, formOf } from '../../renderer/setup/curve-form';
import { SHAPES, shapeOf } from '../../renderer/setup/curve-shapes';
import { placeColumns } from '../../renderer/stops/place-columns';
import { tableShapeOf } from '../../renderer/stops/table-shape';
import { createFormat } from '../../src/display/format';
import { newScenario } from '../../src/editing/new-scenario';
import { curveAt } from '../../src/model/curve';

const formatFor = (locale, units = 'km') => createFormat({ locale, units, clock: '24' });
const format = formatFor('en');

describe('cells', () => {
  test('times are typed by the clock and kept as minutes after the start', () => {
    const codec = clockCodec(format, '08:00');
    expect(
      ['9:30', '2 pm', '02:00 +1 d', '+90', '+2 h'].map((text) => codec.read(text, '.')),
    ).toEqual([90, 360, 1080, 90, 120]);
    for (const minutes of [0, 959, 960, 4000])
      expect(codec.read(codec.write(minutes), '.')).toBe(minutes);
  });

  test('a time that could mean two things is asked about', () => {
    const { read } = clockCodec(format, '08:00');
    expect(() => read('07:00', '.')).toThrow('For the next day, type “07:00 +1 d”');
    expect(() => read('9', '.')).toThrow('Type a time such as 14:30');
  });

  test('numbers are written the local way, and speeds in the chosen unit', () => {
    const german = numberCodec(formatFor('de'));
    expect(german.write(1.125)).toBe('1,125');
    expect(german.read('1,125', ',')).toBe(1.125);
    const speed = distanceCodec(formatFor('en', 'miles'));
    expect(speed.read('50', '.')).toBeCloseTo(80.467);
    expect(speed.write(speed.read('50', '.'))).toBe('50');
  });
});

describe('pasting', () => {
  const columns = placeColumns({
    ...tableShapeOf(newScenario('relief')),
    surface: 'globe',
    format,
  }).slice(0, 4);
  const rows = [
    { key: 'v1', list: ['stops'], index: 0, item: {} },
    { key: 'v2', list: ['stops'], index: 1, item: {}, prompt: 'New' },
  ];
  const pasted = (text, from = 0) =>
    pasteOver(text, { rows, columns: columns.slice(from), mark: '.' });
  const cells = (text, from) =>
    pasted(text, from).entries.map(({ row, column, text }) => `${row.index} ${column.key} ${text}`);

  test('lays cells over cells, and goes on into new rows', () => {
    expect(cells('1\t2\r\n3\t4\r\n\t\r\n5\t6\r\n', 2)).toEqual([
      '0 lon 1',
      '0 weight 2',
      '1 lon 3',
      '1 weight 4',
      '2 lon 5',
      '2 weight 6',
    ]);
  });

  test('parts a position that was copied from a web map', () => {
    expect(cells('42.5069, 1.5212', 1)).toEqual(['0 lat 42.5069', '0 lon 1.5212']);
    expect(cells('42,5', 1)).toEqual(['0 lat 42,5']);
  });

  test('keeps an odd bad cell, to be fixed in place', () => {
    expect(cells('1\nn/a\n3', 3)).toContain('1 weight n/a');
  });

  test('takes the decimal mark from the numbers that prove it', () => {
    expect(pasted('1,250\n0,5', 3).mark).toBe(',');
    expect(pasted('1,250\n7', 3).mark).toBe('.');
  });

  test.each([
    ['a header row', 'Village\tLat\tLon\nOrdino\t42\t1\nCanillo\t42\t2'],
    ['a lone header', 'Name\nOrdino'],
    ['more columns than the grid has', 'Ordino\t42\t1\t5\t700'],
    ['columns in another order', 'Ordino\t110\t183\nCanillo\t157\t151'],
    ['comma-separated text', 'Ordino,42,1\nCanillo,42,2'],
    ['both decimal marks', 'a\t1.5\t1,5\t1,250'],
  ])('leaves %s to the importer', (_, text) => {
    expect(pasted(text)).toBeNull();
  });

  test('a copied name is no formula in a spreadsheet, and comes back as it was', () => {
    const text = copiedText([['=1+1 "x"\ty', '-19.8']], columns);
    expect(text).toBe(`"'=1+1 ""x""\ty"\t-19.8`);
    expect(cells(text)).toEqual(['0 name =1+1 "x"\ty', '0 lat -19.8']);
  });
});

describe('loss curves', () => {
  test.each(Object.entries(SHAPES))('%s reads back from its form', (shape, { example }) => {
    expect(shapeOf(example)).toBe(shape);
    expect(curveOf(formOf(example, format), format)).toEqual(example);
  });

  test('a shelf life loses nothing until it ends', () => {
    const curve = curveOf({ shape: 'shelfLife', texts: ['2 h'] }, format);
    expect([curveAt(curve, 120), curveAt(curve, 121)]).toEqual([0, 1]);
  });

  test('a curve that falls is refused', () => {
    expect(() => curveOf({ shape: 'points', texts: ['0', '5', '60', '1'] }, format)).toThrow(
      'never fall',
    );
  });
});

test.each([
  ['12', 'en-GB', ['12:00 am', '12:30 pm', '11:59 pm']],
  ['24', 'en-US', ['00:00', '12:30', '23:59']],
  ['auto', 'ar-EG', ['12:00 am', '12:30 pm', '11:59 pm']],
  ['auto', 'de-DE', ['00:00', '12:30', '23:59']],
])('with the clock %s in %s, times are written so and read back', (clock, locale, texts) => {
  const chosen = createFormat({ units: 'km', clock, locale });
  const times = ['00:00', '12:30', '23:59'];
  expect(times.map(timeOfDayCodec(chosen).write)).toEqual(texts);
  expect(texts.map(timeOfDayCodec(chosen).read)).toEqual(times);
  const { read, write } = clockCodec(chosen, '08:00');
  for (let minutes = 0; minutes < 3000; minutes += 7)
    expect(read(write(minutes), '.')).toBe(minutes);
});
