import { expect, test } from 'vitest';
import { read, stopsOf, withColumns } from '../support';
import { misread, pluck } from './support';

test.each([
  ['name-id-a.csv', ['XX0101', 'XX0102', 'XX0201']],
  ['name-id-c.csv', ['379', '412', '518']],
])('%s', async (name, ids) => {
  expect(await pluck(misread(name), 'name')).toEqual(['Alder', 'Birch', 'Cedar']);
  expect(await pluck(misread(name), 'id')).toEqual(ids);
});

test('contact-a.csv', async () => {
  expect((await stopsOf(misread('contact-a.csv')))[0]).toMatchObject({
    address: '1 Mill Lane',
    contact: 'Gate desk',
    phone: '555-0101',
    notes: 'Side door',
  });
});

test('kml-comment-a.kml', async () => {
  expect(await pluck(misread('kml-comment-a.kml'), 'notes')).toEqual(['Side door', 'Ring twice']);
});

test('an address in several cells is put together, and an e-mail address is none', async () => {
  const [stop] = await stopsOf(
    withColumns(
      'Street,No,Postcode,Town,Email address,Contact',
      'Mill Lane,4,AB1 2CD,Norton,a@b.example,555 0101',
    ),
  );
  expect(stop).toMatchObject({
    address: 'Mill Lane 4, AB1 2CD, Norton',
    phone: '555 0101',
    details: { 'Email address': 'a@b.example' },
  });
});

test.each([
  ['Province,Commune', ['North,Alder', 'North,Birch', 'South,Cedar'], { name: 'Alder' }],
  ['Store #,Store,Area code', ['379,Alder,212', '412,Birch,213'], { id: '379', name: 'Alder' }],
  ['Company,Tax ID,PIN code', ['Alder,T1,110001', 'Birch,T2,110002'], { id: 'Alder' }],
  [
    'Klantnummer,Naam,Telefoonnummer',
    ['7,Alder,0612345678'],
    { id: '7', name: 'Alder', phone: '0612345678' },
  ],
])('%s', async (header, rows, first) => {
  const lines = rows.map((row, i) => `45.${i + 1},5.7,${row}`);
  expect((await stopsOf([`lat,lon,${header}`, ...lines].join('\n')))[0]).toMatchObject(first);
});

test('a list with no header loses no row to one', async () => {
  const stopsIn = async (text) => (await read(text, {}, { looksUp: 'always' })).scenario.stops;
  expect(await stopsIn('Dondo\nBuzi')).toMatchObject([{ name: 'Dondo' }, { name: 'Buzi' }]);
  expect(await stopsIn('Alder,1 Mill Lane,Norton\nBirch,2 Pond Road,Sutton')).toMatchObject([
    { name: 'Alder', address: '1 Mill Lane, Norton' },
    { name: 'Birch', address: '2 Pond Road, Sutton' },
  ]);
});
