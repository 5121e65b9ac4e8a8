import { countText, goodsText, unitFor } from '../display/amounts';
import { t } from '../messages';
import { entriesOf, isNothing, UNNAMED } from '../model/amounts';
import { sumOf } from '../model/lists';
import { handedOver } from '../model/plan';
import { isWhole } from '../planning/deliveries';
import type { Markup } from './html';
import { loadOf, type CallLine, type DriversDay } from './drivers-day';
import type { Printing } from './job';
import {
  blanks,
  heading,
  paragraph,
  subheading,
  tableOf,
  texts,
  TICK_BOX,
  unpreviewed,
  warning,
  type Block,
} from './paper/blocks';
import { pagesOf } from './paper/pages';
import { breachesOf, clockOn, dayNumberText, dayText } from './words/day';
import { goodsOf } from './words/goods';
import { own, sideBySide, unbroken } from './words/text';

/** One load that leaves a depot. */
interface Loading {
  vehicle: string;
  depot: string;
  day: number;
  leavesAt: number;
  calls: CallLine[];
}

/** So much of one thing from the shelves. */
interface Picking {
  name: string;
  unit: string;
  quantity: number;
}

/** A list for each depot and day, of the loads that have not yet left. */
export function pickLists(printing: Printing, driversDays: DriversDay[]): Markup[] {
  const loadings = driversDays
    .flatMap(({ route: { vehicle }, day, lines }) =>
      lines.flatMap((line): Loading[] => {
        if (line.type !== 'reload' && !(line.type === 'start' && line.loads)) return [];
        const calls = line.trip.filter((call) => picksFor(printing, call).length > 0);
        const leavesAt = line.type === 'reload' ? line.until : line.at;
        return calls.length > 0 ? [{ vehicle, depot: line.id, day, leavesAt, calls }] : [];
      }),
    )
    .sort((a, b) => a.leavesAt - b.leavesAt);
  if (loadings.length === 0) {
    const nothing = t('There is nothing to load. Give the stops a demand to get a pick list.');
    return pagesOf(printing, t('Pick list'), [heading(t('Pick list'), nothing)]);
  }
  return groupsOf(loadings, ({ depot, day }) => [depot, day]).flatMap((group) =>
    pickList(printing, group),
  );
}

function groupsOf<Item>(items: Item[], keyOf: (item: Item) => unknown[]): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = JSON.stringify(keyOf(item));
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(item);
  }
  return [...groups.values()];
}

/** The lines of the order where all of it goes; otherwise the goods that the plan counts. */
function picksFor({ placeOf, scenario, plan }: Printing, { id, visit }: CallLine): Picking[] {
  const { items = [] } = placeOf(id);
  if (items.length > 0 && isWhole(visit.share ?? 1) && isNothing(plan.rationed)) {
    return items.map(({ name, unit = '', quantity = 1 }) => ({ name, unit, quantity }));
  }
  return entriesOf(handedOver(visit))
    .filter(([, quantity]) => quantity > 0)
    .map(([good, quantity]) => ({
      name: good === UNNAMED ? t('Goods') : good,
      unit: scenario.goods?.find((one) => one.id === good)?.unit ?? '',
      quantity,
    }));
}

function pickList(printing: Printing, loadings: Loading[]): Markup[] {
  const [{ depot, day }] = loadings;
  const vehicles = [...new Set(loadings.map(({ vehicle }) => vehicle))];
  const facts = sideBySide([
    dayText(printing, day),
    t('{count, plural, one {# load} other {# loads}}', { count: loadings.length }),
  ]);
  return pagesOf(printing, sideBySide([t('Pick list'), dayNumberText(printing, day)]), [
    heading(t('Pick list: {depot}', { depot: own(printing.nameOf(depot)) }), facts, [
      t('Storekeeper'),
    ]),
    ...vehicles.flatMap((vehicle) => breachesOf(printing, vehicle)).map(warning),
    ...byGood(printing, loadings),
    ...loadings.flatMap((loading) => byVehicle(printing, loading)),
  ]);
}

const totalOf = (picks: Picking[]): number => sumOf(picks.map((pick) => pick.quantity));

function totalText({ format }: Printing, picks: Picking[]): string {
  return countText(totalOf(picks), format);
}

function byGood(printing: Printing, loadings: Loading[]): Block[] {
  const picks = loadings.flatMap(({ vehicle, calls }) =>
    calls.flatMap((call) => picksFor(printing, call)).map((pick) => ({ ...pick, vehicle })),
  );
  const goods = groupsOf(picks, ({ name, unit }) => [name, unit]);
  goods.sort(([a], [b]) => a.name.localeCompare(b.name, printing.format.locale));
  const rowOf = tableOf([
    { head: t('Picked'), width: 15, look: 'drawing' },
    { head: t('Good'), width: 48 },
    { head: t('In all'), width: 20, look: 'number' },
    { head: t('Unit'), width: 18 },
    { head: t('For each vehicle') },
  ]);
  const shown = goods.slice(0, printing.maxRows);
  const rows = shown.map((same) => {
    const shares = groupsOf(same, ({ vehicle }) => [vehicle]).map((part) =>
      t('{name}: {value}', { name: own(part[0].vehicle), value: totalText(printing, part) }),
    );
    return rowOf({
      cells: [
        TICK_BOX,
        texts('strong', own(same[0].name)),
        texts('strong', totalText(printing, same)),
        texts('plain', own(unitFor(totalOf(same), same[0].unit))),
        texts('plain', sideBySide(shares.map(unbroken))),
      ],
    });
  });
  return [subheading(t('To pick, by good')), ...rows, ...unpreviewed(goods.length - shown.length)];
}

function byVehicle(printing: Printing, { vehicle, day, leavesAt, calls }: Loading): Block[] {
  const { scenario, format } = printing;
  const time = clockOn(printing, day, leavesAt);
  const goods = goodsText(loadOf(calls), scenario, format);
  const hasItems = calls.some(({ id }) => printing.placeOf(id).items);
  const hasOrders = hasItems || calls.some(({ visit }) => !isWhole(visit.share ?? 1));
  const rowOf = tableOf([
    { head: t('Loaded'), width: 15, look: 'drawing' },
    { head: t('No.'), width: 10, look: 'number' },
    { head: sideBySide([t('Stop'), own(vehicle)]), width: 45 },
    { head: t('Goods'), width: hasItems ? 45 : 80 },
    { head: hasOrders ? t('Order') : '' },
  ]);
  const shown = calls.toReversed().slice(0, printing.maxRows);
  const rows = shown.map((call) => {
    const { total, lines } = goodsOf(printing, {
      ...call,
      visit: { ...call.visit, pickup: undefined, takeBack: undefined },
    });
    const cells = [
      format.number(call.number),
      own(printing.nameOf(call.id)),
      total,
      sideBySide(lines),
    ];
    return rowOf({ cells: [TICK_BOX, ...cells.map((text) => texts('plain', text))] });
  });

  const order = t('The last to be delivered is listed first, so that it goes in first.');
  return [
    subheading(
      sideBySide([
        t('To load on {vehicle}, which leaves at {time}', { vehicle: own(vehicle), time }),
        goods,
      ]),
    ),
    ...(calls.length > 1 ? [{ ...paragraph(order, 'fine'), leads: true }] : []),
    // A signature stands on the page of the lines that it is for.
    ...rows.map((row) => ({ ...row, leads: true })),
    ...unpreviewed(calls.length - shown.length),
    blanks([t('Released by'), t('Received by the driver'), t('Time')]),
  ];
}
