import { t } from '../../messages';
import type { Choices } from '../choices';
import { FIELD_NAMES, POSITION_FORMS, STOP_FIELD_NAMES, type Field } from '../columns/fields';
import { chosenColumns, mapColumns, ownColumns, rankGuesses } from '../columns/guess';
import { headerScore, isOwnName, WEAK } from '../columns/header';
import { fieldsByColumn, positionColumns, type Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import { distinctness, isAngle, isNumber, isPlainlyPosition, shareOf } from '../columns/values-fit';
import { PLAN_COLUMNS } from '../columns/words';
import type { Findings } from '../findings';
import { hasValue } from '../sheet';
import { parseAngle } from '../values/position';
import { splitList } from '../values/terms';
import { quoted } from '../wording';
import { continuationOf } from './degrees';
import { addressColumns } from './map-address';
import { distinctLoads } from './loads';
import { mapUrgency } from './map-urgency';
import { describedItem } from './order-lines';
import { secondPeriod } from './second-period';

/** More would swell the scenario and every sheet. */
const MOST_DETAILS = 50;

const PERIOD_FIELDS = ['opensAt', 'dueBy', 'opensAgainAt', 'closesAgainAt'] as const;

/** Gives every column a field: by headers, then by values alone, asking wherever that is a guess. */
export function mapStops(whole: Table, findings: Findings): Mapping {
  const { choices, target } = findings;
  const { columns: chosen = {} } = choices;
  const table = { ...whole, holdsLines: target.orders || holdsLines(whole, choices) };
  const isExport = isPlanExport(table);
  const planners = fieldsByColumn(chosenColumns(table, STOP_FIELD_NAMES, choices));
  const fields = STOP_FIELD_NAMES.filter(
    (field) => table.holdsLines || !['item', 'unit'].includes(field) || chosen[field],
  );
  const ignore = table.columns.filter(
    (column) => isExport && PLAN_COLUMNS.test(column.name) && !planners.has(column),
  );
  const mapping = mapColumns(locatedPart(table, choices), fields, choices, { ignore });
  const isOpen = (field: Field): boolean => !mapping[field] && chosen[field] !== null;
  const free = (): Column[] => {
    const taken = fieldsByColumn(mapping);
    return ownColumns(table).filter((column) => !taken.has(column));
  };

  if (table.hasGeometry && !POSITION_FORMS.flat().some((field) => chosen[field])) {
    for (const field of ['x', 'y', 'position', 'crs'] as const) delete mapping[field];
    [mapping.lon, mapping.lat] = table.columns;
  }
  if (POSITION_FORMS.flat().every(isOpen))
    Object.assign(mapping, positionByValues(free(), table, findings));
  if (!mapping.x && !chosen.crs && !mapping.position) delete mapping.crs;
  if (chosen.address === undefined)
    Object.assign(mapping, addressColumns(mapping, free(), choices));
  if (
    chosen.address === undefined &&
    table.headerRow === 0 &&
    positionColumns(mapping).length === 0 &&
    !target.positionsOptional
  )
    mapping.address = addressByValues(free());
  if (chosen.demand === undefined) mapping.demand = distinctLoads(mapping.demand ?? []);
  if (chosen.pickup === undefined) mapping.pickup = distinctLoads(mapping.pickup ?? []);
  if (!mapping.demand?.length) delete mapping.unit;
  if (table.holdsLines && chosen.item === undefined && !chosen.notes)
    Object.assign(mapping, describedItem(mapping, free()));
  if (PERIOD_FIELDS.every((field) => chosen[field] === undefined))
    Object.assign(mapping, secondPeriod(table, mapping, free()));
  if (isOpen('needs'))
    mapping.needs = free().find((column) => namesEquipment(column, isExport, target.equipment));
  if (isOpen('name')) mapping.name = nameByValues(free(), mapping, table);

  const numeric = (): Column[] =>
    free().filter((column) => shareOf(column, isNumber) > 0.7 && !isCoordinate(column));
  if (table.headerRow === 0 && isOpen('weight'))
    mapping.weight = numeric().find(({ index }) =>
      positionColumns(mapping).every((column) => column.index < index),
    );
  if (table.headerRow === 0 && isOpen('id'))
    mapping.id = free().find((column) => column.index === 0 && distinctness(column, table) === 1);
  if (!isExport) mapUrgency(table, mapping, numeric(), findings);
  keepTheRest(free(), mapping, table, findings);
  return mapping;
}

/** Products, with how much of each is ordered or with customers who come up again. */
function holdsLines(table: Table, choices: Choices): boolean {
  if (choices.columns?.item !== undefined) return choices.columns.item !== null;
  if (rankGuesses(table, ['item']).length === 0) return false;
  const { id, name, demand, value } = mapColumns(
    { ...table, holdsLines: true },
    ['id', 'name', 'item', 'demand', 'value'],
    choices,
  );
  const customer = id ?? name;
  return customer !== undefined && (Boolean(demand ?? value) || distinctness(customer, table) < 1);
}

export function isPlanExport({ columns }: Table): boolean {
  const has = (wanted: string): boolean => columns.some(({ name }) => name === wanted);
  return has('status') && has('type') && (has('vehicle') || has('reason'));
}

/** The best column of names is the one that names the rows that can become stops. */
function locatedPart(table: Table, choices: Choices): Table {
  const [column] = positionColumns(mapColumns(table, POSITION_FORMS.flat(), choices));
  const rows = column && table.rows.filter(({ cells }) => hasValue(cells[column.index]));
  return rows?.length ? { ...table, rows } : table;
}

function namesEquipment(column: Column, isExport: boolean, equipment: string[] = []): boolean {
  const isKnown = (text: string): boolean =>
    splitList(text).every((word) => equipment.includes(word));
  return isExport
    ? isOwnName(column.header, 'needs')
    : headerScore(column.header, 'needs') > 0 && shareOf(column, isKnown) > 0.5;
}

function isCoordinate({ header }: Column): boolean {
  return POSITION_FORMS.flat().some((field) => headerScore(header, field) >= WEAK);
}

function isUnrecognised({ header }: Column): boolean {
  return (
    (header.unit ?? 'degrees') === 'degrees' &&
    FIELD_NAMES.every((field) => headerScore(header, field) < (field === 'name' ? WEAK : 0.4))
  );
}

/** With an id to go by, only short words that tell nearly all rows apart will pass for names. */
function nameByValues(columns: Column[], { id }: Mapping, table: Table): Column | undefined {
  const isName = (text: string): boolean =>
    id ? /^[\p{Lu}\p{Lo}][\p{L}\p{M}'’. -]{2,40}$/u.test(text) : /\p{L}/u.test(text);
  const fitting = columns
    .filter(isUnrecognised)
    .filter(
      (column) => shareOf(column, isName) > 0.8 && distinctness(column, table) > (id ? 0.8 : 0.5),
    );
  // Regions stand before the villages in them, but repeat.
  return fitting.find((column) => distinctness(column, table) > 0.9) ?? fitting[0];
}

/** In a list with neither a header nor positions: words and a house number. */
function addressByValues(columns: Column[]): Column[] {
  const isStreet = (text: string): boolean =>
    /\p{L}{3}.* .*\d|\d.* .*\p{L}{3}/u.test(text.slice(0, 200));
  const street = columns.findLast((column) => shareOf(column, isStreet) > 0.7);
  const town = columns.find(
    (column) =>
      street?.index === column.index - 1 && shareOf(column, (text) => /\p{L}/u.test(text)) > 0.7,
  );
  return [street, town].filter((column) => column !== undefined);
}

function positionByValues(columns: Column[], table: Table, findings: Findings): Mapping {
  const position = columns.find((column) => shareOf(column, isPlainlyPosition) > 0.7);
  if (position) return { position };
  const hasHeader = table.headerRow !== 0;
  const isPlane = findings.target.surface === 'plane' && !hasHeader;
  // Prices have two decimals, so under a header that says nothing, degrees must have more.
  const decimals = hasHeader ? /[.,]\d{3}|°/ : /[.,°]/;
  const isDegrees = (text: string): boolean =>
    decimals.test(text) && Math.abs(parseAngle(text)?.degrees ?? Infinity) <= 180;
  const fitting = columns
    .filter(isUnrecognised)
    .filter((column) => shareOf(column, isPlane ? isAngle : isDegrees) > 0.5);
  const at = fitting.findIndex((column, i) => fitting[i + 1]?.index === column.index + 1);
  if (at < 0) return {};
  const [first, second] = fitting.slice(at);
  const isEast = shareOf(first, (text) => parseAngle(text)?.axis === 'lon') > 0.5;
  const [lat, lon] = isEast ? [second, first] : [first, second];
  const text = isPlane
    ? t('No header names the position. Going by their values, {x} was read as x and {y} as y.', {
        x: quoted(first.name),
        y: quoted(second.name),
      })
    : t(
        'No header names the position. Going by their values, {lat} was read as latitude and {lon} as longitude.',
        { lat: quoted(lat.name), lon: quoted(lon.name) },
      );
  findings.askColumn(isPlane ? 'x' : 'lat', text, [], (isPlane ? first : lat).name);
  return isPlane ? { x: first, y: second } : { lat, lon };
}

/** Columns that are no field become details, but for those that continue a latitude or longitude. */
function keepTheRest(free: Column[], mapping: Mapping, table: Table, findings: Findings): void {
  const continuing = (['lat', 'lon'] as const).flatMap((axis) =>
    mapping[axis] ? continuationOf(mapping[axis], axis, table) : [],
  );
  const rest = free.filter((column) => !continuing.includes(column));
  const extra = rest.filter(({ sample }) => sample.length > 0).slice(MOST_DETAILS);
  mapping.details = [
    ...(mapping.details ?? []),
    ...rest.filter((column) => !extra.includes(column)),
  ];
  mapping.ignore = [...(mapping.ignore ?? []), ...extra];
  if (extra.length === 0) return;
  findings.notes.add(
    t(
      'At most {limit, number} columns are kept as details. {count, plural, one {# more is} other {# more are}} left out, from {first} on.',
      { limit: MOST_DETAILS, count: extra.length, first: quoted(extra[0].name) },
    ),
  );
}
