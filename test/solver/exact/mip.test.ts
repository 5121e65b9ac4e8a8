import loadHighs from 'highs';
import { expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { THESIS_RELIEF } from '../../../src/samples/thesis';
import { flowModel } from '../../../src/solver/exact/flow-model';
import { soleLatency } from '../../../src/solver/exact/sole-vehicle';
import { bruteForce } from '../../support/brute-force';
import { plan } from '../../support/plan';
import { randomScenario } from '../../support/random-scenario';
import { expectOptimal, problemOf } from './support';

test('proves the relief example', async () => {
  const result = await plan(THESIS_RELIEF, { method: 'mip' });
  expect(result).toMatchObject({ status: 'optimal', loss: expect.closeTo(1038.2819, 4) });
});

test('equals brute force, with zero weights, ties and asymmetric times', async () => {
  for (let seed = 0; seed < 35; seed++) {
    const features = ['freeStart', 'service', 'matrix', 'progress', seed % 2 ? 'depots' : 'return'];
    await expectOptimal(randomScenario(seed, seed % 7, features), 'mip');
  }
});

test('the unsplit flow, which larger cases use, equals brute force too', async () => {
  const highs = await loadHighs();
  for (let seed = 0; seed < 8; seed++) {
    const scenario = randomScenario(seed, 4, ['service', 'matrix', 'return']);
    const { model } = flowModel(soleLatency(await problemOf(scenario)), false);
    const loss = highs.withModel(model.toData(1), (solver) => {
      solver.options.set({ output_flag: false, mip_rel_gap: 0 });
      solver.run();
      return solver.getObjectiveValue();
    });
    expect(loss, scenario.name).toBeCloseTo(bruteForce(scenario).loss, 3);
  }
});

test('out of time, it keeps its start and claims no proof', async () => {
  const result = await plan(thesisInstance({ vertices: 41 }), { method: 'mip', seconds: 0.5 });
  expect(result).toMatchObject({ status: 'feasible', unserved: [] });
  expect(result.loss).toBeLessThanOrEqual(result.baseline.loss);
});

test('refuses a fleet', async () => {
  const fleet = { ...THESIS_RELIEF, vehicles: [{ id: 'truck', depot: 'depot', count: 2 }] };
  await expect(plan(fleet, { method: 'mip' })).rejects.toThrow('mip cannot plan several vehicles');
});
