import { expect, test, vi } from 'vitest';
import { lookUpAddresses } from '../../src/addresses/look-up';
import { inlineWorkers } from '../../src/workers/inline';
import { osmXml } from '../roads/sketch';
import { scratch } from '../roads/travel';
import { TWO_TOWNS } from './two-towns';

// The real list is made by the build.
vi.mock('../../src/maps/towns', async (original) => ({
  ...(await original()),
  townEntries: () =>
    [
      'Beira\tMZ\t530604\t34.839\t-19.844',
      'Beira\tES\t1200\t-2\t43',
      'Dondo\tMZ\t78648\t34.743\t-19.609',
      'Dondo\tAO\t2353\t14.43\t-9.69',
      'Chimoio\tMZ\t256936\t33.483\t-19.116',
      'Maputo\tMZ\t1191613\t32.583\t-25.966',
      'Lisala\tCD\t70087\t21.5\t2.1',
    ].map((value) => ({
      names: [value.split('\t')[0].toLowerCase()],
      importance: 0,
      value,
    })),
}));

async function lookUp(addresses, network, near?) {
  const queries = addresses.map((address) => ({ address }));
  const matches = await lookUpAddresses(queries, network, { workers: inlineWorkers() }, near);
  return matches.map(({ found, doubt }) => found?.label ?? doubt);
}

test('an extract is indexed as its roads are read, and the world’s towns fill its gaps', async () => {
  const addresses = ['Kerkstraat 4', '8 Pond Road', 'Lisala', 'Beira'];
  expect(await lookUp(addresses, scratch.write(osmXml(TWO_TOWNS)))).toEqual([
    'Kerkstraat 4, Norton',
    'Pond Road 8, Norton',
    'Lisala, Congo - Kinshasa',
    'far',
  ]);
});

test('with no extract, a town is certain only by its country or by a known place near it', async () => {
  const addresses = ['Beira', 'beira, Mozambique', '4 Rua Larga, Beira'];
  expect(await lookUp(addresses, null)).toEqual(['far', 'Beira, Mozambique', 'far']);
  expect(await lookUp(addresses, null, [[34.7, -19.6]])).toEqual([
    'Beira, Mozambique',
    'Beira, Mozambique',
    'no-street',
  ]);
});

test('a list of bare names says by itself where it is, if its names agree', async () => {
  expect(await lookUp(['Dondo', 'Beira', 'Chimoio', 'Chimoyo', 'Tica'], null)).toEqual([
    'Dondo, Mozambique',
    'Beira, Mozambique',
    'Chimoio, Mozambique',
    'spelling',
    'nothing',
  ]);
  expect(await lookUp(['Dondo', 'Beira', 'Lisala', 'Tica'], null)).toEqual([
    'far',
    'far',
    'far',
    'nothing',
  ]);
});

test('towns that lie far apart agree by their country, if nobody else has their names', async () => {
  expect(await lookUp(['Maputo', 'Chimoio'], null)).toEqual([
    'Maputo, Mozambique',
    'Chimoio, Mozambique',
  ]);
  expect(await lookUp(['Maputo', 'Lisala'], null)).toEqual(['far', 'far']);
});

test('a village is found by its own name within the town of its address', async () => {
  const queries = ['Dondo', 'Chimoio'].map((name) => ({ name, address: 'Beira, Mozambique' }));
  const matches = await lookUpAddresses(queries, null, { workers: inlineWorkers() });
  expect(matches.map(({ found }) => found.label)).toEqual([
    'Dondo, Mozambique',
    'Beira, Mozambique',
  ]);
});
