import { t } from '../messages';
import { deletePlaces } from '../editing/places';
import { InputError, Stopped } from '../model/errors';
import { sequencesOf, type Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { planScenario, type PlanContext } from '../planning/plan-scenario';

const SECONDS_EACH = 3;

type Figures = Pick<Plan, 'loss' | 'km' | 'minutes'> & { unserved: number };

export interface ClosureCost {
  open: Figures;
  closed: Figures;
  /** Stops that cannot be reached, and so are in neither plan. */
  unreachable: number;
}

/** Plans the same stops with the closures and without them. */
export async function closureCost(scenario: Scenario, context: PlanContext): Promise<ClosureCost> {
  if (scenario.travel?.model !== 'roads')
    throw new InputError(t('Closures need an extract of roads.'));
  const closed = await planScenario(scenario, { seconds: SECONDS_EACH }, context);
  const lost = closed.unserved.filter(({ cause }) => cause === 'unreachable').map(({ id }) => id);

  const reopened = structuredClone({ ...scenario, travel: { ...scenario.travel, closures: [] } });
  deletePlaces(reopened, lost);
  // Going on from the first plan keeps chance in the search from making closures look a gain.
  const options = { seconds: SECONDS_EACH, start: sequencesOf(closed) };
  const open = await planScenario(reopened, options, context);
  if (context.signal?.aborted) throw new Stopped();
  return {
    open: figuresOf(open, 0),
    closed: figuresOf(closed, lost.length),
    unreachable: lost.length,
  };
}

function figuresOf({ loss, km, minutes, unserved }: Plan, unreachable: number): Figures {
  return { loss, km, minutes, unserved: unserved.length - unreachable };
}
