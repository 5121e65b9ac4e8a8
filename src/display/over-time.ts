import { t } from '../messages';
import { MINUTES_PER_DAY } from '../model/clock';
import { sumOf } from '../model/lists';
import type { Plan, Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { chargesOf } from '../planning/charges';
import { lossOverTime } from '../planning/loss-over-time';
import { spoiledBy, unitsOf, type Units } from '../planning/outcome';
import type { Format } from './format';
import { timeStepAtLeast } from './round-steps';

const MOST_TICKS = 5;
const MOST_LONG_TICKS = 3;

const TITLES: Record<Units, () => string> = {
  people: () => t('People served over time'),
  money: () => t('Goods spoiled over time'),
  urgency: () => t('Loss over time'),
};

/** The plan beside nearest-first as time passes, in the planner's units. */
export interface CurvesOverTime {
  /** `values` has that of the plan, and then that of nearest-first. */
  points: { minutes: number; values: number[] }[];
  end: number;
  /** Round times from 0 to `end`. */
  ticks: number[];
  tickText(minutes: number): string;
  /** Short, for an axis. */
  levelText(value: number): string;
  valueText(value: number): string;
}

export function overTimeTitle(scenario: Scenario): string {
  return TITLES[unitsOf(scenario)]();
}

export function curvesOverTime(scenario: Scenario, plan: Plan, format: Format): CurvesOverTime {
  const units = unitsOf(scenario);
  const points = pointsOf(scenario, [plan, plan.baseline], units);
  const end = points.at(-1)!.minutes;
  const ticks = roundTimes(end);
  const { currency } = scenario;
  const short = new Intl.NumberFormat(format.locale, {
    notation: 'compact',
    maximumSignificantDigits: 3,
    ...(units === 'money' && currency && { style: 'currency', currency }),
  });
  return {
    points,
    end,
    ticks,
    // Ticks whole days apart all fall at the start time, which need be said only once.
    tickText: (minutes) =>
      minutes > 0 && ticks[1] >= MINUTES_PER_DAY
        ? t('+{days, number} d', { days: minutes / MINUTES_PER_DAY })
        : format.clock(minutes),
    levelText: (value) => short.format(value),
    valueText: {
      people: (people: number) => format.number(people, 0),
      money: (sum: number) => format.money(sum),
      urgency: format.loss,
    }[units],
  };
}

function pointsOf(scenario: Scenario, routings: Routing[], units: Units): CurvesOverTime['points'] {
  const samples = lossOverTime(scenario, routings);
  if (units !== 'people') {
    const perLoss = units === 'money' ? spoiledBy(scenario, 1) : 1;
    return samples.map(({ minutes, losses }) => ({
      minutes,
      values: losses.map((loss) => loss * perLoss),
    }));
  }
  const sides = routings.map((routing) => chargesOf(scenario, routing));
  return samples.map(({ minutes }) => ({
    minutes,
    values: sides.map((charges) =>
      sumOf(charges.map(({ endsAt, quantity }) => (endsAt <= minutes ? quantity : 0))),
    ),
  }));
}

function roundTimes(end: number): number[] {
  // Past midnight, a time of day with its `+1 d` takes twice the room.
  const least =
    end / (end > MINUTES_PER_DAY / 2 && end < 3 * MINUTES_PER_DAY ? MOST_LONG_TICKS : MOST_TICKS);
  const step = timeStepAtLeast(least);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step);
}
