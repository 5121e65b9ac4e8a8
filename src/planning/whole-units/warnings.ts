import { message, sentences, type Message } from '../../messages';
import { addAmounts, entriesOf } from '../../model/amounts';
import { labelOf, placesById } from '../../model/places';
import type { Routing, Visit } from '../../model/plan';
import type { Scenario } from '../../model/scenario';
import { quantity } from '../../model/text';
import { deliveriesOf } from '../deliveries';
import { unitOfGood } from './round';
import { CRUMB, isEmptied, isRounded, SIDES, unitsIn } from './sides';
import { Trips, type UnitLimit } from './trips';

const REASONS: Record<UnitLimit, () => Message> = {
  room: () => message('whole-units.room', 'A vehicle that goes there has no room for more.'),
  stock: () => message('whole-units.stock', 'The other calls use up the stock.'),
  begun: () =>
    message('whole-units.begun', 'A vehicle that goes there has set out, and can load no more.'),
};

/** Names each stop that whole units leave short by one or more, and each call that they leave empty. */
export function wholeUnitWarnings(scenario: Scenario, routing: Routing): Message[] {
  if (!routing.routes.some(({ stops }) => stops.some(isRounded))) return [];
  const trips = new Trips(scenario, routing);
  const places = placesById(scenario);
  return [...deliveriesOf(routing)].flatMap(([id, { calls }]) => {
    const stop = labelOf(places.get(id)!);
    const visits = calls.map(({ visit }) => visit);
    const empty = calls
      .filter(({ visit }) => !visit.done && isEmptied(visit))
      .map(({ vehicle }) =>
        message(
          'warning.empty-call',
          '{vehicle} has a call at {stop} with nothing to hand over or take back: its part is less than one whole unit.',
          { vehicle, stop },
        ),
      );
    return [...shortfallsAt(scenario, trips, stop, visits), ...empty];
  });
}

function shortfallsAt(scenario: Scenario, trips: Trips, stop: string, visits: Visit[]): Message[] {
  const open = visits.filter(({ done }) => !done);
  return SIDES.flatMap((side) =>
    entriesOf(addAmounts(visits.map((visit) => visit[side.exact]))).flatMap(([good, planned]) => {
      const flow = { side, good };
      const short = Math.floor(planned + CRUMB - unitsIn(flow, visits));
      if (short < 1) return [];
      const limits = new Set(open.flatMap((visit) => trips.limitAt(visit, flow) ?? []));
      return sentences(
        message(
          'warning.whole-units',
          'In whole units, the calls at {stop} fall short by {short}.',
          {
            stop,
            short: quantity(short, good, unitOfGood(scenario, good)),
          },
        ),
        ...[...limits].map((limit) => REASONS[limit]()),
      );
    }),
  );
}
