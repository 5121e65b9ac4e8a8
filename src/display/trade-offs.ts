import { t } from '../messages';
import type { Plan } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { achievementOf, unitsOf } from '../planning/outcome';
import type { Front } from '../planning/trade-offs';
import type { Format } from './format';

interface Axis {
  name: string;
  of(plan: Plan): number;
  text(value: number): string;
}

/** Plans along a trade-off, in the planner's units: `y` stands for the loss. */
export interface FrontView {
  x: Axis;
  y: Axis;
  /** One for each plan. Those between the ends and the balanced one have only a number. */
  points: { name: string; isNamed: boolean; x: number; y: number }[];
}

export function frontView(scenario: Scenario, front: Front, format: Format): FrontView {
  const { measure, plans, freshest, balanced, cheapest } = front;
  const { kind, curve, stops } = scenario;
  const names = new Map([
    [balanced, t('Balanced')],
    [cheapest, measure === 'minutes' ? t('Earliest end') : t('Cheapest')],
    [
      freshest,
      plans.length === 1
        ? t('Best found')
        : t('{kind, select, perishable {Freshest} other {Soonest}}', { kind }),
    ],
  ]);
  // Plans that differ by cents would otherwise look the same.
  const moneyText = (sums: number[]): Axis['text'] => {
    const areAlike = new Set(sums.map((sum) => format.money(sum))).size < sums.length;
    return (sum) =>
      format.money(sum, undefined, areAlike && !Number.isInteger(sum) ? 2 : undefined);
  };
  const axes: Record<Front['measure'], Omit<Axis, 'of'>> = {
    cost: { name: t('Cost'), text: moneyText(plans.map(({ cost }) => cost)) },
    km: { name: t('Distance'), text: format.distance },
    minutes: { name: t('Last arrival'), text: (minutes) => format.clock(minutes) },
  };

  // Only where loss grows evenly is it in step with the wait.
  const isLinear = [curve, ...stops.map((stop) => stop.curve)].every(
    (each) => (each?.type ?? 'linear') === 'linear',
  );
  let y: Axis = { name: t('Loss'), text: format.loss, of: ({ loss }) => loss };
  if (unitsOf(scenario) === 'money') {
    const of = (plan: Plan): number => achievementOf(scenario, plan).spoiled;
    y = { name: t('Goods spoiled'), text: moneyText(plans.map(of)), of };
  } else if (isLinear) {
    y = {
      name: t('Average wait, by urgency'),
      text: format.duration,
      of: (plan) => achievementOf(scenario, plan).urgencyWait ?? 0,
    };
  }
  return {
    x: { ...axes[measure], of: (plan) => plan[measure] },
    y,
    points: plans.map((plan, i) => ({
      name: names.get(i) ?? t('Plan {number, number}', { number: i + 1 }),
      isNamed: names.has(i),
      x: plan[measure],
      y: y.of(plan),
    })),
  };
}
