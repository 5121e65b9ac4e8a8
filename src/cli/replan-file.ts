import { goodsText } from '../display/amounts';
import { t } from '../messages';
import { isNothing } from '../model/amounts';
import { InputError } from '../model/errors';
import { assertPlannable } from '../model/faults';
import { labelOf } from '../model/places';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { replan, type Replan } from '../planning/day/replan';
import { resume } from '../planning/day/resume';
import type { PlanOptions } from '../planning/options';
import type { PlanContext } from '../planning/plan-scenario';
import { countedCargoOf } from '../planning/whole-units/on-board';
import { formatOf } from './in-language';
import type { PlanFlags } from './plan-flags';
import { readPlan } from './read-plan';
import { warnOf } from './terminal';

/** Takes all to have gone as the plan of `--from` says until `--now`, and replans. */
export async function replanFile(
  changed: Scenario,
  flags: PlanFlags,
  options: PlanOptions,
  context: PlanContext,
): Promise<{ scenario: Scenario; plan: Plan; replan: Replan }> {
  const [file, now] = [flags.from!, flags.now!];
  const shown = await readPlan(file);
  assertPlannable({ ...changed, progress: undefined, locks: undefined });
  assertFollows(changed, shown, file, now);

  const { scenario, lost } = resume(changed, shown, now);
  for (const vehicle of lost)
    warnOf(
      t('{vehicle} had set out, but is no longer among the vehicles. It is taken as withdrawn.', {
        vehicle,
      }),
    );
  for (const extra of scenario.stops.slice(changed.stops.length)) {
    warnOf(
      t(
        'An order has grown since it was loaded. The addition is the new stop “{id}”, named {name}.',
        { id: extra.id, name: labelOf(extra) },
      ),
    );
  }
  for (const { vehicle } of scenario.progress!.vehicles ?? []) {
    const cargo = countedCargoOf(scenario, vehicle);
    if (isNothing(cargo) || !scenario.progress!.withdrawn?.includes(vehicle)) continue;
    warnOf(
      t('Stranded on {vehicle}: {goods}.', {
        vehicle,
        goods: goodsText(cargo, scenario, formatOf(scenario)),
      }),
    );
  }
  const answer = await replan(scenario, shown, options, context);
  return { scenario, plan: answer[flags.change ?? answer.advised].plan, replan: answer };
}

function assertFollows(
  { stops }: Scenario,
  { routes, progress }: Plan,
  file: string,
  now: number,
): void {
  const ids = new Set(stops.map(({ id }) => id));
  const calls = routes.flatMap((route) => route.stops).filter(({ reload }) => !reload);
  if (calls.length > 0 && !calls.some(({ id }) => ids.has(id))) {
    throw new InputError(
      t('{file} is a plan for other stops: none of its ids is in the scenario.', { file }),
    );
  }
  if (progress && now < progress.now) {
    throw new InputError(
      t('{file} was made at minute {made, number}, so --now cannot be earlier.', {
        file,
        made: progress.now,
      }),
    );
  }
}
