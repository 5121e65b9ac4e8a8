import { describe, expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { score } from '../../../src/model/score';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../../src/samples/thesis';
import { provesQuickly } from '../../../src/solver/exact/dp';
import { formFor } from '../../../src/solver/exact/forms';
import { solveGeneral } from '../../../src/solver/exact/general';
import { solveTree } from '../../../src/solver/exact/tree-form';
import { Random } from '../../../src/solver/random';
import { bruteForce } from '../../support/brute-force';
import { plan } from '../../support/plan';
import { ALL_FEATURES, randomScenario } from '../../support/random-scenario';
import { expectOptimal, pathScenario, problemOf, runToEnd } from './support';

describe('the worked examples', () => {
  test.each([
    [THESIS_RELIEF, 'v6 v1 v2 v7 v5 v8 v4 v3', 1038.2819],
    [THESIS_PERISHABLES, 's4 s5 s6 s3 s2 s1', 58.5414],
  ])('$name', async (scenario, order, loss) => {
    const result = await plan(scenario, { method: 'dp' });
    expect(result.routes[0].stops.map(({ id }) => id).join(' ')).toBe(order);
    expect(result.loss).toBeCloseTo(loss, 4);
    expect(result).toMatchObject({ status: 'optimal', lowerBound: result.loss });
  });

  const table = pathScenario([0.2, 0.3, 0.5, 0.9, 0.4, 0.2], [9, 14, 15, 12, 10]);

  test('Table 2.2', async () => {
    expect((await plan(table, { method: 'dp' })).loss).toBeCloseTo(80.4, 9);
  });

  test('Table 2.2 as two orders', async () => {
    const stops = table.stops.map(({ id }) => ({ id, order: 'CF'.includes(id) ? 'one' : 'two' }));
    const orders = [
      { id: 'one', weight: 0.3 },
      { id: 'two', weight: 0.4 },
    ];
    expect((await plan({ ...table, stops, orders }, { method: 'dp' })).loss).toBeCloseTo(38, 9);
  });
});

describe('equals brute force', () => {
  test.each([
    ['one vehicle', 6, ['depots', 'freeStart', 'service', 'matrix', 'return']],
    ['orders', 6, ['orders', 'depots', 'freeStart', 'service', 'matrix', 'return', 'progress']],
    [
      'k vehicles',
      5,
      ['fleet', 'depots', 'freeStart', 'loads', 'matrix', 'return', 'progress', 'locks'],
    ],
  ])('over subsets: %s', async (_, stops, features) => {
    for (let seed = 0; seed < 50; seed++)
      await expectOptimal(randomScenario(seed, stops, features), 'dp');
  });

  test('with every rule mixed', async () => {
    for (let seed = 0; seed < 400; seed++)
      await expectOptimal(randomScenario(seed, seed % 6, ALL_FEATURES), 'dp');
  });

  test('where some legs have no way', async () => {
    for (let seed = 0; seed < 80; seed++) {
      const random = new Random(seed);
      const scenario = randomScenario(seed, 5, ['fleet', 'depots', 'orders', 'return', 'windows']);
      const ids = [...scenario.stops, ...scenario.depots].map(({ id }) => id);
      const minutes = ids.map(() => ids.map(() => (random.next() < 0.6 ? null : random.below(30))));
      scenario.travel = { model: 'matrix', ids, minutes, direct: seed % 2 === 0 };
      await expectOptimal(scenario, 'dp');
    }
  });

  test('on trees, with junctions, service and slopes', async () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = new Random(seed, 1);
      const scenario = randomScenario(seed, 6, ['depots', 'freeStart', 'service', 'return']);
      const ids = random.shuffle([
        ...[...scenario.stops, ...scenario.depots].map(({ id }) => id),
        'j1',
        'j2',
      ]);
      const links = ids.slice(1).flatMap((to, i) => {
        const from = ids[random.below(Math.min(i + 1, 1 + (seed % 8)))];
        return [
          { from, to, minutes: random.below(9), oneWay: true },
          { from: to, to: from, minutes: random.below(9), oneWay: true },
        ];
      });
      scenario.travel = { model: 'links', links };
      const problem = await problemOf(scenario);
      const { loss, stopsLeftOut } = score(problem, runToEnd(solveTree(problem, 0)));
      expect([loss, stopsLeftOut], `seed ${seed}`).toEqual([
        expect.closeTo(bruteForce(scenario).loss, 6),
        0,
      ]);
    }
  });
});

test('subsets and labels agree beyond the reach of brute force', async () => {
  for (let seed = 0; seed < 12; seed++) {
    const problem = await problemOf(
      randomScenario(seed, 10, ['fleet', 'loads', 'service', 'return']),
    );
    const form = formFor(problem);
    expect(form.name).toBe('subsets');
    const [a, b] = [form.solve(), solveGeneral(problem)].map((steps) =>
      score(problem, runToEnd(steps)),
    );
    expect(a.loss).toBeCloseTo(b.loss, 6);
  }
});

describe('far beyond 24 stops', () => {
  const random = new Random(5);
  const stops = Array.from({ length: 150 }, (_, i) => ({
    id: `s${i}`,
    weight: 1 + random.below(50),
  }));
  const on = (links) => ({ depots: [{ id: 'depot' }], stops, travel: { model: 'links', links } });

  test('a star is served by falling ratio of weight to distance', async () => {
    const links = stops.map(({ id }) => ({ from: 'hub', to: id, minutes: 1 + 20 * random.next() }));
    const result = await plan(on([...links, { from: 'depot', to: 'hub', minutes: 7 }]), {
      method: 'dp',
    });
    const ratio = (i) => stops[i].weight / links[i].minutes;
    const expected = [...stops.keys()].sort((a, b) => ratio(b) - ratio(a)).map((i) => `s${i}`);
    expect(result.routes[0].stops.map(({ id }) => id)).toEqual(expected);
    expect(result.status).toBe('optimal');
  });

  test('three valleys are proven', async () => {
    const links = stops.map(({ id }, i) => ({
      from: stops[i - 3]?.id ?? 'depot',
      to: id,
      minutes: 1 + random.below(20),
    }));
    const result = await plan(on(links), { method: 'dp' });
    expect(result).toMatchObject({ status: 'optimal', unserved: [] });
    expect(result.loss).toBeLessThan(result.baseline.loss);
  });

  test('an open map is refused at once', async () => {
    await expect(plan(thesisInstance({ vertices: 40 }), { method: 'dp' })).rejects.toThrow(
      /dp cannot prove .* 39 stops.* auto/,
    );
  });
});

test('out of time, it claims no proof', async () => {
  const result = await plan(thesisInstance({ vertices: 21 }), { method: 'dp', seconds: 0.001 });
  expect(result).toMatchObject({ status: 'feasible', unserved: [] });
});

test('small problems of every kind are quick, and large ones are not', async () => {
  for (let seed = 0; seed < 100; seed++) {
    expect(
      provesQuickly(await problemOf(randomScenario(seed, 8, ALL_FEATURES))),
      `seed ${seed}`,
    ).toBe(true);
  }
  expect(provesQuickly(await problemOf(thesisInstance({ vertices: 19 })))).toBe(true);
  expect(provesQuickly(await problemOf(thesisInstance({ vertices: 24 })))).toBe(false);
});
