import { t } from '../messages';
import { isNothing } from '../model/amounts';
import { labelOf } from '../model/places';
import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { milestonesOf } from '../planning/milestones';
import { achievementOf, unitsOf } from '../planning/outcome';
import { suppliesOf } from '../planning/supply';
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
    ...achievementOf(scenario, routing),
    milestones: detailed ? milestonesOf(scenario, routing) : null,
  }));
  const time = (minutes: number | null = null): string =>
    minutes === null ? '–' : format.duration(minutes);
  const outOf = (count: number, of: number): string =>
    t('{count, number} of {of, number}', { count: Math.round(count), of: Math.round(of) });
  const leavesOut = all.some(({ whole, stops }) => whole !== stops || stops !== all[0].stops);
  const isRationed = all.every(({ rationed }) => !isNothing(rationed));
  const hasCosts = all.some(({ cost }) => cost > 0);
  const isFleet = all.some(({ routes }) => routes.length > 1);

  const rows: [isShown: boolean, label: string, cell: (side: (typeof all)[0]) => string][] = [
    [
      leavesOut,
      isRationed ? t('Stops that get their share') : t('Stops served in full'),
      ({ whole, stops }) => outOf(whole, stops),
    ],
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

/** Who gains and who loses under two ways of rationing. Shares are of the need before any cut. */
export function rationingRows(
  scenario: Scenario,
  routings: Routing[],
  format: Format,
): FigureRow[] {
  const sides = routings.map((routing) => suppliesOf(scenario, routing));
  const counts = (test: (share: number) => boolean): string[] =>
    sides.map((supplies) => format.number(supplies.filter(({ share }) => test(share)).length));
  // A stop that no vehicle can reach would be the worst served both ways, which tells nothing.
  const reached = new Set(sides.flat().flatMap(({ stop, share }) => (share > 0 ? stop : [])));
  const worst = sides.map((supplies) => {
    const least = supplies.find(({ stop }) => reached.has(stop));
    return least ? `${labelOf(least.stop)} (${shareText(least.share, format)})` : '–';
  });
  const outcomes = routings.map((routing) => achievementOf(scenario, routing));
  const inPeople = unitsOf(scenario) === 'people';
  const peopleWithout = sides.map((supplies) =>
    supplies.reduce((sum, { stop, share }) => sum + (share === 0 ? (stop.quantity ?? 0) : 0), 0),
  );
  return [
    { label: t('Stops that get all they need'), cells: counts((share) => share === 1) },
    { label: t('Stops that get a part'), cells: counts((share) => share > 0 && share < 1) },
    { label: t('Stops that get nothing'), cells: counts((share) => share === 0) },
    ...(inPeople
      ? [
          {
            label: t('People who get nothing'),
            cells: peopleWithout.map((n) => format.number(n, 0)),
          },
        ]
      : []),
    { label: t('Worst served of those in reach'), cells: worst },
    {
      label: t('Average wait'),
      cells: outcomes.map(({ peopleWait, urgencyWait }) => {
        const wait = inPeople ? peopleWait : urgencyWait;
        return wait === null ? '–' : format.duration(wait);
      }),
    },
  ];
}

/** In whole percent, but never rounded to all or to nothing. */
export function shareText(share: number, format: Format): string {
  return format.percent(share > 0 && share < 1 ? Math.min(0.99, Math.max(0.01, share)) : share, 0);
}

/** What is left of a need. It adds up to 100 % with the share that is shown as served. */
export function restText(rest: number, format: Format): string {
  const served = Math.min(99, Math.max(1, Math.round(100 * (1 - rest))));
  return format.percent(1 - served / 100, 0);
}

/** `+13 min`, `−2.5 km`. Differences of mere rounding read `±0`. It never wraps. */
export function signed(value: number, write: (size: number) => string): string {
  const text =
    Math.abs(value) < 1e-6 ? `±${write(0)}` : (value > 0 ? '+' : '−') + write(Math.abs(value));
  // A line may break between a sign and a currency, unless they are joined.
  return text.replaceAll(' ', '\u00a0').replace(/^.(?=\D)/, '$&\u2060');
}
