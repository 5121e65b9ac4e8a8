import { entriesOf, UNNAMED, type Amount } from '../../model/amounts';
import { clockText, MINUTES_PER_DAY, startMinutes } from '../../model/clock';
import type { Depot, Item, Scenario, Stop } from '../../model/scenario';
import { curveCellText } from '../values/curve';

export type Value = string | number;

/** Named as the readers know them, in any language, so that every export can be read back. */
export type Fields = Record<string, Value | undefined>;

/** Three decimals, or more where a value is small. */
export function rounded(value: number): number {
  return Number(Math.abs(value) < 1 ? value.toPrecision(4) : value.toFixed(3));
}

/** `demand` for a bare number, and otherwise `demand: water` for each good. */
export function amountFields(
  name: string,
  amount: Amount | undefined,
  round = (value: number) => value,
): Fields {
  return Object.fromEntries(
    entriesOf(amount).map(([good, quantity]) => [
      good === UNNAMED ? name : `${name}: ${good}`,
      round(quantity),
    ]),
  );
}

const listText = (words?: string[]): string | undefined => words?.join('; ');
const flagText = (flag?: boolean): string | undefined => (flag ? 'yes' : undefined);

function itemText({ name, quantity, unit }: Item): string {
  return [name, quantity, unit].filter((part) => part !== undefined).join(' ');
}

/** These are written as they are. */
const PLAIN_FIELDS = [
  'id',
  'name',
  'lat',
  'lon',
  'notes',
  'address',
  'contact',
  'phone',
  'located',
  'weight',
  'serviceMinutes',
  'opensAt',
  'dueBy',
  'order',
] as const;

/** What the scenario says about a stop or a depot, but for its details. */
export function placeFields(place: Depot & Partial<Stop>, { kind, startTime }: Scenario): Fields {
  const { quantity, rate, curve, pin } = place;
  const start = startMinutes(startTime) + MINUTES_PER_DAY;
  const urgency =
    kind === 'perishable'
      ? {
          value: quantity,
          spoilage: rate === undefined ? undefined : `${+(100 * rate).toPrecision(12)}%`,
        }
      : { people: quantity, severity: rate };
  return {
    ...Object.fromEntries(PLAIN_FIELDS.map((name) => [name, place[name]])),
    x_km: place.x,
    y_km: place.y,
    ...urgency,
    ...amountFields('demand', place.demand),
    ...amountFields('pickup', place.pickup),
    ...amountFields('stock', place.stock),
    items: listText(place.items?.map(itemText)),
    hours: listText(
      place.hours?.map((period) => period.map((at) => clockText(start + at)).join('-')),
    ),
    access: listText(place.access),
    needs: listText(place.needs),
    splittable: flagText(place.splittable),
    overnight: flagText(place.overnight),
    skip: flagText(place.skip),
    curve: curve && curveCellText(curve),
    pin: pin?.vehicle,
    pinPosition: pin?.position,
  };
}

/** In the order of a table's columns. Those of the release come first, where they were. */
const CALL_FIELDS =
  `vehicle sequence status type id name lat lon x_km y_km weight arrival arrivalMinutes
  waitMinutes departure legKm loss demand serviceMinutes opensAt dueBy curve order orderWeight pin
  pinPosition via roads reason notes day share delivered pickup items address contact phone located
  people severity value spoilage hours access needs splittable overnight skip stock hazards likelyFrom
  likelyTo onTime`.split(/\s+/);

const rankOf = (name: string): number => CALL_FIELDS.indexOf(name.split(': ')[0]);

/** A detail keeps its own header, unless that could be taken for one of the plan's. */
export function detailFields(details: Record<string, string> = {}): Fields {
  return Object.fromEntries(
    Object.entries(details).map(([name, text]) => [
      rankOf(name) < 0 ? name : `${name} (detail)`,
      text,
    ]),
  );
}

/** The names that any of these records use, in the order of a table's columns. */
export function callFieldNames(records: Fields[]): string[] {
  const used = new Set(
    records.flatMap((fields) => Object.keys(fields).filter((name) => fields[name] !== undefined)),
  );
  const placeOf = (name: string): number => (rankOf(name) < 0 ? CALL_FIELDS.length : rankOf(name));
  return [...used].sort((a, b) => placeOf(a) - placeOf(b));
}
