import { describe, expect, test } from 'vitest';
import { AddressBook } from '../../src/addresses/address-book';
import { AddressCollector } from '../../src/addresses/collect';
import { findAddress } from '../../src/addresses/find-address';
import { decodeGazetteer } from '../../src/addresses/gazetteer';
import { isOneSlip, NameIndex } from '../../src/addresses/name-index';
import { suggest } from '../../src/addresses/suggest';
import { Random } from '../../src/solver/random';
import { elementsOf, kmOf } from '../roads/sketch';
import { TWO_TOWNS } from './two-towns';

function bookOf(sketch) {
  const elements = elementsOf(sketch);
  const nodes = elements.filter(({ type }) => type === 'node');
  const collector = new AddressCollector();
  for (const way of elements.filter(({ type }) => type === 'way')) collector.way(way);
  for (const node of nodes) collector.node(node);
  const wanted = new Set(collector.refs);
  const positionOf = (id) => {
    const node = wanted.has(id) && nodes.find((one) => one.id === id);
    return node ? [node.lon, node.lat] : null;
  };
  return new AddressBook(decodeGazetteer(collector.finish(positionOf)));
}

const book = bookOf(TWO_TOWNS);
const spot = ({ lon, lat, located }) => [
  located,
  ...kmOf([lon, lat]).map((km) => Number(km.toFixed(2)) + 0),
];

describe('an address that is found', () => {
  test.each([
    ['Avinguda del Príncep 12', 'house', 0.1, 0.01],
    ['12 AVINGUDA DEL PRINCEP', 'house', 0.1, 0.01],
    ['Av. Princep, 12, Norton', 'house', 0.1, 0.01],
    ['N1 4AB Norton princep 12', 'house', 0.1, 0.01],
    ['Avignuda del Princep 12', 'house', 0.1, 0.01],
    ['av. prnicep 12', 'house', 0.1, 0.01],
    ['Flat 3, 12 Avinguda del Princep, Nortn', 'house', 0.1, 0.01],
    ['Avinguda del Príncep 12, Norton, Northshire', 'house', 0.1, 0.01],
    ['Avinguda del Príncep ١٢', 'house', 0.1, 0.01],
    ['Avinguda del Príncep 20 bis', 'house', 0.3, 0.01],
    ['Avinguda del Príncep 33', 'house', 0.5, -0.01],
    ['1 Mill Lane, Norton', 'house', 0, 1],
    ['1 Mill Ln, Sutton', 'house', 10, 1],
    ['S2 9ZZ, 1 Mill Lane', 'house', 10, 1],
    ['Kerkstr. 4', 'house', 1.01, 2.01],
    ['Kerk straat 4', 'house', 1.01, 2.01],
    ['6 Pond Road', 'house', 2.08, 3],
    ['Avinguda del Príncep 14', 'street', 0.15, 0.01],
    ['Avinguda del Príncep 12b', 'street', 0.1, 0.01],
    ['St Anne’s Clinic', 'house', 0.5, 0.5],
    ['saint annes clinic, Norton', 'house', 0.5, 0.5],
    ['Sutton', 'place', 10, 0],
    ['Mitsamiuli', 'place', 20, 0],
    ['ميتساميولي', 'place', 20, 0],
    ['Newtown, Sutton', 'place', 12, 0],
  ])('%s', (address, ...expected) => {
    expect(spot(findAddress({ address }, book).found)).toEqual(expected);
  });

  test('the row’s name finds a facility or a village, but never a street', () => {
    const find = (query) => findAddress(query, book).found;
    expect(spot(find({ name: 'St Anne’s Clinic', address: 'Norton' }))).toEqual([
      'house',
      0.5,
      0.5,
    ]);
    expect(spot(find({ name: 'Mitsamiouli' }))).toEqual(['place', 20, 0]);
    expect(find({ name: 'Pond' })).toBeNull();
  });
});

test.each([
  ['1 Mill Lane', 'several', 2],
  ['Newtown', 'several', 2],
  ['Avinguda del Príncep 12, Sutton', 'other-town', 1],
  ['Avinguda del Príncep 12, Barcelona', 'other-town', 1],
  ['1 Mill Road, Norton', 'spelling', 1],
  ['1 Upper Mill Lane, Norton', 'spelling', 1],
  ['Kerkstraaf 99', 'spelling', 1],
  ['Rue Kerkstraaf 4', 'spelling', 1],
  ['900 Long Road', 'no-number', 2],
  ['4 Harbour Street, Sutton', 'no-street', 1],
  ['4 Harbour Street', 'nothing', 0],
  ['__proto__ constructor', 'nothing', 0],
  ['C/ ec 42', 'nothing', 0],
  ['', 'nothing', 0],
])('"%s" is not guessed', (address, doubt, count) => {
  const match = findAddress({ address }, book);
  expect([match.found, match.doubt, match.candidates.length]).toEqual([null, doubt, count]);
});

test('the beginning of a name brings suggestions, with the number that was typed', () => {
  expect(suggest('av prin 12', book)[0].label).toBe('Avinguda del Príncep 12, Norton');
  expect(suggest('mitsa', book).map(spot)).toEqual([['place', 20, 0]]);
});

test('the index finds just the keys that one edit of the text gives', () => {
  const random = new Random(1);
  const word = () =>
    Array.from({ length: 4 + random.below(4) }, () => 'abc'[random.below(3)]).join('');
  const keys = [...new Set(Array.from({ length: 600 }, word))];
  const index = new NameIndex();
  for (const key of keys) index.add(key, key);
  for (const typed of Array.from({ length: 200 }, word)) {
    const edits = new Set();
    for (let i = 0; i <= typed.length; i++) {
      const [head, tail] = [typed.slice(0, i), typed.slice(i)];
      for (const letter of ['', 'a', 'b', 'c'])
        edits.add(head + letter + tail).add(head + letter + tail.slice(1));
      if (tail.length > 1) edits.add(head + tail[1] + tail[0] + tail.slice(2));
    }
    const expected = keys.filter((key) => key !== typed && edits.has(key));
    expect(index.withSlip(typed).sort()).toEqual(expected.sort());
  }
  expect(isOneSlip('calle14', 'calle15')).toBe(false);
});
