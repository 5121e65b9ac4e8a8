import { t } from '../messages';
import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { milestonesOf } from '../planning/milestones';
import { outcomeOf, unitsOf } from '../planning/outcome';
import type { Format } from './format';

export interface Side {
  scenario: Scenario;
  routing: Routing;
}

export interface FigureRow {
  label: string;
  /** One for each side. */
  cells: string[];
}

/** Plans side by side. Times count from the start, so that any two can be compared. */
export function figureRows(sides: Side[], format: Format, detailed = false): FigureRow[] {
  const units = unitsOf(sides[0].scenario);
  const all = sides.map(({ scenario, routing }) => ({
    ...routing,
    ...outcomeOf(scenario, routing),
    milestones: detailed ? milestonesOf(scenario, routing) : null,
  }));
  const time = (minutes: number | null = null): string =>
    minutes === null ? '–' : format.duration(minutes);
  const outOf = (count: number, of: number): string =>
    t('{count, number} of {of, number}', { count: Math.round(count), of: Math.round(of) });
  const leavesOut = all.some(({ whole, stops }) => whole !== stops || stops !== all[0].stops);
  const hasCosts = all.some(({ cost }) => cost > 0);
  const isFleet = all.some(({ routes }) => routes.length > 1);

  const rows: [isShown: boolean, label: string, cell: (side: (typeof all)[0]) => string][] = [
    [leavesOut, t('Stops served in full'), ({ whole, stops }) => outOf(whole, stops)],
    [
      leavesOut && units === 'people',
      t('People served'),
      ({ peopleReached }) => format.number(peopleReached, 0),
    ],
    [
      units !== 'money',
      t('Average wait'),
      ({ peopleWait, urgencyWait }) => time(units === 'people' ? peopleWait : urgencyWait),
    ],
    [units === 'money', t('Goods spoiled'), ({ spoiled }) => format.money(spoiled)],
    [hasCosts, t('Cost'), ({ cost }) => format.money(cost)],
    [true, t('Time to the last stop'), ({ minutes }) => time(minutes)],
    [true, t('Distance'), ({ km }) => format.distance(km)],
    [
      detailed && isFleet,
      t('Vehicles used'),
      ({ routes }) => outOf(routes.filter(({ stops }) => stops.length > 0).length, routes.length),
    ],
    [detailed, t('Half of all urgency served in'), ({ milestones }) => time(milestones?.half)],
    [detailed, t('Nine tenths served in'), ({ milestones }) => time(milestones?.nineTenths)],
    [detailed, t('Longest wait'), ({ milestones }) => time(milestones?.longestWait?.minutes)],
    [detailed && units !== 'money', t('Loss'), ({ loss }) => format.loss(loss)],
  ];
  return rows
    .filter(([isShown]) => isShown)
    .map(([, label, cell]) => ({ label, cells: all.map(cell) }));
}

/** In whole percent, but never rounded to all or to nothing. */
export function shareText(share: number, format: Format): string {
  return format.percent(share > 0 && share < 1 ? Math.min(0.99, Math.max(0.01, share)) : share, 0);
}
