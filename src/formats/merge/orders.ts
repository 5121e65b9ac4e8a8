import { snapshot } from '../../editing/drafts';
import { assertRoom, deletePlaces } from '../../editing/places';
import { setStartTime } from '../../editing/start-time';
import { t } from '../../messages';
import { labelOf, placesOf, pointOf } from '../../model/places';
import { DEFAULT_START_TIME, type Scenario, type Stop } from '../../model/scenario';
import { fold } from '../../model/text';
import type { Reading } from '../reading';
import { withoutBlanks } from '../stops/entry';
import { listed, quoted } from '../wording';
import { adoptTerms, countsOtherwise, otherUrgencyText, withoutUrgency } from './goods';
import { keptAsHours, onWeekday } from './lasting-hours';

/** Needs that come with the goods, and so end with the order. */
const COOLING = ['chilled', 'frozen'];
/** What a day's order sets on its customer, beside the urgency. */
const ORDER_FIELDS = [
  'demand',
  'pickup',
  'items',
  'quantity',
  'opensAt',
  'dueBy',
  'hours',
  'serviceMinutes',
  'curve',
  'pin',
  'skip',
] as const;
const CUSTOMERS_NAMED = 30;

export interface DayOfOrders {
  summary: string[];
  /** Of orders that cannot be carried out as they stand. */
  warnings: string[];
}

/**
 * Starts a new day from a scenario's customers, fleet and roads. Earlier orders and the day's
 * progress go, and customers with no order are skipped. Serves as an Immer recipe.
 */
export function takeOrders(scenario: Scenario, reading: Reading): DayOfOrders {
  if (countsOtherwise(snapshot(scenario), reading.scenario)) {
    const day = takeOrders(scenario, withoutUrgency(reading));
    return { ...day, warnings: [...day.warnings, otherUrgencyText()] };
  }
  const { scenario: file, layout } = reading;
  if (file.startTime && file.startTime !== (scenario.startTime ?? DEFAULT_START_TIME))
    setStartTime(scenario, file.startTime);
  deletePlaces(scenario, additionsIn(snapshot(scenario), file));
  const before = snapshot(scenario);
  const { orders, strangers } = matchOrders(before, file.stops);
  const unweighted = new Set(reading.unweighted);
  const has = (...fields: string[]): boolean =>
    layout?.columns.some(({ field }) => fields.includes(field!)) ?? false;
  const passing: Passing = {
    needs: new Set([...COOLING, ...file.stops.flatMap(({ needs = [] }) => needs)]),
    details: new Set(layout?.columns.map(({ name }) => name)),
    windows: has('opensAt', 'dueBy', 'opensAgainAt', 'closesAgainAt', 'window'),
    value: before.kind === 'perishable' || file.kind === 'perishable',
  };
  const closed: string[] = [];
  const stops = before.stops.map((stop): Stop => {
    const { isClosed, ...customer } = onWeekday(
      withoutOrder(stop, passing),
      before,
      file.startDate,
    );
    const order = orders.get(stop.id);
    if (order && isClosed) closed.push(labelOf(stop));
    return order && !isClosed
      ? withOrder(customer, order, !unweighted.has(order.id))
      : { ...customer, skip: true };
  });
  const depotIds = new Set(before.depots.map(({ id }) => id));
  const newcomers = strangers.filter((stop) => pointOf(stop) && !depotIds.has(stop.id));
  assertRoom(scenario, 'stops', newcomers.length);
  scenario.stops = stops;
  adoptTerms(scenario, file);
  if (file.kind !== 'general') scenario.kind = file.kind;
  if (file.realRates) scenario.realRates = true;
  scenario.stops = [...stops, ...newcomers];
  if (file.startDate) scenario.startDate = file.startDate;
  delete scenario.orders;
  delete scenario.progress;
  delete scenario.locks;

  const unknown = strangers.filter((stop) => !newcomers.includes(stop));
  const lostLines = unknown.reduce((sum, { items }) => sum + (items?.length ?? 1), 0);
  const names = unknown.map(({ id, name }) => quoted(name && name !== id ? `${name} (${id})` : id));
  const [count, skipped] = [
    orders.size - closed.length + newcomers.length,
    stops.length - orders.size,
  ];
  return {
    summary: [
      t(
        '{lines, plural, one {# order line} other {# order lines}} for {count, plural, one {# stop} other {# stops}}.',
        { lines: (reading.lines ?? 0) - lostLines, count },
      ),
      skipped > 0 &&
        t(
          '{count, plural, one {# stop has no order and is} other {# stops have no order and are}} skipped.',
          { count: skipped },
        ),
      newcomers.length > 0 &&
        t('{count, plural, one {# stop is} other {# stops are}} new.', { count: newcomers.length }),
    ].filter((line) => line !== false),
    warnings: [
      unknown.length > 0 &&
        t(
          '{count, plural, one {# customer is not known, so its order is} other {# customers are not known, so their orders are}} left out: {names}.',
          { count: unknown.length, names: listed(names, CUSTOMERS_NAMED) },
        ),
      closed.length > 0 &&
        t(
          '{count, plural, one {# stop has an order but is closed on this day, and is} other {# stops have an order but are closed on this day, and are}} skipped: {names}.',
          { count: closed.length, names: listed(closed.map(quoted), CUSTOMERS_NAMED) },
        ),
    ].filter((line) => line !== false),
  };
}

