import { InputError } from '../model/errors';
import type { Plan, Routing, Sequence, Unserved } from '../model/plan';
import { toSolution } from '../model/routing';
import type { Scenario } from '../model/scenario';
import { score } from '../model/score';
import { nearestTask } from '../solver/nearest';
import type { TravelContext } from '../travel/travel-model';
import { withShared } from '../workers/task';
import { describe, describeBaseline, travelNotes } from './describe';
import { EDITED } from './edited';
import { prepare, type Prepared } from './prepare';

/** All that edits of one scenario's plan have in common, so that an edit costs only its scoring. */
export interface Workbench extends Prepared {
  scenario: Scenario;
  baseline: Routing;
}

export async function openWorkbench(
  scenario: Scenario,
  context: TravelContext,
): Promise<Workbench> {
  const prepared = await prepare(scenario, context);
  const { workers, signal } = context;
  const nearest = await withShared(workers, prepared.problem, (problem) =>
    workers.run(nearestTask, { problem }, { signal }),
  );
  const baseline = await describeBaseline(prepared, score(prepared.problem, nearest), context);
  return { ...prepared, scenario, baseline };
}

/** The plan that the planner's own routes make, with every rule that they break. */
export async function rescore(
  workbench: Workbench,
  routes: Sequence[],
  context: TravelContext,
): Promise<Plan> {
  const { scenario, problem, baseline } = workbench;
  const scored = score(problem, toSolution(scenario, problem, routes));
  // Past a leg that cannot be driven there are no times to show.
  const noWay = scored.broken.find(({ rule }) => rule === 'way');
  if (noWay) throw new InputError(noWay.message);

  const routing = await describe(workbench, scored, context);
  return {
    method: EDITED,
    status: 'feasible',
    lowerBound: null,
    seconds: 0,
    ...routing,
    unserved: routing.unserved.map(withoutUncheckedReason),
    baseline,
    ...travelNotes(workbench),
    ...(scored.broken.length > 0 && { broken: scored.broken }),
  };
}

/** Only a solver can say that there is no room: nobody has looked for it in edited routes. */
function withoutUncheckedReason(stop: Unserved): Unserved {
  if (stop.cause !== 'no-room') return stop;
  return {
    ...stop,
    reason: 'It has no place on the edited routes. Move it to one, or plan again.',
  };
}
