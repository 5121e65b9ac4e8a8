import { describe, expect, test } from 'vitest';
import { allRulesInstance } from '../../bench/fleet-instances';
import { compareLeftOut, score } from '../../src/model/score';
import { Random } from '../../src/solver/random';
import { Budget } from '../../src/solver/search/budget';
import { contextOf } from '../../src/solver/search/fleet/context';
import { chooseBasings } from '../../src/solver/search/schedule/basings';
import { Furnace } from '../../src/solver/search/schedule/furnace';
import { ScheduleKernel } from '../../src/solver/search/schedule/kernel';
import { isSchedule } from '../../src/solver/search/schedule/takes';
import { audit } from '../support/brute-force';
import { plan } from '../support/plan';
import { EVERY_FEATURE, randomScenario } from '../support/random-scenario';
import { runOf } from '../support/run';

const NOT_TAKEN = ['freeStart', 'orders', 'pins', 'locks', 'progress', 'cargo', 'confidence'];
const TAKEN = EVERY_FEATURE.filter((feature) => !NOT_TAKEN.includes(feature));

/** Anneals at a heat that visits plans of every shape, and holds each against the model. */
async function expectAgreement(scenario, seed) {
  const { problem, baseline } = await runOf(scenario);
  if (!isSchedule(problem, baseline)) return 0;
  const context = contextOf(problem);
  const kernel = new ScheduleKernel(context);
  const first = score(problem, baseline);
  const legPrice = Math.max(1, first.total) / problem.stopCount;
  let [solution, checked] = [baseline, 0];
  for (let spell = 0; spell < 12; spell++) {
    kernel.start(solution, 30 * legPrice, seed + spell);
    kernel.anneal(3_000, legPrice, { heat: 2 / (1 + spell), strain: 0.05, pace: 0.1 });
    solution = kernel.present;
    const { best } = kernel;
    if (!best) continue;
    const scored = score(problem, best.solution);
    expect(scored.broken, scenario.name).toEqual([]);
    expect(compareLeftOut(scored, first), scenario.name).toBe(0);
    const total = scored.total + context.tieBreak * scored.km;
    expect(Math.abs(best.total - total), scenario.name).toBeLessThan(1e-8 * (1 + total));
    checked++;
  }
  return checked;
}

describe('the kernel for schedules', () => {
  test('agrees with the model on the total and on every rule that it takes', async () => {
    let checked = 0;
    for (let seed = 0; seed < 150; seed++)
      checked += await expectAgreement(randomScenario(seed, 12 + (seed % 20), TAKEN), seed);
    expect(checked).toBeGreaterThan(1_000);
  });

  test('agrees with it above 60 stops, with all those rules at once', async () => {
    expect(await expectAgreement(allRulesInstance(1, 80), 1)).toBeGreaterThan(0);
  });

  test('plans that come from it pass the audit', async () => {
    for (let seed = 0; seed < 20; seed++) {
      const scenario = randomScenario(seed, 16, TAKEN);
      const result = await plan(scenario, { method: 'search', iterations: 100 });
      expect(audit(scenario, result).total).toBeCloseTo(result.total, 5);
    }
  });

  test('bases two vehicles where the urgent work is', async () => {
    // Most stops lie in the west, but they can wait. Those in the east take two vehicles a day.
    const cluster = (side, count, weight) =>
      Array.from({ length: count }, (_, i) => ({ id: `${side}:${i}`, x: side, y: 1 + i, weight }));
    const truck = { id: 'truck', count: 3, returns: true, hours: [0, 300] };
    const basedAt = (...vehicles) => ({
      days: 3,
      serviceMinutes: 60,
      depots: [
        { id: 'west', x: 0, y: 0 },
        { id: 'east', x: 500, y: 0 },
      ],
      stops: [...cluster(0, 10, 1), ...cluster(500, 8, 100)],
      vehicles: vehicles.map((vehicle) => ({ ...truck, ...vehicle })),
    });
    const poor = await runOf(
      basedAt({ depot: 'west', count: 2 }, { id: 'other', depot: 'east', count: 1 }),
    );
    const run = await runOf(basedAt({ depot: ['west', 'east'] }), 3_000);
    const furnace = new Furnace(run, 50_000, new Random(1), () => {});
    const [best] = await chooseBasings(furnace, Budget.of(run, 0), poor.baseline);
    expect(best.map(({ depot }) => run.problem.ids[depot]).sort()).toEqual([
      'east',
      'east',
      'west',
    ]);
  });
});
