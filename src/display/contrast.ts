import { t } from '../messages';
import type { Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { difference } from '../model/score';
import { SAME_MINUTES, type Contrast } from '../planning/comparison';
import { SAME_SHARE } from '../planning/deliveries';
import { achievementOf, unitsOf } from '../planning/outcome';
import type { Format } from './format';

// A plan beside nearest-first, in sentences.

/** Smaller differences would be written as 0.0. */
const SAME_KM = 0.05;
const LEAST_PERCENT = 0.05;
const ROUNDING_PERCENT = 1e-9;

interface Sides {
  scenario: Scenario;
  plan: Routing;
  baseline: Routing;
  contrast: Contrast;
  format: Format;
}

export function sameStopsText(sides: Sides): string[] {
  const { plan, baseline, format } = sides;
  const isSame = (['loss', 'cost', 'km'] as const).every(
    (figure) => difference(plan[figure], baseline[figure]) === 0,
  );
  return isSame
    ? [t('Here nearest-first does just as well.')]
    : [...baselineText(sides), effortText(plan, baseline, format)];
}

function baselineText({ scenario, plan, baseline, contrast, format }: Sides): string[] {
  const units = unitsOf(scenario);
  const [mine, theirs] = [achievementOf(scenario, plan), achievementOf(scenario, baseline)];
  const wait = units === 'people' ? theirs.peopleWait : theirs.urgencyWait;
  const params = {
    spoiled: format.money(theirs.spoiled),
    cost: format.money(baseline.cost),
    wait: format.duration(wait ?? 0),
  };
  const sentences: string[] = [];
  if (units === 'money') {
    sentences.push(
      baseline.cost > 0
        ? t('With nearest-first, {spoiled} would spoil, at a cost of {cost}.', params)
        : t('With nearest-first, {spoiled} would spoil.', params),
    );
  } else if (wait !== null && scenario.lossValue !== 0) {
    sentences.push(
      baseline.cost > 0
        ? t('With nearest-first the wait would be {wait}, at a cost of {cost}.', params)
        : t('With nearest-first the wait would be {wait}.', params),
    );
  } else if (baseline.cost > 0) sentences.push(t('Nearest-first would cost {cost}.', params));

  const putsUrgentFirst =
    units === 'people' &&
    (mine.peopleWait ?? 0) > (theirs.peopleWait ?? 0) + SAME_MINUTES &&
    (mine.urgencyWait ?? 0) < (theirs.urgencyWait ?? 0);
  if (putsUrgentFirst) sentences.push(t('But this plan reaches the most urgent sooner.'));
  if (contrast.savedPercent === null) return sentences;
  return [...sentences, savingText(contrast.savedPercent, plan.cost + baseline.cost > 0, format)];
}

/** Totals cannot be compared then, so it tells who is reached, and how the stops in common fare. */
export function differentStopsText(sides: Sides): string[] {
  return [...reachText(sides), ...commonStopsText(sides)];
}

function reachText({ scenario, plan, baseline, format }: Sides): string[] {
  const [mine, theirs] = [achievementOf(scenario, plan), achievementOf(scenario, baseline)];
  const inPeople = unitsOf(scenario) === 'people';
  const [count, other] = [mine, theirs].map(({ peopleReached, whole }) =>
    inPeople ? Math.round(peopleReached) : whole,
  );
  const counted = inPeople
    ? t(
        'This plan serves {count, plural, one {# person} other {# people}}, and nearest-first {other, number}.',
        { count, other },
      )
    : t(
        'This plan serves {count, plural, one {# stop} other {# stops}} in full, and nearest-first {other, number}.',
        { count, other },
      );
  const [urgency, otherUrgency] = [mine.urgencyReached ?? 0, theirs.urgencyReached ?? 0];
  // Plans are ranked by urgency, which needs saying only where the count does not show it.
  const gain = urgency - otherUrgency;
  if (Math.abs(gain) < SAME_SHARE || Math.sign(gain) === Math.sign(count - other)) return [counted];
  const weighed = t('It covers {share} of all urgency, and nearest-first {other}.', {
    share: format.percent(urgency),
    other: format.percent(otherUrgency),
  });
  return [counted, weighed];
}

function commonStopsText({ scenario, plan, baseline, contrast, format }: Sides): string[] {
  const count = contrast.common.size;
  if (count === 0) return [];
  const units = unitsOf(scenario);
  const outcomes = [plan, baseline].map((side) => achievementOf(scenario, side, contrast.common));
  if (units === 'money') {
    const [spoiled, other] = outcomes.map((outcome) => format.money(outcome.spoiled));
    return [
      t(
        'At {count, plural, one {the one stop} other {the # stops}} that both serve, {spoiled} of goods spoil, against {other}.',
        { count, spoiled, other },
      ),
    ];
  }
  const [wait, other] = outcomes.map(({ peopleWait, urgencyWait }) =>
    units === 'people' ? peopleWait : urgencyWait,
  );
  if (wait === null || other === null) return [];
  return [
    t(
      'At {count, plural, one {the one stop} other {the # stops}} that both serve, the wait is {wait} on average, against {other}.',
      { count, wait: format.duration(wait), other: format.duration(other) },
    ),
  ];
}

function savingText(savedPercent: number, hasCosts: boolean, format: Format): string {
  const size = Math.abs(savedPercent);
  if (size < ROUNDING_PERCENT) return t('The two are equally good.');
  if (size < LEAST_PERCENT) return t('The two are almost equally good.');
  const params = { percent: format.percent(size / 100), isLess: savedPercent > 0 };
  return hasCosts
    ? t(
        '{isLess, select, true {In loss and cost together, this plan is {percent} below nearest-first.} other {In loss and cost together, this plan is {percent} above nearest-first.}}',
        params,
      )
    : t(
        '{isLess, select, true {This plan has {percent} less loss than nearest-first.} other {This plan has {percent} more loss than nearest-first.}}',
        params,
      );
}

/** What the plan pays or saves in time and distance. */
function effortText(plan: Routing, other: Routing, format: Format): string {
  const [later, further] = [plan.minutes - other.minutes, plan.km - other.km];
  const trend = (change: number, same: number): string =>
    Math.abs(change) < same ? 'same' : change > 0 ? 'more' : 'less';
  return t(
    '{ends, select, more {It ends {time} later} less {It ends {time} sooner} other {It ends at the same time}} {drives, select, more {and drives {distance} more.} less {and drives {distance} less.} other {and drives as far.}}',
    {
      ends: trend(later, SAME_MINUTES),
      drives: trend(further, SAME_KM),
      time: format.duration(Math.abs(later)),
      distance: format.distance(Math.abs(further)),
    },
  );
}

/** Any two plans in one line, for a screen that calls them A and B. */
export function contrastText(
  { stops, gained, dropped, savedPercent }: Contrast,
  format: Format,
): string {
  if (stops.length === 0) return t('Neither plan serves a stop');
  if (gained + dropped > 0) {
    return t(
      '{gained, plural, =0 {No stop gets} one {# stop gets} other {# stops get}} more from plan A, and {dropped, plural, =0 {none gets} one {# gets} other {# get}} more from plan B',
      { gained, dropped },
    );
  }
  if (savedPercent === null) return t('Plan B has no loss or cost to save');
  if (Math.abs(savedPercent) < ROUNDING_PERCENT) return t('The two plans are equally good');
  if (Math.abs(savedPercent) < LEAST_PERCENT) return t('The two plans are almost equally good');
  return t(
    '{isBetter, select, true {Plan A is {percent} better than plan B} other {Plan A is {percent} worse than plan B}}',
    { isBetter: savedPercent > 0, percent: format.percent(Math.abs(savedPercent) / 100) },
  );
}
