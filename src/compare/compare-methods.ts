import { t } from '../messages';
import { InputError, Stopped } from '../model/errors';
import type { Problem } from '../model/problem';
import type { Scenario } from '../model/scenario';
import type { Rank } from '../model/score';
import { prepare } from '../planning/prepare';
import { assertSolvable } from '../planning/run-method';
import { provesQuickly } from '../solver/exact/dp';
import type { Method, Run } from '../solver/method';
import { methodById, METHODS } from '../solver/methods';
import { resolveSettings } from '../solver/settings';
import type { TravelContext } from '../travel/travel-model';
import { narrow } from '../workers/narrow';
import { withShared } from '../workers/task';
import { COMPARISON_VERSION, type Comparison, type RunResult } from './comparison';
import type { CompareOptions } from './options';
import { bestOf, rankOf, statisticsOf } from './statistics';
import { timeRun } from './time-run';

/** Every run keeps its routes, and this many visits take about 20 MB to store. */
const MAX_VISITS = 2_000_000;
const REPORT_INTERVAL_MS = 100;
/** A proof that was thought quick is given up after this long. */
const PROOF_SECONDS = 10;

interface Entrant {
  method: Method;
  settings: Run['settings'];
  runs: RunResult[];
}

/** Runs one method at a time, so that their times compare. Aborting keeps the finished runs. */
export async function compareMethods(
  scenario: Scenario,
  options: CompareOptions,
  context: TravelContext,
): Promise<Comparison> {
  const { signal = new AbortController().signal } = context;
  const { seed = 1, seconds = null, iterations = null } = options;
  const entrants = entrantsOf(options);
  const total = entrants.length * options.runs;
  assertRoom(total, scenario.stops.length);
  const workers = options.workers ? narrow(context.workers, options.workers) : context.workers;
  const { problem } = await prepare(scenario, { ...context, workers });
  assertAllSolvable(entrants, problem);

  let optimum: Rank | null = null;
  let reportedAt = 0;
  await withShared(workers, problem, async (shared) => {
    const arena = { problem, shared, workers, signal };
    if (provesQuickly(problem)) {
      context.report?.(t('Proving the optimum'), null);
      const method = methodById('dp');
      const plan = {
        seed,
        seconds: PROOF_SECONDS,
        iterations: null,
        settings: resolveSettings(method),
      };
      const { result, proven } = await timeRun(method, plan, arena, () => {});
      if (proven) optimum = result;
    }
    // In turns, so that a stop leaves every method with about as many runs.
    for (let turn = 0; turn < total && !signal.aborted; turn++) {
      const { method, settings, runs } = entrants[turn % entrants.length];
      const activity = t('{method}: run {run, number} of {runs, number}', {
        method: method.title,
        run: runs.length + 1,
        runs: options.runs,
      });
      const report = (done: number): void => {
        if (Date.now() - reportedAt < REPORT_INTERVAL_MS) return;
        reportedAt = Date.now();
        context.report?.(activity, (turn + done) / total);
      };
      const plan = { seed: seed + runs.length, seconds, iterations, settings };
      const { result, proven } = await timeRun(method, plan, arena, report);
      if (signal.aborted) break;
      runs.push(result);
      if (proven) optimum = result;
    }
  }).catch((error: unknown) => {
    if (!(error instanceof Stopped)) throw error;
  });

  const finished = entrants.filter(({ runs }) => runs.length > 0);
  if (finished.length === 0) throw new Stopped();
  const results = finished.flatMap(({ runs }) => runs);
  const best = rankOf(bestOf(optimum ? [optimum, ...results] : results));
  const proven = optimum !== null;
  return {
    version: COMPARISON_VERSION,
    name: scenario.name,
    budget: { seconds, iterations },
    workers: workers.size,
    best,
    proven,
    stopped: results.length < total,
    methods: finished.map(({ method, settings, runs }) => ({
      method: method.id,
      ...statisticsOf(runs, best, proven),
      settings,
      runs,
    })),
  };
}

function entrantsOf({ methods, settings = {} }: CompareOptions): Entrant[] {
  const entrants = [...new Set(methods)].map((id) => {
    const method = methodById(id);
    return { method, settings: resolveSettings(method, settings[id]), runs: [] };
  });
  const stray = Object.keys(settings).find((id) => !methods.includes(id));
  if (stray === undefined) return entrants;
  throw new InputError(
    t('There are settings for “{method}”, which is not being compared.', { method: stray }),
  );
}

function assertRoom(runs: number, stops: number): void {
  if (runs * stops <= MAX_VISITS) return;
  const most = Math.floor(MAX_VISITS / stops);
  throw new InputError(
    t(
      'That makes {runs} runs in all, and with {stops} stops the limit is {most}. Choose fewer runs or methods.',
      { runs, stops, most },
    ),
  );
}

/** Names every method that refuses, so that the choice can be fixed in one go. */
function assertAllSolvable(entrants: Entrant[], problem: Problem): void {
  const refusals = entrants.flatMap(({ method }) => {
    const refusal = method.refuses(problem);
    return refusal ? [refusal] : [];
  });
  if (refusals.length > 0) {
    const able = METHODS.filter((method) => !method.refuses(problem)).map(({ id }) => id);
    throw new InputError(
      [...refusals, t('These can plan it: {methods}.', { methods: able.join(', ') })].join('\n'),
    );
  }
  assertSolvable(entrants[0].method, problem);
}
