import { describe, expect, test } from 'vitest';
import {
  parseClock,
  parseDegrees,
  parseDuration,
  parseNumber,
  parsePosition,
} from '../../src/formats/values';
import { isoDateText, parseMoment } from '../../src/formats/values/date';

describe('numbers', () => {
  test.each([
    ['12', 12],
    ['-0.5', -0.5],
    ['.5', 0.5],
    ['1e3', 1000],
    ['12,5', 12.5],
    ['0,125', 0.125],
    ['1,234.5', 1234.5],
    ['1.234,5', 1234.5],
    ['1\u202f234,5', 1234.5],
    ["1'234", 1234],
    ['1,00,000', 100_000],
    ['1.234.567', 1_234_567],
    ['1/4', 0.25],
    ['1 1/2', 1.5],
    ['1½', 1.5],
    ['25%', 0.25],
    ['1.1 %', 0.011],
    ['$1,200.50', 1200.5],
    ['12 €', 12],
    ['−3', -3],
    ['１２', 12],
    ['١٢٫٥', 12.5],
    ['१२', 12],
  ])('%s is %d', (text, value) => expect(parseNumber(text)).toBe(value));

  test.each([
    '',
    '-',
    'abc',
    '1.2.3',
    '12,34,5',
    '1/0',
    '0x10',
    'Infinity',
    '1e999',
    '3 4',
    '1\n2',
  ])('%j is none', (text) => expect(parseNumber(text)).toBeNull());

  test('the preferred mark settles only what is in doubt', () => {
    expect([parseNumber('1,234', '.'), parseNumber('1,234', ',')]).toEqual([1234, 1.234]);
    expect(parseNumber('1.5', ',')).toBe(1.5);
  });
});

describe('positions', () => {
  test.each([
    '-19.82',
    '-19,82',
    '19.82 S',
    'S19.82',
    `19°49'12"S`,
    '19° 49′ 12″ S',
    "19°49.2'S",
    '-19 49 12',
    '19:49:12S',
    '19d49m12s S',
    `19º49’12’’ S`,
  ])('%s is 19.82° south', (text) => expect(parseDegrees(text, 'lat')).toBeCloseTo(-19.82, 9));

  test.each(['19.82 E', `19°75'`, '-19 N', '19.5°30', 'north'])('%s is no latitude', (text) =>
    expect(parseDegrees(text, 'lat')).toBeNull(),
  );

  test.each([
    '42.5, -1.25',
    '42.5,-1.25',
    '42.5 -1.25',
    '42,5; -1,25',
    '42,5 -1,25',
    '(42.5, -1.25)',
    `42°30'N 1°15'W`,
    `1°15'O, 42°30'N`,
    '42.5N1.25W',
    'N 42 30 W 1 15',
    'POINT (-1.25 42.5)',
    'point z(-1.25 42.5 900)',
    '42.5 -1.25 900.0 4.5',
  ])('%s in one cell', (text) => expect(parsePosition(text)).toEqual({ lat: 42.5, lon: -1.25 }));

  test.each(['95, 1', '1,2,3', '42.5', 'POINT EMPTY'])('%s is no position', (text) =>
    expect(parsePosition(text)).toBeNull(),
  );
});

describe('times', () => {
  test.each([
    ['8:30', 510],
    ['08:30:30', 510.5],
    ['8h30', 510],
    ['8h', 480],
    ['8.30 pm', 1230],
    ['12 AM', 0],
    ['24:00', 1440],
    ['8', null],
    ['25:00', null],
    ['13 pm', null],
  ])('the clock time %s', (text, minutes) => expect(parseClock(text)).toBe(minutes));

  test.each([
    ['90', 90],
    ['90 min', 90],
    ['1.5 h', 90],
    ['1h30', 90],
    ['1:30', 90],
    ['soon', null],
  ])('the duration %s', (text, minutes) => expect(parseDuration(text)).toBe(minutes));

  test.each([
    '2026-03-22T08:30:00Z',
    '2026/3/22 8:30',
    '22/03/2026 08:30',
    '22.03.26 8:30',
    '22 Mar 2026, 8:30 am',
    'March 22, 2026 08:30',
    '2026年3月22日8時30分',
  ])('the moment %s', (text) => {
    const { day, clock } = parseMoment(text, 'dmy');
    expect([isoDateText(day), clock]).toEqual(['2026-03-22', 510]);
  });

  test('a date that does not exist is none', () =>
    expect(parseMoment('30/02/2026', 'dmy')).toBeNull());
});
