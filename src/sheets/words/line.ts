import { shareText } from '../../display/figures';
import { hazardText } from '../../maps/hazard-text';
import { t } from '../../messages';
import { MINUTES_PER_DAY } from '../../model/clock';
import { isWhole } from '../../planning/deliveries';
import { isCallLine, type CallLine, type Line, type ReachedLine } from '../drivers-day';
import type { Printing } from '../job';
import { clockOn } from './day';
import { leftToRight, own, present, sideBySide } from './text';

// What is said of one line of a driver's day, but for its goods.

/** The streets of a shorter leg say less than the address at its end. */
const LEAST_KM_FOR_ROADS = 5;
const LEAST_OFF_ROAD_KM = 0.1;
const LEAST_MINUTES = 0.5;

export function titleOf(printing: Printing, line: Line): string {
  if (line.type === 'break') {
    return t('Break of {duration}', { duration: printing.format.duration(line.until - line.at) });
  }
  if (line.type === 'under-way') return t('Under way');
  const name = own(printing.nameOf(line.id));
  switch (line.type) {
    case 'call':
      return name;
    case 'start':
      return t('Leave {name}', { name });
    case 'reload':
      return t('Reload at {name}', { name });
    case 'home':
      return t('Back at {name}', { name });
    case 'night':
      return t('Spend the night at {name}', { name });
  }
}

/** `08:45`, or `08:45–08:50` for a stay. A night has no time on its own day. */
export function timeOf(printing: Printing, day: number, line: Line): string {
  if (line.type === 'night') return '';
  const until = isCallLine(line) ? line.visit.departure : 'until' in line ? line.until : line.at;
  const from = clockOn(printing, day, line.at);
  return until - line.at < LEAST_MINUTES ? from : `${from}–${printing.format.timeOfDay(until)}`;
}

/** When the stop takes goods, and how long the driver must wait for that. */
export function windowsOf(printing: Printing, day: number, { id, at, visit }: CallLine): string[] {
  const { format } = printing;
  const { hours = [], opensAt, dueBy } = printing.placeOf(id);
  const { wait = 0, likely } = visit;
  const span = ([from, to]: number[]): string =>
    `${format.timeOfDay(from)}–${format.timeOfDay(to)}`;
  const clock = (minutes: number): string =>
    minutes < day * MINUTES_PER_DAY ? format.clock(minutes) : clockOn(printing, day, minutes);
  const opensToday = opensAt !== undefined && opensAt > day * MINUTES_PER_DAY;
  return present([
    hours.length > 0 && t('Open {hours}', { hours: hours.map(span).join(', ') }),
    opensToday && t('Opens {time}', { time: clock(opensAt) }),
    dueBy !== undefined && t('Due by {time}', { time: clock(dueBy) }),
    // A plan's arrival is the start of service. The driver gets there `wait` minutes before.
    wait >= LEAST_MINUTES && t('Wait from {time}', { time: format.timeOfDay(at - wait) }),
    likely && t('Likely {times}', { times: span(likely) }),
  ]);
}

/** With a decimal point in any language, since it is typed into a navigation device. */
function positionOf(printing: Printing, id: string): string | undefined {
  const { lat, lon, x, y } = printing.placeOf(id);
  if (lat !== undefined && lon !== undefined)
    return leftToRight(`${lat.toFixed(5)}, ${lon.toFixed(5)}`);
  return x === undefined || y === undefined
    ? undefined
    : leftToRight(`${+x.toFixed(3)}, ${+y.toFixed(3)}`);
}

/** The position stands in for an address that is missing. */
export function addressOf(printing: Printing, id: string): string {
  const { address } = printing.placeOf(id);
  return address ? own(address) : (positionOf(printing, id) ?? '');
}

export function contactOf({ placeOf }: Printing, id: string): string {
  const { contact, phone } = placeOf(id);
  return sideBySide([contact && own(contact), phone && leftToRight(phone)]);
}

export function notesOf(printing: Printing, id: string): string[] {
  const { notes, details = {}, located, address } = printing.placeOf(id);
  return present([
    notes && own(notes),
    sideBySide(
      Object.entries(details).map(
        ([name, value]) => value && t('{name}: {value}', { name: own(name), value: own(value) }),
      ),
    ),
    located === 'street' && t('The position shows only the street.'),
    located === 'place' && address && t('The position shows only the middle of the place.'),
  ]);
}

/** Roads by their numbers where they have them: `High Street (A4), Bath Road (A4)` is `A4`. */
function signposted(roads: string[]): string[] {
  return roads
    .map((road) => /\(([^()]*\d[^()]*)\)$/.exec(road)?.[1] ?? road)
    .filter((road, i, all) => road !== all[i - 1]);
}

export function wayOf({ nameOf, placeOf, format }: Printing, { id, leg }: ReachedLine): string {
  const { roads = [], via = [], offRoadKm = 0, km } = leg;
  const named = !placeOf(id).address ? roads : km >= LEAST_KM_FOR_ROADS ? signposted(roads) : [];
  return sideBySide([
    named.length > 0 && t('By {roads}', { roads: named.map(own).join(', ') }),
    via.length > 0 && t('Through {places}', { places: via.map(nameOf).map(own).join(', ') }),
    offRoadKm >= LEAST_OFF_ROAD_KM &&
      t('{distance} off the road', { distance: format.distance(offRoadKm) }),
  ]);
}

/** What the leg to a line relies on. */
export function hazardsOf({ format }: Printing, { leg }: ReachedLine): string {
  const texts = (leg.hazards ?? []).map((hazard) =>
    hazardText({ ...hazard, name: hazard.name && own(hazard.name) }, format.distance),
  );
  return texts.length > 0
    ? t('On the way: {hazards}', { hazards: [...new Set(texts)].join(', ') })
    : '';
}

/** How a call that has been made went. */
export function resultText({ scenario, format }: Printing, { id, at, visit }: CallLine): string {
  const { share = 1 } = visit;
  const note = scenario.progress?.done.find(
    ({ stop, arrival }) => stop === id && arrival === at,
  )?.note;
  const partly = t('Delivered {share}', { share: shareText(share, format) });
  return sideBySide([
    share === 0 ? t('Failed') : isWhole(share) ? t('Done') : partly,
    note && own(note),
  ]);
}
