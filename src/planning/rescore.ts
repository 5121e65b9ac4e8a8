import { InputError } from '../model/errors';
import { breachOf, type Plan, type Routing, type Sequence } from '../model/plan';
import { toSolution } from '../model/routing';
import type { Scenario } from '../model/scenario';
import { score } from '../model/score';
import { nearestTask } from '../solver/nearest';
import type { FleetTravel } from '../travel/fleet-travel';
import type { TravelContext } from '../travel/travel-model';
import { withShared } from '../workers/task';
import { withChances } from './chances/simulate';
import { describe, caveatsOf } from './describe';
import { EDITED } from './edited';
import { prepare, type Prepared } from './prepare';

/** All that edits of one scenario's plan have in common, so that an edit costs only its scoring. */
export interface Workbench extends Prepared {
  baseline: Routing;
}

export async function openWorkbench(
  scenario: Scenario,
  context: TravelContext,
  travel?: FleetTravel,
): Promise<Workbench> {
  const prepared = await prepare(scenario, context, travel);
  const { workers, signal } = context;
  const nearest = await withShared(workers, prepared.problem, (problem) =>
    workers.run(nearestTask, { problem }, { signal }),
  );
  const baseline = await describe(
    prepared,
    score(prepared.problem, nearest),
    context,
    'nearest-first',
  );
  return { ...prepared, baseline };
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
  if (noWay) throw new InputError(breachOf(noWay));

  const routing = await describe(workbench, scored, context, 'edited');
  return {
    method: EDITED,
    status: 'feasible',
    lowerBound: null,
    seconds: 0,
    ...withChances(scenario, problem, routing),
    baseline,
    ...caveatsOf(workbench, routing),
    ...(scored.broken.length > 0 && { broken: scored.broken }),
  };
}
