import { t } from '../messages';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { risksOf } from '../planning/chances/risks';
import { shareText } from './figures';
import type { Format } from './format';
import { namerOf } from './names';

/** A smaller cost would be written as 0.0 %. */
const LEAST_COST = 0.0005;

/** How sure a plan is, and what its `confidence` costs, in whole sentences. None without `uncertainty`. */
export function chanceLines(scenario: Scenario, plan: Plan, format: Format): string[] {
  if (!scenario.uncertainty) return [];
  const [worst] = risksOf(plan);
  if (!worst) return [t('No deadline and no working hours are at risk.')];
  const percent = shareText(worst.chance, format);
  const risk = worst.stop
    ? t('The least sure call is at {name}: it is on time on {percent} of days.', {
        name: namerOf(scenario)(worst.stop),
        percent,
      })
    : t('The least sure is {vehicle}: it keeps its hours on {percent} of days.', {
        vehicle: worst.vehicle,
        percent,
      });
  return [risk, ...costLines(scenario, plan, format)];
}

function costLines(
  { confidence }: Scenario,
  { withoutConfidence: bold, total, unserved }: Plan,
  format: Format,
): string[] {
  if (!confidence || !bold) return [];
  const params = {
    sure: shareText(confidence, format),
    otherwise: shareText(bold.leastChance, format),
  };
  const count = unserved.length - bold.unserved;
  const cost = bold.total > 0 ? total / bold.total - 1 : 0;
  if (bold.leastChance >= confidence) return [t('Being {sure} sure costs nothing.', params)];
  return [
    count > 0
      ? t('Being {sure} sure leaves out {count, plural, one {# more stop} other {# more stops}}.', {
          ...params,
          count,
        })
      : cost >= LEAST_COST
        ? t('Being {sure} sure adds {percent} to the loss and cost.', {
            ...params,
            percent: format.percent(cost),
          })
        : t('Being {sure} sure changes the routes, but adds no loss or cost.', params),
    t('Otherwise the lowest chance would be {otherwise}.', params),
  ];
}
