import { expect, test } from 'vitest';
import { thesisInstance } from '../../../src/compare/recipe';
import { THESIS_RELIEF } from '../../../src/samples/thesis';
import { plan } from '../../support/plan';
import { randomScenario } from '../../support/random-scenario';
import { expectOptimal } from './support';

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

test('out of time, it keeps its start and claims no proof', async () => {
  const result = await plan(thesisInstance({ vertices: 41 }), { method: 'mip', seconds: 0.5 });
  expect(result).toMatchObject({ status: 'feasible', unserved: [] });
  expect(result.loss).toBeLessThanOrEqual(result.baseline.loss);
});

test('refuses a fleet', async () => {
  const fleet = { ...THESIS_RELIEF, vehicles: [{ id: 'truck', depot: 'depot', count: 2 }] };
  await expect(plan(fleet, { method: 'mip' })).rejects.toThrow('mip cannot plan several vehicles');
});
