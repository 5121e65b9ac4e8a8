import * as z from 'zod';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { idOf, type Step } from '../model/plan';
import { callStep, type Itinerary } from './day-routes';
import { SAME_SHARE } from './deliveries';
import type { Gap, RouteEditor } from './route-editor';

export const destinationSchema = z.object({
  vehicle: z.string(),
  /** Counted from 0. Without it, any day. */
  day: z.number().int().min(0).optional(),
  /** The stop to go in front of; null for the end of the route or day. Without it, the best place. */
  before: z.string().nullable().optional(),
  /** Of a stop that has several calls, only those of this vehicle move. */
  from: z.string().optional(),
});

export type Destination = z.infer<typeof destinationSchema>;

/** Moves stops, served or not, to a vehicle. The result may break rules, where no place keeps them. */
export function reassign(
  editor: RouteEditor,
  present: Itinerary[],
  stops: string[],
  to: Destination,
): Itinerary[] {
  const route = present.findIndex(({ vehicle }) => vehicle === to.vehicle);
  if (route < 0) throw new InputError(t('{vehicle} is not in this plan.', { vehicle: to.vehicle }));
  const calls = stops
    .filter((id) => id !== to.before)
    .flatMap((id) => callsToMove(editor, present, id, to.from));
  if (calls.length === 0) {
    throw new InputError(
      t('A call that is done, or that its vehicle is on its way to, cannot move.'),
    );
  }

  const moving = new Set(calls.map(idOf));
  let itineraries = present.map((itinerary) =>
    itinerary.vehicle === (to.from ?? itinerary.vehicle)
      ? editor.without(itinerary, (step) => moving.has(idOf(step)))
      : itinerary,
  );
  if (to.day !== undefined) itineraries[route] = editor.reachingDay(itineraries[route], to.day);
  for (const call of calls) {
    const gaps = allowedGaps(editor, itineraries, route, to);
    if (gaps.length === 0)
      throw new InputError(t('That day is over for {vehicle}.', { vehicle: to.vehicle }));
    const isAnywhere = to.day === undefined && to.before === undefined;
    itineraries = editor.insert(itineraries, call, gaps, {
      mayAddNight: isAnywhere,
      among: calls.length,
    })!.itineraries;
  }
  return itineraries;
}

/** Its calls that may still move; or, where it has none, one for all that is unserved. */
function callsToMove(
  editor: RouteEditor,
  itineraries: Itinerary[],
  id: string,
  from?: string,
): Step[] {
  const planned = itineraries
    .filter(({ vehicle }) => vehicle === (from ?? vehicle))
    .flatMap(({ stops, settled }) => stops.slice(settled).filter((step) => idOf(step) === id));
  if (planned.length > 0) return planned;
  const share = editor.arrange(itineraries).score.rest[editor.problem.ids.indexOf(id)];
  return share > SAME_SHARE ? [callStep({ id, share })] : [];
}

function allowedGaps(
  editor: RouteEditor,
  itineraries: Itinerary[],
  route: number,
  to: Destination,
): Gap[] {
  const gaps = editor.gapsOf(itineraries, route, to.day);
  if (to.before === undefined) return gaps;
  if (to.before === null) return gaps.slice(-1);
  const { stops } = itineraries[route];
  const named = gaps.find(({ index }) => index < stops.length && idOf(stops[index]) === to.before);
  // In front of a call that is settled, the nearest that can be had is next.
  return named ? [named] : gaps.slice(0, 1);
}
