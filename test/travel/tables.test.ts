import { describe, expect, test } from 'vitest';
import { MAX_TABLE_PLACES } from '../../src/model/limits';
import { Random } from '../../src/solver/random';
import { audit } from '../support/brute-force';
import { plan } from '../support/plan';
import { randomScenario } from '../support/random-scenario';

const planOn = (travel, stops = ['a', 'b']) =>
  plan({ depots: [{ id: 'depot' }], stops: stops.map((id) => ({ id })), travel }, { method: 'nn' });
const link = (from, to, minutes, more = {}) => ({ from, to, minutes, ...more });

describe('a matrix', () => {
  const matrix = {
    model: 'matrix',
    ids: ['b', 'depot', 'a'],
    minutes: [
      [0, 7, 50],
      [6, 0, 5],
      [50, 4, 0],
    ],
  };

  test('is closed under shortest paths, and shows what is passed', async () => {
    const km = matrix.minutes.map((row) => row.map((minutes) => 2 * minutes));
    const { routes, kmEstimated } = await planOn({ ...matrix, km });
    expect(routes[0].stops).toMatchObject([
      { id: 'a', arrival: 5, km: 10 },
      { id: 'b', arrival: 15, km: 20, via: ['depot'] },
    ]);
    expect(routes[0].stops[0].via).toBeUndefined();
    expect(kmEstimated).toBeUndefined();
  });

  test('is taken as it stands when direct', async () => {
    const { routes } = await planOn({ ...matrix, direct: true });
    expect(routes[0].stops.map(({ arrival }) => arrival)).toEqual([5, 55]);
  });

  test('takes no way round that gains only by rounding', async () => {
    const minutes = [
      [0, 0.1, 0.8],
      [0.1, 0, 0.7],
      [0.8, 0.7, 0],
    ];
    const { routes } = await planOn({ model: 'matrix', ids: ['depot', 'x', 'a'], minutes }, ['a']);
    expect(routes[0].stops[0].via).toBeUndefined();
  });

  test.each([
    [{ ids: ['b', 'depot', 'b'] }, /“b” twice, as ids 1 and 3/],
    [{ ids: ['b', 'depot', 'c'] }, /no times for a\./],
    [{ minutes: matrix.minutes.slice(1) }, /minutes has 2 rows, but needs 3/],
    [{ minutes: matrix.minutes.with(1, [6, 0]) }, /Row 2 \(depot\).* 2 entries, but needs 3/],
    [{ km: matrix.minutes.with(2, [null, 4, 0]) }, /no km from a to b/],
    [{ ids: Array.from({ length: MAX_TABLE_PLACES + 1 }, (_, i) => `p${i}`) }, /limit .* 3,000/],
  ])('is refused with the place and the cause: %#', async (change, message) => {
    await expect(planOn({ ...matrix, ...change })).rejects.toThrow(message);
  });
});

describe('links', () => {
  test('run through junctions and keep to one-way streets', async () => {
    const links = [
      link('depot', 'bridge', 3, { km: 1 }),
      link('bridge', 'a', 4, { km: 2 }),
      link('b', 'a', 1, { km: 4, oneWay: true }),
      link('b', 'bridge', 9, { km: 8 }),
    ];
    const { routes, warnings } = await planOn({ model: 'links', links });
    expect(routes[0].stops).toMatchObject([
      { id: 'a', arrival: 7, km: 3, via: ['bridge'] },
      { id: 'b', arrival: 20, km: 10, via: ['bridge'] },
    ]);
    expect(warnings).toBeUndefined();
  });

  test.each(['Ordino ', 'ordnio', 'ordin'])('doubt the end "%s"', async (end) => {
    const links = [link('depot', 'a', 1), link('a', end, 1)];
    const { warnings, unserved } = await planOn({ model: 'links', links }, ['a', 'ordino']);
    expect(warnings).toEqual([expect.stringMatching(/^Link 2: .* Did you mean “ordino”\?$/)]);
    expect(unserved).toMatchObject([{ id: 'ordino', reason: 'No link leads to it.' }]);
  });

  test('say so when only some have km', async () => {
    const links = [link('depot', 'a', 1, { km: 1 }), link('a', 'b', 1)];
    expect(await planOn({ model: 'links', links })).toMatchObject({
      kmEstimated: true,
      warnings: [expect.stringContaining('Link 2 has no km')],
    });
  });
});

test("random tables give the times of Floyd and Warshall's closure", async () => {
  for (let seed = 0; seed < 100; seed++) {
    const random = new Random(seed);
    const scenario = randomScenario(seed, 7, ['fleet', 'depots', 'return']);
    const ids = [...[...scenario.stops, ...scenario.depots].map(({ id }) => id), 'j1', 'j2'];
    const anyId = () => ids[random.below(ids.length)];
    const links = Array.from({ length: 18 }, () =>
      link(anyId(), anyId(), random.below(30), { oneWay: random.next() < 0.3 }),
    );
    const minutes = ids.map(() => ids.map(() => (random.next() < 0.6 ? null : random.below(30))));
    scenario.travel = seed % 2 ? { model: 'links', links } : { model: 'matrix', ids, minutes };
    const result = await plan(scenario, { method: 'nn' });
    expect(audit(scenario, result).loss, `seed ${seed}`).toBeCloseTo(result.loss, 6);
  }
});