/** Goods that were added to an order on the road have a stop of their own, `C7+`, for that day only. */
function additionsIn({ stops }: Scenario, file: Scenario): string[] {
  const positions = new Map(stops.map((stop) => [stop.id, String(pointOf(stop))]));
  const ordering = new Set(file.stops.map(({ id }) => id));
  return [...positions.keys()].filter((id) => {
    const customer = /^(.+)\+( \d+)?$/.exec(id)?.[1];
    return customer && positions.get(customer) === positions.get(id) && !ordering.has(id);
  });
}

/** By id. An order that has only a name goes to the one customer of that name. */
function matchOrders(
  scenario: Scenario,
  incoming: Stop[],
): { orders: Map<string, Stop>; strangers: Stop[] } {
  // Spreadsheets change the case of ids, and drop their leading zeros.
  const byLooseId = uniqueBy(scenario.stops, ({ id }) => looseId(id));
  const byName = uniqueBy(scenario.stops, (stop) => fold(labelOf(stop)));
  const ids = new Set(scenario.stops.map(({ id }) => id));
  const claimed = new Set(incoming.map(({ id }) => id));
  const taken = new Set(
    placesOf(scenario)
      .map(({ id }) => id)
      .filter((id) => claimed.has(id)),
  );
  const orders = new Map<string, Stop>();
  const strangers: Stop[] = [];
  for (const order of incoming) {
    const named = order.name && byName.get(fold(order.name));
    // A customer whose id is its name was listed without a number.
    const isByName = named && (order.id === order.name || named.id === named.name);
    const similar = byLooseId.get(looseId(order.id)) ?? (isByName ? named : undefined);
    const id = ids.has(order.id)
      ? order.id
      : similar && !taken.has(similar.id)
        ? similar.id
        : undefined;
    if (id === undefined) strangers.push(order);
    else {
      orders.set(id, order);
      taken.add(id);
    }
  }
  return { orders, strangers };
}

function looseId(id: string): string {
  return id.toLowerCase().replace(/^0+(?=\d)/, '');
}

/** A key that several stops share leads to none of them. */
function uniqueBy(stops: Stop[], keyOf: (stop: Stop) => string): Map<string, Stop | undefined> {
  const found = new Map<string, Stop | undefined>();
  for (const stop of stops) found.set(keyOf(stop), found.has(keyOf(stop)) ? undefined : stop);
  return found;
}

/** What files of this layout give anew each day. */
interface Passing {
  needs: Set<string>;
  details: Set<string>;
  windows: boolean;
  value: boolean;
}

function withoutOrder(stop: Stop, passing: Passing): Stop {
  const { demand, pickup, items, order: _, skip, pin, ...customer } = stop;
  const hadOrder = (demand ?? pickup ?? items ?? skip) !== undefined;
  const needs = stop.needs?.filter((need) => !(hadOrder && passing.needs.has(need)));
  const details = Object.entries(stop.details ?? {}).filter(
    ([name]) => !(hadOrder && passing.details.has(name)),
  );
  return withoutBlanks({
    ...customer,
    ...(passing.value &&
      stop.quantity !== undefined && { weight: 1, quantity: undefined, rate: undefined }),
    ...(passing.windows && {
      ...(!hadOrder && keptAsHours(stop)),
      opensAt: undefined,
      dueBy: undefined,
    }),
    needs: needs?.length ? needs : undefined,
    details: details.length > 0 ? Object.fromEntries(details) : undefined,
    // A customer keeps its vehicle, but the places on the route were those of another day.
    pin: pin && { vehicle: pin.vehicle },
  });
}

/** Who and where the customer is stays as the planner has it, whatever the file says. */
function withOrder(customer: Stop, order: Stop, hasWeight: boolean): Stop {
  const { weight, quantity, rate } = order;
  const needs = [...new Set([...(customer.needs ?? []), ...(order.needs ?? [])])];
  return withoutBlanks({
    ...customer,
    ...withoutBlanks(Object.fromEntries(ORDER_FIELDS.map((field) => [field, order[field]]))),
    ...(hasWeight && { weight, quantity, rate }),
    ...(needs.length > 0 && { needs }),
    ...(order.details && { details: { ...customer.details, ...order.details } }),
  });
}
