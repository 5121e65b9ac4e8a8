import { goodsText } from '../display/amounts';
import { answerOf } from '../display/answer';
import { chanceLines } from '../display/chances';
import { shareText } from '../display/figures';
import type { Format } from '../display/format';
import { t } from '../messages';
import { labelOf, placesById } from '../model/places';
import { reasonOf, type Plan, type Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';
import type { Replan } from '../planning/day/replan';
import { suppliesOf } from '../planning/supply';
import { qualityOf } from '../planning/verdict';
import { formatOf } from './in-language';
import { fixed, tenths, withLocalMark } from './numbers';
import { routeTables } from './route-table';
import { formatTable, harmless } from './terminal';

const lossText = (loss: number): string =>
  loss > 0 && loss < 1 ? withLocalMark(loss.toPrecision(3)) : tenths(loss);

/** A plan for a person to read: first who is not served, and last the answer, where a terminal leaves it in view. */
export function planReport(scenario: Scenario, plan: Plan, replan?: Replan): string {
  const format = formatOf(scenario);
  const { served, shortfall, outcome, comparison } = answerOf(scenario, plan, format);
  const seconds = t('Planned in {seconds} s.', { seconds: fixed(plan.seconds, 2) });
  const sentences = [
    shortfall,
    outcome,
    comparison,
    chanceLines(scenario, plan, format),
    replanLines(plan, replan),
    [`${qualityOf(plan, tenths) ?? t('Not proven best')}.`, seconds],
  ];
  return [
    harmless(`${scenario.name}: ${served}`),
    unservedText(scenario, plan, format),
    ...routeTables(scenario, plan, format),
    sharesTable(scenario, plan, format),
    stockTable(scenario, plan, format),
    totalsTable(plan, replan),
    sentences
      .filter((part) => part.length > 0)
      .map((part) => harmless(part.join(' ')))
      .join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function unservedText(scenario: Scenario, { unserved }: Plan, format: Format): string {
  const places = placesById(scenario);
  const lines = unserved.map((stop) => {
    const { id, share = 1 } = stop;
    const name = labelOf(places.get(id) ?? { id });
    const what =
      share < 1
        ? t('{name}, {percent} of its need', { name, percent: shareText(share, format) })
        : name;
    return `  ${harmless(`${what}: ${reasonOf(stop)}`)}`;
  });
  return lines.length > 0 ? [t('Not served'), ...lines].join('\n') : '';
}

/** Only where some stop gets a part of its need. The worst served comes first. */
function sharesTable(scenario: Scenario, plan: Plan, format: Format): string {
  const short = suppliesOf(scenario, plan).filter(({ share }) => share < 1);
  if (!short.some(({ share }) => share > 0)) return '';
  return formatTable([
    [t('short of its need'), t('share'), t('gets'), t('needs')],
    ...short.map(({ stop, share, given }) => [
      labelOf(stop),
      shareText(share, format),
      goodsText(given, scenario, format),
      goodsText(stop.demand, scenario, format),
    ]),
  ]);
}

function stockTable(scenario: Scenario, { stock = [] }: Plan, format: Format): string {
  const places = placesById(scenario);
  const rows = stock.map(({ depot, used, left }) => [
    labelOf(places.get(depot)!),
    ...[used, left].map((goods) => goodsText(goods, scenario, format) || '0'),
  ]);
  return rows.length > 0 ? formatTable([[t('stock at'), t('used'), t('left')], ...rows]) : '';
}

function totalsTable(plan: Plan, replan?: Replan): string {
  const plans: [string, Routing][] = replan?.isChoice
    ? [
        [t('least change'), replan.least.plan],
        [t('best plan'), replan.best.plan],
      ]
    : [[plan.method, plan]];
  const hasCost = plan.cost > 0 || plan.total !== plan.loss;
  const rowOf = ([name, { loss, cost, total, minutes, km, unserved }]: [string, Routing]): (
    string | number
  )[] => [
    name,
    lossText(loss),
    ...(hasCost ? [fixed(cost, 2), fixed(total, 2)] : []),
    tenths(minutes),
    tenths(km),
    unserved.length,
  ];
  return formatTable([
    [
      t('plan'),
      t('loss'),
      ...(hasCost ? [t('cost'), t('total')] : []),
      t('last arrival (min)'),
      plan.kmEstimated ? t('km (estimated)') : t('km'),
      t('not served'),
    ],
    ...plans.map(rowOf),
    rowOf([t('nearest-first'), plan.baseline]),
  ]);
}

function replanLines(plan: Plan, replan?: Replan): string[] {
  if (!replan) return [];
  const isLeast = plan === replan.least.plan;
  const vehicles = replan[isLeast ? 'least' : 'best'].called;
  const calls =
    vehicles.length > 0
      ? t('These routes change: {vehicles}.', { vehicles })
      : t('No route changes.');
  if (!replan.isChoice) return [calls];
  const count = replan[isLeast ? 'best' : 'least'].called.length;
  return [
    calls,
    isLeast
      ? t(
          'This is the least change. --change best would change {count, plural, one {# route} other {# routes}}.',
          { count },
        )
      : t(
          'This is the best plan. --change least would change {count, plural, =0 {no route} one {# route} other {# routes}}.',
          { count },
        ),
  ];
}
