import { expect, test } from 'vitest';
import { phoneLink } from '../../src/sheets/links';
import { stopsOf } from '../formats/support';
import { print, shops } from './support';

test('the phone page has a way to each stop and a number to dial, and loads nothing', async () => {
  const html = await print(shops(1), { page: 'phone' });
  expect(html.match(/(?<=href=")[^"]*/g)).toEqual([
    'https://www.google.com/maps/dir/?api=1&#38;destination=42.51000,1.52000',
    'geo:42.51000,1.52000',
    'tel:555010',
    'https://www.google.com/maps/dir/?api=1&#38;destination=42.50000,1.50000',
    'geo:42.50000,1.50000',
  ]);
  expect(html).not.toMatch(/<script|src=|url\(/);
});

test('the message says the same in plain text', async () => {
  const text = await print(shops(1), { page: 'message' });
  expect(text.replaceAll('\u00a0', ' ')).toContain(
    [
      '1. Shop 1 · 08:02–08:09',
      'Carrer Major 1 · 555-010',
      '3 crates',
      'Hake ×2, Milk ×1',
      'Back door',
      'https://www.google.com/maps/dir/?api=1&destination=42.51000,1.52000',
    ].join('\n'),
  );
});

test('a vehicle’s GPX file has its own calls that are left, and no others', async () => {
  const json = shops(3, { count: 2 });
  json.stops.forEach((stop, i) => (stop.pin = { vehicle: i < 2 ? 'van-1' : 'van-2' }));
  json.progress = { now: 15, done: [{ stop: 'c1', vehicle: 'van-1', arrival: 2 }] };
  const stops = await stopsOf(await print(json, { page: 'gpx', vehicles: ['van-1'] }));
  expect(stops.map(({ name }) => name)).toEqual(['2. Shop 2', 'Back at dairy']);
});

test.each([
  ['+258 (0)84 123-4567', 'tel:+258841234567'],
  ['(020) 7946 0000 ext. 12', 'tel:02079460000'],
  ['555-0101 / 555-0102', 'tel:5550101'],
  ['Mobile: ٠١٢٣٤٥', 'tel:012345'],
  ['555"><a href="x', 'tel:555'],
  ['*21*5550101#', null],
  ['ask at the school', null],
  ['5550101 5550102 5550103', null],
])('the phone “%s” is dialled as %s', (phone, link) => {
  expect(phoneLink({ id: 'a', phone })).toBe(link);
});
