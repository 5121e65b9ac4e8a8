import { goodsText } from '../display/amounts';
import { answerOf } from '../display/answer';
import { figureRows } from '../display/figures';
import { t } from '../messages';
import { addAmounts } from '../model/amounts';
import { sumOf } from '../model/lists';
import { handedOver, type Route } from '../model/plan';
import { finishOf } from '../planning/timeline';
import { qualityOf } from '../planning/verdict';
import { html, type Markup } from './html';
import type { Printing } from './job';
import { CHART_HEIGHT_MM, overTimeChart } from './over-time-chart';
import { drawMap, type BaseMaps } from './map/draw';
import { routeSwatch } from './map/routes';
import type { View } from './map/view';
import {
  contentOf,
  heading,
  PAGE_WIDTH,
  paragraph,
  tableOf,
  texts,
  warning,
  type Block,
  type Column,
} from './paper/blocks';
import { paginate, pagesOf, roomOn } from './paper/pages';
import { unservedRows } from './unserved-list';
import { breachesOf, dateText } from './words/day';
import { own, present, sideBySide } from './words/text';

/** How many rows each list may have, tried in turn until all fits on one page. */
const LIST_LENGTHS = [12, 8, 6, 4, 3, 2, 1, 0];
const MAX_NOTES = 240;
const PAIR_GAP = 6;

/** One page for a manager, in people or in money. */
export function summary(printing: Printing, view: View | null, bases: BaseMaps): Markup[] {
  const { scenario, plan, format } = printing;
  const answer = answerOf(scenario, plan, format);
  const notes = [...(scenario.notes ?? '').replace(/\s+/g, ' ')];
  const quality = qualityOf(plan, (percent) => format.number(percent, 1));
  const top = [
    heading(answer.served, sideBySide([dateText(printing, 0), quality])),
    ...breachesOf(printing).slice(0, 1).map(warning),
    ...present([answer.shortfall.join(' ')]).map(warning),
    ...present([answer.outcome.join(' ')]).map((text) => paragraph(text, 'strong')),
    ...present([answer.comparison.join(' ')]).map((text) => paragraph(text)),
    ...present([notes.slice(0, MAX_NOTES).join('') + (notes.length > MAX_NOTES ? '…' : '')]).map(
      (text) => paragraph(own(text), 'fine'),
    ),
    ...(view ? [drawMap(printing, view, bases)] : []),
    figures(printing),
    paragraph(
      t(
        'Nearest-first is what a dispatcher would do unaided: the next free vehicle goes to the nearest stop that it may serve.',
      ),
      'fine',
    ),
    ...stock(printing),
  ];
  const withLists = (most: number): Block[] => [
    ...top,
    ...vehicles(printing, most),
    ...unserved(printing, most),
  ];
  const most = LIST_LENGTHS.find(
    (length) => paginate(withLists(length), roomOn(printing)).length === 1,
  );
  return pagesOf(printing, t('Summary'), withLists(most ?? 0));
}

function figures(printing: Printing): Block {
  const { scenario, plan, format } = printing;
  const sides = [plan, plan.baseline].map((routing) => ({ scenario, routing }));
  const rowOf = tableOf(
    [
      { head: '' },
      { head: t('This plan'), width: 24, look: 'number' },
      { head: t('Nearest-first'), width: 24, look: 'number' },
    ],
    (PAGE_WIDTH - PAIR_GAP) / 2,
  );
  const rows = figureRows(sides, format).map(({ label, cells: [ours, theirs] }) =>
    rowOf({ cells: [texts('plain', label), texts('alert', ours), texts('plain', theirs)] }),
  );
  const height = sumOf([rows[0].head!, ...rows].map((block) => block.height));
  return {
    height: Math.max(height, CHART_HEIGHT_MM) + 2,
    content: html`<div class="pair" style="margin-bottom:2mm">
      ${contentOf(rows)}${overTimeChart(printing)}
    </div>`,
  };
}

function stock({ scenario, plan, format, nameOf }: Printing): Block[] {
  const sentences = (plan.stock ?? []).slice(0, 3).map(({ depot, ...amounts }) => {
    const [used, left] = [amounts.used, amounts.left].map((amount) =>
      goodsText(amount, scenario, format),
    );
    const params = { depot: own(nameOf(depot)), used, left };
    if (!used) return t('The stock at {depot} is not touched.', params);
    return left
      ? t('Stock at {depot}: {used} used, {left} left.', params)
      : t('Stock at {depot}: {used} used, and none left.', params);
  });
  return sentences.length > 0 ? [paragraph(sentences.join(' '))] : [];
}

function vehicles(printing: Printing, most: number): Block[] {
  const { scenario, plan, format } = printing;
  const used = plan.routes.filter(({ stops }) => stops.length > 0);
  const delivered = ({ stops }: Route): string =>
    goodsText(addAmounts(stops.map(handedOver)), scenario, format);
  const look = 'number';
  const candidates: ((Column & { text(route: Route): string }) | false)[] = [
    { head: t('Vehicle'), text: ({ vehicle }) => own(vehicle) },
    used.some(delivered) && { head: t('Delivers'), width: 66, text: delivered },
    {
      head: t('Calls'),
      width: 14,
      look,
      text: ({ stops }) => format.number(stops.filter(({ reload }) => !reload).length),
    },

    { head: t('Distance'), width: 21, look, text: ({ km }) => format.distance(km) },
    plan.cost > 0 && {
      head: t('Cost'),
      width: 20,
      look,
      text: ({ cost }) => format.money(cost, undefined, 0),
    },
    { head: t('Ends'), width: 26, look, text: (route) => format.clock(finishOf(route)) },
  ];
  const columns = candidates.filter((column) => column !== false);
  const rowOf = tableOf([{ head: '', width: 14, look: 'drawing' }, ...columns]);
  const rows = used.slice(0, most).map((route) =>
    rowOf({
      cells: [
        routeSwatch(plan.routes.indexOf(route)),
        ...columns.map(({ text }) => texts('plain', text(route))),
      ],
    }),
  );
  const count = used.length - rows.length;
  const rest = t(
    '{count, plural, one {# more vehicle is} other {# more vehicles are}} in the route sheets.',
    { count },
  );
  return count > 0 ? [...rows, paragraph(rest, 'fine')] : rows;
}

function unserved(printing: Printing, most: number): Block[] {
  const weightOf = ({ id }: { id: string }): number => printing.placeOf(id).weight ?? 0;
  const all = printing.plan.unserved.toSorted((a, b) => weightOf(b) - weightOf(a));
  const rows = unservedRows(printing, all.slice(0, most));
  const count = all.length - rows.length;
  const rest = t(
    '{count, plural, one {# more stop is} other {# more stops are}} not served. The route sheets and the exports list them all.',
    { count },
  );
  return count > 0 ? [...rows, paragraph(rest, 'fine')] : rows;
}
