import type { Problem } from '../../model/problem';
import { defineTask, type Shared, type TaskContext } from '../../workers/task';
import type { Run } from '../method';
import { Random } from '../random';
import { annealing } from './annealing';
import { globalAnts, localAnts } from './ants';
import { Elite, type Scored } from './elite';
import { genetic } from './genetic';
import type { HeuristicSteps } from './heuristic';
import { instanceOf, lossOfOrder, type Permutation } from './instance';
import { localSearch } from './local-search';
import { swarm } from './swarm';
import { tabu } from './tabu';

const HEURISTICS = {
  ga: genetic,
  sa: annealing,
  pso: swarm,
  tabu,
  aco: globalAnts,
  'aco-local': localAnts,
  ils: localSearch,
};

export type HeuristicId = keyof typeof HEURISTICS;

/** One heuristic from given starts: the unit of work that a worker is handed. */
export interface HeuristicJob {
  heuristic: HeuristicId;
  starts: Permutation[];
  /** How many of its best routes it hands back. */
  keep: number;
}

interface Input extends HeuristicJob {
  problem: Shared<Problem>;
  settings: Run['settings'];
  iterations: number;
  seeds: number[];
  deadline: number;
}

interface Progress {
  /** Present when it has changed. */
  best: Scored | null;
  fraction: number | null;
}

const PAUSE_INTERVAL_MS = 50;
/** Between pauses, a gain is reported once the run has lasted this many times as long as at the last. */
const REPORT_SPACING = 1.25;

/** Answers with the best routes found, best first, and their losses in the planner's units. */
export const improveTask = defineTask<Input, Scored[], Progress>(
  'improve',
  async (input, context) => {
    const instance = instanceOf(context.read(input.problem));
    const ranked = input.starts
      .map((order) => ({ order, loss: lossOfOrder(instance, order) }))
      .sort((a, b) => a.loss - b.loss);
    const elite = new Elite(input.keep);
    for (const { order, loss } of ranked) elite.offer(order, loss);
    const unscaled = ({ order, loss }: Scored): Scored => ({
      order: order.slice(),
      loss: loss * instance.scale,
    });

    if (instance.stopCount >= 2 && elite.best.loss > 0) {
      const starts = ranked.map(({ order }) => order);
      const trial = { instance, starts, random: new Random(...input.seeds), elite };
      // The settings were checked against the very table that each heuristic's type is made from.
      const steps = HEURISTICS[input.heuristic](trial, input.settings as never, input.iterations);
      await drive(steps, elite, input.deadline, {
        shouldStop: () => context.shouldStop(),
        report: ({ best, fraction }) => context.report({ best: best && unscaled(best), fraction }),
      });
    }
    return elite.members.map(unscaled);
  },
);

/** Takes steps until they end, time is up, the caller stops it, or there is no loss left. */
async function drive(
  steps: HeuristicSteps,
  elite: Elite,
  deadline: number,
  { report, shouldStop }: Omit<TaskContext<Progress>, 'read'>,
): Promise<void> {
  const began = performance.now();
  const allowed = deadline - Date.now();
  let reportedLoss = elite.best.loss;
  let reportedAt = 0;
  let pausedAt = 0;
  for (const fraction of steps) {
    const elapsed = performance.now() - began;
    const { best } = elite;
    if (elapsed >= allowed || best.loss === 0) return;
    const improved = best.loss < reportedLoss;
    const pauses = elapsed - pausedAt >= PAUSE_INTERVAL_MS;
    // Gains come thick at first, so a run of a few milliseconds still draws a convergence curve.
    if (pauses || (improved && elapsed > REPORT_SPACING * reportedAt)) {
      report({ best: improved ? best : null, fraction });
      reportedLoss = best.loss;
      reportedAt = elapsed;
    }
    if (!pauses) continue;
    if (await shouldStop()) return;
    pausedAt = elapsed;
  }
}
