import { goodsText } from '../display/amounts';
import { shareText } from '../display/figures';
import { hazardText } from '../maps/hazard-text';
import { currentLanguage, directionOf, t } from '../messages';
import { entriesOf, type Amount } from '../model/amounts';
import { MINUTES_PER_DAY } from '../model/clock';
import { sumOf } from '../model/lists';
import { breachOf, handedOver, takenBack } from '../model/plan';
import type { Item } from '../model/scenario';
import { isWhole } from '../planning/deliveries';
import { dayCountOf } from '../planning/timeline';
import {
  isCallLine,
  isReached,
  loadOf,
  type CallLine,
  type DriversDay,
  type Line,
  type ReachedLine,
} from './drivers-day';
import type { Printing } from './job';

// The words of a driver’s day, as plain text: the same on paper, on the phone and in a message.

/** The streets of a shorter leg say less than the address at its end. */
const LEAST_KM_FOR_ROADS = 5;
const LEAST_OFF_ROAD_KM = 0.1;
const LEAST_MINUTES = 0.5;
const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Nko}]/u;

const runsRightToLeft = (): boolean => directionOf(currentLanguage()) === 'rtl';

/** The planner's own words, kept from reordering a sentence that runs the other way. */
export function own(text: string): string {
  const mayClash = runsRightToLeft() || RIGHT_TO_LEFT.test(text);
  return text && mayClash ? `\u2068${text}\u2069` : text;
}

/** Phone numbers and positions read from the left in every language. */
function figures(text: string): string {
  return runsRightToLeft() ? `\u2066${text}\u2069` : text;
}

export function present(parts: (string | false | undefined | null)[]): string[] {
  return parts.filter((part): part is string => Boolean(part));
}

/** Keeps a few words on one line. */
export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

export const sideBySide = (parts: (string | false | undefined | null)[]): string =>
  present(parts).join(' · ');

/** A time on the sheet of `day`, which needs no `+1 d` for being on that day. */
export function clockOn({ format }: Printing, day: number, minutes: number): string {
  return format.clock(minutes - day * MINUTES_PER_DAY);
}

/** Empty for a plan of one day. */
export function dayNumberText({ scenario, plan }: Printing, day: number): string {
  const days = Math.max(day + 1, dayCountOf(scenario, plan));
  return days > 1 ? t('Day {day, number} of {days, number}', { day: day + 1, days }) : '';
}

export function dateText({ scenario: { startDate }, format }: Printing, day: number): string {
  if (!startDate) return '';
  const date = new Date(Date.parse(startDate) + day * MINUTES_PER_DAY * 60_000);
  return format.date(date.toISOString().slice(0, 10));
}

export function dayText(printing: Printing, day: number): string {
  return sideBySide([dayNumberText(printing, day), dateText(printing, day)]);
}

export function stampText({ revision, createdAt, format }: Printing): string {
  return sideBySide([t('Revision {revision, number}', { revision }), format.dateTime(createdAt)]);
}

export function factsOf(printing: Printing, { day, lines, done }: DriversDay): string {
  const { plan, format } = printing;
  const count = lines.filter(isCallLine).length;
  const distance = format.distance(lines.filter(isReached).reduce((km, { leg }) => km + leg.km, 0));
  return sideBySide([
    dayText(printing, day),
    done.length > 0
      ? t('{count, plural, one {# call left} other {# calls left}}', { count })
      : count > 0 && t('{count, plural, one {# call} other {# calls}}', { count }),
    lines.length > 0 && (plan.kmEstimated ? t('about {distance}', { distance }) : distance),
  ]);
}

/** What stands in place of a list that has no lines. */
export function nothingLeftText({ route }: DriversDay): string {
  return route.stops.length > 0
    ? t('This vehicle has no calls left.')
    : t('This vehicle has no stops in this revision. Earlier sheets no longer hold.');
}

/** The rules that this vehicle's route breaks, or that any does. */
export function breachesOf({ plan }: Printing, vehicle?: string): string[] {
  return (plan.broken ?? [])
    .filter((rule) => vehicle === undefined || rule.vehicle === vehicle)
    .map(
      (rule) =>
        `${t('The planner has allowed this plan, although it breaks a rule.')} ${breachOf(rule)}`,
    );
}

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
    return figures(`${lat.toFixed(5)}, ${lon.toFixed(5)}`);
  return x === undefined || y === undefined
    ? undefined
    : figures(`${+x.toFixed(3)}, ${+y.toFixed(3)}`);
}

/** The position stands in for an address that is missing. */
export function addressOf(printing: Printing, id: string): string {
  const { address } = printing.placeOf(id);
  return address ? own(address) : (positionOf(printing, id) ?? '');
}

export function contactOf({ placeOf }: Printing, id: string): string {
  const { contact, phone } = placeOf(id);
  return sideBySide([contact && own(contact), phone && figures(phone)]);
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

/** `Hake ×4, Milk ×2` where the total gives their one unit, and otherwise each with its own. */
function itemsText(printing: Printing, { id, visit }: CallLine): string {
  const { items = [] } = printing.placeOf(id);
  const unit = items.at(0)?.unit;
  const isCounted = entriesOf(handedOver(visit)).some(
    ([good, quantity]) =>
      good === unit && quantity === sumOf(items.map((item) => item.quantity ?? NaN)),
  );
  const isPlain = isCounted && items.every((item) => item.unit === unit);
  return items
    .map((item) => own(itemText(printing, isPlain ? { ...item, unit: '' } : item)))
    .join(', ');
}

function itemText({ format }: Printing, { name, quantity, unit = '' }: Item): string {
  if (quantity === undefined) return name;
  const params = { quantity: format.number(quantity), unit, name };
  return unit
    ? t('{name}\u00a0{quantity}\u00a0{unit}', params)
    : t('{name}\u00a0×{quantity}', params);
}

export interface Goods {
  /** All that is handed over, or that is loaded. */
  total: string;
  lines: string[];
}

export function goodsOf(printing: Printing, line: Line): Goods {
  const { scenario, format } = printing;
  const amountOf = (amount?: Amount): string => own(goodsText(amount, scenario, format));
  if (!isCallLine(line)) {
    const goods = 'trip' in line ? amountOf(loadOf(line.trip)) : '';
    const loads = line.type === 'reload' || (line.type === 'start' && line.loads);
    const total = loads ? t('Load {goods}', { goods }) : t('Still to deliver: {goods}', { goods });
    return { total: goods && total, lines: [] };
  }
  const { share = 1 } = line.visit;
  const items = itemsText(printing, line);
  const back = amountOf(takenBack(line.visit));
  const part = { share: shareText(share, format), items };
  const order = isWhole(share)
    ? items
    : items
      ? t('{share} of: {items}', part)
      : t('{share} of the order', part);
  return {
    total: amountOf(handedOver(line.visit)),
    lines: present([order, back && t('Take back {goods}', { goods: back })]),
  };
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
