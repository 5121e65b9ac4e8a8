import { goodsText } from '../display/amounts';
import { shareText } from '../display/figures';
import type { Format } from '../display/format';
import { t } from '../messages';
import { labelOf, placesById } from '../model/places';
import {
  handedOver,
  takenBack,
  type Pause,
  type Plan,
  type Route,
  type Visit,
} from '../model/plan';
import type { Scenario } from '../model/scenario';
import { isCall, itemsOf } from '../planning/day-routes';
import { deliveriesOf } from '../planning/deliveries';
import { dayCountOf, dayFinder } from '../planning/timeline';
import { tenths, withLocalMark } from './numbers';
import { formatTable, harmless } from './terminal';

interface Column {
  heading: string;
  call(visit: Visit, position: number): string | undefined;
  pause?(pause: Pause): string;
}

/** Each route as a title and a table. A column that the whole plan leaves empty is not shown. */
export function routeTables(scenario: Scenario, plan: Plan, format: Format): string[] {
  const places = placesById(scenario);
  const nameOf = (id: string): string => labelOf(places.get(id) ?? { id });
  const visits = plan.routes.flatMap(({ stops }) => stops);
  const columns = columnsOf(scenario, plan, format).filter(({ call }) =>
    visits.some((visit) => call(visit, 1)),
  );

  return plan.routes.map((route) => {
    if (route.stops.length === 0)
      return harmless(t('{vehicle} is not used.', { vehicle: route.vehicle }));
    let calls = 0;
    const rows = itemsOf(route).map((item) => {
      if (isCall(item) && !item.reload) calls++;
      return columns.map(
        ({ call, pause }) => (isCall(item) ? call(item, calls) : pause?.(item)) ?? '',
      );
    });
    const title = harmless(titleOf(route, calls, nameOf, format));
    return `${title}\n${formatTable([columns.map(({ heading }) => heading), ...rows])}`;
  });
}

function titleOf(
  route: Route,
  calls: number,
  nameOf: (id: string) => string,
  format: Format,
): string {
  const { vehicle, depot, km, returnAt, cost, onTime } = route;
  const params = { vehicle, calls, distance: format.distance(km) };
  return [
    depot === null
      ? t(
          '{vehicle}, from its first stop: {calls, plural, one {# call} other {# calls}}, {distance}.',
          params,
        )
      : t('{vehicle}, from {depot}: {calls, plural, one {# call} other {# calls}}, {distance}.', {
          ...params,
          depot: nameOf(depot),
        }),
    returnAt !== undefined &&
      t('Back at {time}, after {minutes} min.', {
        time: format.clock(returnAt),
        minutes: tenths(returnAt),
      }),
    cost > 0 && t('It costs {cost}.', { cost: format.money(cost) }),
    onTime !== undefined &&
      t('It keeps its hours on {percent} of days.', { percent: shareText(onTime, format) }),
  ]
    .filter(Boolean)
    .join(' ');
}

function columnsOf(scenario: Scenario, plan: Plan, format: Format): Column[] {
  const places = placesById(scenario);
  const weights = new Map(
    scenario.stops.filter(({ order }) => !order).map(({ id, weight }) => [id, weight]),
  );
  const baseline = deliveriesOf(plan.baseline);
  const hasDays = dayCountOf(scenario, plan) > 1;
  const dayOf = dayFinder(scenario);
  const clock = hasDays ? format.timeOfDay : format.clock;
  const stateOf = ({ reload, done, heading, share }: Visit): string | undefined => {
    if (reload) return t('reload');
    if (done) return share === 0 ? t('failed') : t('done');
    return heading && t('on its way');
  };
  return [
    { heading: '#', call: ({ reload }, position) => (reload ? '' : String(position)) },
    { heading: t('id'), call: ({ id }) => id },
    { heading: t('name'), call: ({ id }) => places.get(id)?.name },
    {
      heading: t('urgency'),
      call: ({ id }) =>
        weights.has(id) ? withLocalMark(String(Number(weights.get(id)!.toPrecision(4)))) : '',
    },
    { heading: t('leg km'), call: ({ km }) => tenths(km) },
    { heading: t('day'), call: ({ arrival }) => (hasDays ? String(dayOf(arrival) + 1) : '') },
    {
      heading: t('arrives'),
      call: ({ arrival }) => clock(arrival),
      pause: ({ start }) => clock(start),
    },
    { heading: t('likely'), call: ({ likely }) => likely?.map(clock).join('–') },
    {
      heading: t('on time'),
      call: ({ onTime }) => (onTime === undefined ? '' : shareText(onTime, format)),
    },
    { heading: t('minutes'), call: ({ arrival }) => tenths(arrival) },
    {
      heading: t('nearest-first'),
      call: ({ id, reload }) =>
        reload ? '' : baseline.has(id) ? tenths(baseline.get(id)!.calls[0].visit.arrival) : '–',
    },
    { heading: t('share'), call: ({ share = 1 }) => (share < 1 ? shareText(share, format) : '') },
    { heading: t('goods'), call: (visit) => goodsText(handedOver(visit), scenario, format) },
    { heading: t('pickup'), call: (visit) => goodsText(takenBack(visit), scenario, format) },
    {
      heading: '',
      // A space keeps the column for a plan whose only remarks are its pauses.
      call: (visit) =>
        stateOf(visit) ?? (plan.routes.some(({ pauses }) => pauses?.length) ? ' ' : ''),
      pause: ({ type, start, end }) =>
        type === 'night'
          ? t('night')
          : t('break of {duration}', { duration: format.duration(end - start) }),
    },
  ];
}
