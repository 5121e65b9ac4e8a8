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
