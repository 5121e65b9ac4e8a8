import { t, type Params } from '../messages';
import { entriesOf, isNothing, UNNAMED } from '../model/amounts';
import { labelOf } from '../model/places';
import type { Plan, Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { someOf } from '../model/text';
import { compareRoutings } from '../planning/comparison';
import { deliveriesOf, isWhole } from '../planning/deliveries';
import { achievementOf, unitsOf, type Achievement, type Units } from '../planning/outcome';
import type { Supply } from '../planning/supply';
import { differentStopsText, sameStopsText } from './contrast';
import { shareText } from './figures';
import type { Format } from './format';

/** A plan's result in whole sentences, in the order in which they are to be read. */
export interface Answer {
  /** A headline, with no full stop: `15 of 17 villages are served`. */
  served: string;
  /** Who gets nothing or only a part, the most urgent first. Empty if all get all. */
  shortfall: string[];
  /** How long people wait, or what spoils and what it costs. */
  outcome: string[];
  /** The plan beside nearest-first. Empty only if neither serves a stop. */
  comparison: string[];
}

export function answerOf(scenario: Scenario, plan: Plan, format: Format): Answer {
  const { baseline } = plan;
  const units = unitsOf(scenario);
  const outcome = achievementOf(scenario, plan);
  const contrast = compareRoutings(plan, baseline);
  const isLikeForLike = contrast.gained + contrast.dropped === 0;
  const sides = { scenario, plan, baseline, contrast, format };
  return {
    served: servedText(scenario, outcome, plan),
    shortfall: shortfallText(scenario, plan, format),
    outcome: outcomeText(scenario, plan, outcome, units, format),
    comparison:
      contrast.stops.length === 0
        ? []
        : isLikeForLike
          ? sameStopsText(sides)
          : differentStopsText(sides),
  };
}

/** `supplies` has the worst served first. Where that gets nothing, the next worst is named too. */
export function worstServedText(supplies: Supply[], format: Format): string[] {
  const short = supplies.filter(({ share }) => share < 1);
  if (short.length === 0) return [t('Every stop gets all that it needs.')];
  const paramsOf = ({ stop, share }: Supply): Params => ({
    stop: labelOf(stop),
    share: shareText(share, format),
  });
  const worst = t('The worst served is {stop}, with {share} of its need.', paramsOf(short[0]));
  const next = short[0].share === 0 && short.find(({ share }) => share > 0);
  return next
    ? [worst, t('Of those that get something, it is {stop}, with {share}.', paramsOf(next))]
    : [worst];
}

function servedText(
  { kind }: Scenario,
  { stops, whole, partly }: Achievement,
  { rationed }: Routing,
): string {
  const params = { kind, stops, whole };
  if (whole + partly === 0) {
    return t(
      '{kind, select, relief {No village is served} perishable {No store is served} other {No stop is served}}',
      params,
    );
  }
  if (whole === stops) {
    return t(
      '{kind, select, relief {{stops, plural, one {The village is served} other {All # villages are served}}} perishable {{stops, plural, one {The store is served} other {All # stores are served}}} other {{stops, plural, one {The stop is served} other {All # stops are served}}}}',
      params,
    );
  }
  if (!isNothing(rationed)) {
    return t(
      '{kind, select, relief {Villages that get their share: {whole, number} of {stops, number}} perishable {Stores that get their share: {whole, number} of {stops, number}} other {Stops that get their share: {whole, number} of {stops, number}}}',
      params,
    );
  }
  return partly > 0
    ? t(
        '{kind, select, relief {Villages served in full: {whole, number} of {stops, number}} perishable {Stores served in full: {whole, number} of {stops, number}} other {Stops served in full: {whole, number} of {stops, number}}}',
        params,
      )
    : t(
        '{kind, select, relief {{whole, plural, one {# of {stops, number} villages is served} other {# of {stops, number} villages are served}}} perishable {{whole, plural, one {# of {stops, number} stores is served} other {# of {stops, number} stores are served}}} other {{whole, plural, one {# of {stops, number} stops is served} other {# of {stops, number} stops are served}}}}',
        params,
      );
}

function shortfallText(scenario: Scenario, routing: Routing, format: Format): string[] {
  const deliveries = deliveriesOf(routing);
  const short = scenario.stops
    .map((stop) => ({ stop, share: deliveries.get(stop.id)?.share ?? 0 }))
    .filter(({ stop, share }) => !stop.skip && !isWhole(share))
    .sort((a, b) => b.stop.weight - a.stop.weight);
  const left = short.filter(({ share }) => share === 0).map(({ stop }) => stop);
  const partial = short
    .filter(({ share }) => share > 0)
    .map(({ stop, share }) => `${labelOf(stop)} (${shareText(share, format)})`);

  const sentences: string[] = [];
  if (left.length > 0) {
    const names = someOf(left.map(labelOf));
    const people = Math.round(left.reduce((sum, { quantity = 0 }) => sum + quantity, 0));
    sentences.push(t('Not served: {names}.', { names }));
    if (unitsOf(scenario) === 'people' && people > 0) {
      sentences.push(
        t('{people, plural, one {# person gets} other {# people get}} nothing.', { people }),
      );
    }
  }
  if (partial.length > 0) {
    const names = someOf(partial);
    sentences.push(
      isNothing(routing.rationed)
        ? t('Served in part: {names}.', { names })
        : t('Only part of the share: {names}.', { names }),
    );
  }
  for (const [good, fraction] of entriesOf(routing.rationed)) {
    const share = shareText(fraction, format);
    sentences.push(
      good === UNNAMED
        ? t('Stock is short, so each stop’s need is cut to {share}.', { share })
        : t('Stock of “{good}” is short, so each stop’s need is cut to {share}.', { good, share }),
    );
  }
  return sentences;
}

function outcomeText(
  { days = 1, lossValue }: Scenario,
  routing: Routing,
  { whole, partly, peopleWait, urgencyWait, spoiled }: Achievement,
  units: Units,
  format: Format,
): string[] {
  if (whole + partly === 0) return [];
  const cost = format.money(routing.cost);
  if (units === 'money') {
    const params = { spoiled: format.money(spoiled), cost, days };
    return [
      routing.cost > 0
        ? t(
            '{days, plural, =1 {{spoiled} of goods spoil, and the day costs {cost}.} other {{spoiled} of goods spoil, and the # days cost {cost}.}}',
            params,
          )
        : t('{spoiled} of goods spoil.', params),
    ];
  }
  const sentences = routing.cost > 0 ? [t('The routes cost {cost}.', { cost })] : [];
  if (lossValue === 0) return sentences;
  if (units === 'people' && peopleWait !== null) {
    sentences.unshift(t('People wait {wait} on average.', { wait: format.duration(peopleWait) }));
  } else if (urgencyWait !== null) {
    const wait = format.duration(urgencyWait);
    sentences.unshift(t('A stop waits {wait} on average, counted by urgency.', { wait }));
  }
  return sentences;
}
