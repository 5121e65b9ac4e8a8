import type { Choices } from '../choices';
import { hasValue } from '../sheet';
import { FIELD_NAMES, POSITION_FORMS, STOP_FIELD_NAMES, type Field } from '../columns/fields';
import { mapColumns, rankGuesses, type Mapping } from '../columns/guess';
import { CERTAIN, headerScore } from '../columns/header';
import type { Column, Table } from '../columns/table';
import { distinctness, isAngle, isNumber, isPair, shareOf, valuesFit } from '../columns/values-fit';
import type { Findings } from '../findings';
import { parseAngle } from '../values/position';
import { listed, quoted } from '../wording';

/** The columns that give the position: one for both coordinates, or east and then north. */
export function positionColumns({ lat, lon, x, y, position }: Mapping): Column[] {
  if (position) return [position];
  return lon && lat ? [lon, lat] : x && y ? [x, y] : [];
}

/** Maps a list of stops: by headers, then by values alone, asking wherever that is a guess. */
export function mapStops(table: Table, findings: Findings): Mapping {
  const { columns: chosen = {} } = findings.choices;
  const mapping = mapColumns(
    locatedPart(table, findings.choices),
    STOP_FIELD_NAMES,
    findings.choices,
  );
  const isOpen = (field: Field): boolean => !mapping[field] && chosen[field] !== null;
  const free = (): Column[] =>
    table.columns
      .slice(table.hasGeometry ? 2 : 0)
      .filter((column) => !Object.values(mapping).includes(column));

  if (table.hasGeometry && !(chosen.lat || chosen.lon || chosen.x || chosen.y || chosen.position)) {
    for (const field of ['x', 'y', 'position', 'crs'] as const) delete mapping[field];
    [mapping.lon, mapping.lat] = table.columns;
  }
  const hasNoPosition = (['lat', 'lon', 'x', 'y', 'position'] as const).every(isOpen);
  if (hasNoPosition) Object.assign(mapping, positionByValues(free(), table, findings));
  if (!mapping.x && !chosen.crs && !mapping.position) delete mapping.crs;

  // With an id to go by, a column of unknown text is more likely anything else than a name.
  if (isOpen('name') && !mapping.id) {
    const name = free()
      .filter(isUnrecognised)
      .find(
        (column) => valuesFit(column, 'name', table) > 0.8 && distinctness(column, table) > 0.5,
      );
    if (name) mapping.name = name;
  }
  const numeric = free().filter((column) => shareOf(column, isNumber) > 0.7);
  if (table.headerRow === 0 && isOpen('weight')) {
    const after = numeric.find(({ index }) =>
      positionColumns(mapping).every((column) => column.index < index),
    );
    if (after) mapping.weight = after;
  }
  if (table.headerRow === 0 && isOpen('id')) {
    const [first] = free();
    if (first?.index === 0 && distinctness(first, table) === 1) mapping.id = first;
  }
  askAboutWeight(table, mapping, numeric, findings);
  return mapping;
}

/** The best column of names is the one that names the rows that can become stops. */
function locatedPart(table: Table, choices: Choices): Table {
  const [column] = positionColumns(mapColumns(table, POSITION_FORMS.flat(), choices));
  const rows = column && table.rows.filter(({ cells }) => hasValue(cells[column.index]));
  return rows?.length ? { ...table, rows } : table;
}

function isUnrecognised({ header }: Column): boolean {
  return (
    (header.unit ?? 'degrees') === 'degrees' &&
    FIELD_NAMES.every((field) => headerScore(header, field) === 0)
  );
}

function positionByValues(columns: Column[], table: Table, findings: Findings): Mapping {
  const position = columns.find(
    (column) => shareOf(column, (text) => isPair(text) && /[.°(]/.test(text)) > 0.7,
  );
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
  const guess = isPlane
    ? `x and ${quoted(second.name)} as y`
    : isEast
      ? `longitude and ${quoted(second.name)} as latitude`
      : `latitude and ${quoted(second.name)} as longitude`;
  findings.askColumn(
    isPlane ? 'x' : 'lat',
    `No header names the position. Going by its values, ${quoted(first.name)} was read as ${guess}.`,
    [],
    (isPlane ? first : lat).name,
  );
  return isPlane ? { x: first, y: second } : { lat, lon };
}

function askAboutWeight(
  table: Table,
  mapping: Mapping,
  numeric: Column[],
  findings: Findings,
): void {
  const { weight } = mapping;
  const ask = (text: string, columns: Column[]): void =>
    findings.askColumn(
      'weight',
      text,
      columns.map(({ name }) => name),
      weight?.name ?? null,
    );
  const rivals = rankGuesses(table, ['weight'])
    .map(({ column }) => column)
    .filter(
      (column) =>
        column === weight || (!Object.values(mapping).includes(column) && column.sample.length > 0),
    );
  const inWords = table.columns.find(
    (column) =>
      column !== weight &&
      headerScore(column.header, 'weight') === CERTAIN &&
      !Object.values(mapping).includes(column),
  );

  if (rivals.length > 1) {
    const used = weight ? `${quoted(weight.name)} is` : 'None is';
    ask(
      `Several columns could be the weight: ${listed(rivals.map(({ name }) => quoted(name)))}. ${used} used.`,
      rivals,
    );
  } else if (weight && (table.headerRow === 0 || weight.header.unit === 'mass')) {
    ask(
      `${quoted(weight.name)} is taken as the weight, which says how urgent a stop is and not how heavy its load.`,
      [weight],
    );
  } else if (!weight && inWords && inWords.sample.length > 0 && !rivals.includes(inWords)) {
    ask(
      `${quoted(inWords.name)} holds words such as ${quoted(inWords.sample[0])}, and weights must be numbers, so it is not used.`,
      numeric,
    );
  } else if (!weight && numeric.length > 0) {
    ask('No column is named as the weight, so every stop counts the same.', numeric);
  }
}
