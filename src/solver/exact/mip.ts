import { t } from '../../messages';
import type { Highs } from 'highs';
import { Stopped } from '../../model/errors';
import { leastBy } from '../../model/lists';
import type { Problem, Solution } from '../../model/problem';
import { score } from '../../model/score';
import { defineTask, type Shared } from '../../workers/task';
import { settledLossOf } from '../bound/preprocess';
import { refusalAbove, refusalBeyond, type Method, type Outcome } from '../method';
import { takenBy } from '../takers';
import { flowModel } from './flow-model';
import { countsOtherReturn } from './legs';
import { soleLatency, soleSolution } from './sole-vehicle';

const MAX_STOPS = 100;
/** The objective is scaled to make the first plan cost this, whatever the planner's units. */
const SCALED_LOSS = 1e4;
/** How far HiGHS's arithmetic is trusted, as a share of the loss. */
const ACCURACY = 1e-7;
const REPORT_INTERVAL_MS = 200;

const OPTIONS = {
  output_flag: false,
  mip_rel_gap: 0,
  mip_abs_gap: 0,
  mip_feasibility_tolerance: 1e-9,
  small_matrix_value: 1e-12,
  // The relaxation is tight but slow to solve, so plain branching beats heuristics and probing.
  mip_heuristic_effort: 0,
  mip_heuristic_run_rins: false,
  mip_heuristic_run_rens: false,
  mip_heuristic_run_root_reduced_cost: false,
  mip_heuristic_run_feasibility_jump: false,
  mip_pscost_minreliable: 0,
  mip_allow_restart: false,
  mip_allow_cut_separation_at_nodes: false,
};

/** Loaded at first use, once for each worker. */
let runtime: Promise<Highs> | undefined;

export const mipTask = defineTask<
  { problem: Shared<Problem>; start: Solution; deadline: number },
  Outcome,
  Outcome
>('mip', async ({ problem: shared, start, deadline }, context) => {
  const problem = context.read(shared);
  const settledLoss = settledLossOf(problem);
  const outcome: Outcome = { solution: start };
  let { loss } = score(problem, start);
  if (problem.open.length === 0 || loss <= settledLoss) return { ...outcome, proven: true };

  const scale = SCALED_LOSS / (loss - settledLoss);
  const { model, arcsOf, routeOf } = flowModel(soleLatency(problem));
  const highs = await (runtime ??= import('highs').then((module) => module.default()));
  const { callbackType, modelStatus } = highs.constants;
  let lastReport = 0;

  function note(dualBound = -Infinity, values?: Float64Array): undefined {
    if (dualBound > 0 && dualBound < Infinity)
      outcome.lowerBound = (settledLoss + dualBound / scale) * (1 - ACCURACY);
    const solution = values && soleSolution(problem, routeOf(values));
    if (solution && score(problem, solution).loss < loss) {
      outcome.solution = solution;
      ({ loss } = score(problem, solution));
    } else if (Date.now() - lastReport < REPORT_INTERVAL_MS) return;
    context.report({ ...outcome });
    lastReport = Date.now();
  }

  return highs.withModel(model.toData(scale), (solver): Outcome => {
    const values = arcsOf(start[0].visits.map((stop) => problem.open.indexOf(stop)));
    solver.options.set({ ...OPTIONS, time_limit: Math.max(0.001, (deadline - Date.now()) / 1000) });
    solver.setSolution({ indices: [...values.keys()], values });
    solver.run({
      [callbackType.mipImprovingSolution]: ({ data }) =>
        note(data.mip_dual_bound, data.mip_solution),
      [callbackType.mipInterrupt]: ({ data }) => note(data.mip_dual_bound),
    });
    const isOptimal = solver.getModelStatus() === modelStatus.optimal;
    note(
      Number(solver.info.get('mip_dual_bound')),
      isOptimal ? solver.getSolution().colValue : undefined,
    );
    // The proof counts only if the route, scored afresh, has the loss that HiGHS gave it.
    return {
      ...outcome,
      proven: isOptimal && (outcome.lowerBound ?? 0) >= loss * (1 - 2 * ACCURACY),
    };
  });
});

export const mip: Method = {
  id: 'mip',
  get title() {
    return t('Mixed integer programme');
  },
  family: 'exact',
  get summary() {
    return t(
      'Solves a flow model with HiGHS: proves about 15 stops, and bounds what it cannot prove in time.',
    );
  },
  settings: {
    timeLimit: {
      get label() {
        return t('Seconds, if no budget is given');
      },
      default: 60,
      min: 1,
      max: 86_400,
    },
  },
  refuses(problem) {
    const { open, countReturn, vehicles } = problem;
    if (countReturn && vehicles[0].depots.length > 1)
      return t('mip cannot count the return to a choice of depots.');
    return (
      refusalAbove('mip', MAX_STOPS, open.length) ??
      refusalBeyond('mip', problem, { ...takenBy('mip'), returns: !countsOtherReturn(problem) })
    );
  },
  async solve({ problem, shared, workers, settings, baseline, start, signal, report, ...run }) {
    const began = Date.now();
    const deadline = run.deadline ?? began + Number(settings.timeLimit) * 1000;
    const whole = [baseline, start ?? baseline].filter((plan) => {
      const { broken, stopsLeftOut } = score(problem, plan);
      return broken.length === 0 && stopsLeftOut === 0;
    });
    let latest: Outcome = { solution: leastBy(whole, (plan) => score(problem, plan).loss) };
    const onProgress = (outcome: Outcome): void => {
      latest = outcome;
      report(outcome.solution, Math.min(1, (Date.now() - began) / (deadline - began)));
    };
    try {
      return await workers.run(
        mipTask,
        { problem: shared, start: latest.solution, deadline },
        { signal, onProgress },
      );
    } catch (error) {
      // HiGHS cannot hear a stop, so its worker is ended and the last report stands.
      if (error instanceof Stopped) return latest;
      throw error;
    }
  },
};
