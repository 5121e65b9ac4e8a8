import * as z from 'zod';
import { t } from '../../messages';
import { compareMethods } from '../../compare/compare-methods';
import { COMPARISON_VERSION, type Comparison } from '../../compare/comparison';
import { compareOptionsSchema } from '../../compare/options';
import { InputError, packError } from '../../model/errors';
import { scenarioSchema, type Scenario } from '../../model/scenario';
import type { PlanProgress } from '../../planning/plan-scenario';
import { request, type RequestContext } from '../request';
import { contextOf } from '../travel-context';

/** With the scenario as it was, so that its routes can always be drawn. */
export interface KeptComparison {
  scenario: Scenario;
  comparison: Comparison;
}

const byId = z.object({ id: z.string() });

export const compareRequests = {
  /** Results that cannot be stored are still handed back, with the reason in `unsaved`. */
  compareMethods: request(
    z.object({
      scenario: scenarioSchema,
      scenarioId: z.string().nullable(),
      options: compareOptionsSchema,
    }),
    async ({ scenario, scenarioId, options }, call: RequestContext<PlanProgress>) => {
      const comparison = await compareMethods(scenario, options, {
        ...contextOf(call),
        report: (activity, fraction) => call.report({ activity, fraction }),
      });
      const result: KeptComparison = { scenario, comparison };
      try {
        const { id } = call.store.comparisons.add({ scenarioId, name: scenario.name, result });
        return { ...result, id, unsaved: null };
      } catch (error) {
        return { ...result, id: null, unsaved: packError(error).message };
      }
    },
  ),

  listComparisons: request(z.object({}), (_, { store }) => store.comparisons.list()),

  getComparison: request(byId, ({ id }, { store }) => {
    const kept = store.comparisons.get(id).result as KeptComparison;
    if (kept.comparison.version <= COMPARISON_VERSION) return kept;
    throw new InputError(t('This comparison is from a newer Soonest. Update Soonest to open it.'));
  }),

  deleteComparison: request(byId, ({ id }, { store }) => store.comparisons.remove(id)),
};
