import { leastBy } from '../model/lists';
import type { Plan } from '../model/plan';

/** What loss is traded against. `minutes` is the latest arrival. Each is a field of a plan. */
export type Criterion = 'cost' | 'km' | 'minutes';

/** Plans that serve the same stops, none of which another beats on both loss and the measure. */
export interface Front {
  measure: Criterion;
  /** From the least loss to the least of the measure. There is at least one. */
  plans: Plan[];
  /** Indices into `plans`. With fewer than three plans, some are the same. */
  freshest: number;
  balanced: number;
  cheapest: number;
}

/** Values that differ by less than this share are the same to a planner. */
const SAME = 1e-9;

/** Of plans that are alike in both respects, the first given is kept. */
export function frontOf(candidates: Plan[], measure: Criterion): Front {
  const covers = (a: Plan, b: Plan): boolean =>
    a.loss <= b.loss * (1 + SAME) && a[measure] <= b[measure] * (1 + SAME);
  const plans = candidates
    .filter((plan, i) =>
      candidates.every((other, j) => !covers(other, plan) || (j >= i && covers(plan, other))),
    )
    .sort((a, b) => a.loss - b.loss);
  return {
    measure,
    plans,
    freshest: 0,
    balanced: plans.indexOf(kneeOf(plans, measure)),
    cheapest: plans.length - 1,
  };
}

/** The plan nearest to having both the least loss and the least measure, each on a scale of 0 to 1. */
function kneeOf(plans: Plan[], measure: Criterion): Plan {
  if (plans.length < 3) return leastBy(plans, ({ total }) => total);
  const [first, last] = [plans[0], plans[plans.length - 1]];
  return leastBy(plans.slice(1, -1), (plan) =>
    Math.hypot(
      (plan.loss - first.loss) / (last.loss - first.loss),
      (plan[measure] - last[measure]) / (first[measure] - last[measure]),
    ),
  );
}
