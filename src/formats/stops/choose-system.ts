import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { positionColumns, type Mapping } from '../columns/mapping';
import { foldWords } from '../columns/phrases';
import type { Column, Table } from '../columns/table';
import { namesZone, shareOf } from '../columns/values-fit';
import type { Findings } from '../findings';
import { parseNumber } from '../values/number';
import { parseAngle, parsePair } from '../values/position';
import { quoted } from '../wording';
import { declaredIn, systemOf, type CoordinateSystem } from './crs';

/** No grid in km is this large, and no UTM easting is smaller. */
const LOOKS_LIKE_METRES = 100_000;
/** How many degrees wide a job usually is, and at most. */
const [DISTRICT_DEGREES, COUNTRY_DEGREES] = [2, 15];

/** What the coordinates mean: as the planner says, as the file declares, or as the values suggest. */
export async function chooseSystem(
  table: Table,
  mapping: Mapping,
  findings: Findings,
): Promise<CoordinateSystem | null> {
  const { choices } = findings;
  const columns = positionColumns(mapping);
  const name = declaredName(table, mapping, columns) ?? suggestedName(columns, mapping, findings);
  if (name === undefined) return null;
  try {
    const system = await systemOf(choices.crs ?? name);
    if (system.warning) findings.notes.add(system.warning);
    return system;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    findings.block('crs', error.message);
    return null;
  }
}

function declaredName(table: Table, mapping: Mapping, columns: Column[]): string | undefined {
  if (table.hasGeometry && columns[0].index === 0) return table.crs;
  // A list may carry a projection's name along with degrees that were worked out from it.
  if (columns.every((column) => shareOf(column, (text) => sizeOf(text) <= 360) > 0.5) && !mapping.x)
    return undefined;
  const texts = [
    ...columns.map(({ name }) => name),
    table.title,
    String(columns[0].sample[0] ?? ''),
  ];
  return (
    mapping.crs?.sample[0]?.toString() ??
    texts.map((text) => declaredIn(foldWords(text))).find(Boolean)
  );
}

function sizeOf(text: string): number {
  const pair = parsePair(text);
  const single = parseAngle(text)?.degrees ?? parseNumber(text);
  return Math.abs(single ?? (pair ? Math.max(Math.abs(pair.first), Math.abs(pair.second)) : 0));
}

function suggestedName(
  columns: Column[],
  mapping: Mapping,
  findings: Findings,
): string | undefined {
  const { unit } = columns[0].header;
  if (mapping.x && unit === 'km') return 'km';
  const isBareMetres = (text: string): boolean =>
    sizeOf(text) >= LOOKS_LIKE_METRES && !namesZone(text);
  const large = columns.find((column) => shareOf(column, isBareMetres) > 0.5);
  if (large) {
    const text = t(
      'Coordinates such as {cell} look like metres, but the file does not say in which system. A UTM zone is written like 36S.',
      { cell: quoted(large.sample[0]) },
    );
    return findings.ask('crs', text, [], undefined);
  }
  if (!mapping.x) return mapping.position && findings.target.surface === 'plane' ? 'km' : 'degrees';
  if (unit === 'metres') return 'm';
  if (unit === 'degrees') return 'degrees';

  return degreesOrKm(columns, findings);
}

/** GIS tools call longitude and latitude X and Y, and write them with decimals. */
function degreesOrKm(columns: Column[], findings: Findings): string {
  const areWithin = (...limits: number[]): boolean =>
    columns.every((column, i) => shareOf(column, (text) => sizeOf(text) <= limits[i]) > 0.95);
  const haveDecimals = (pattern: RegExp): boolean =>
    columns.every((column) => shareOf(column, (text) => pattern.test(text)) > 0.5);
  const spreads = columns.map(({ sample }) => {
    const sizes = sample.map((cell) => sizeOf(String(cell))).filter(Boolean);
    const width = Math.max(...sizes) - Math.min(...sizes);
    return { width, isCompact: width < Math.min(COUNTRY_DEGREES, Math.max(...sizes) * 0.7) };
  });
  // Near Greenwich or the equator, only one of the two is far from 0.
  const isOneDistrict =
    spreads.every(({ width }) => width < DISTRICT_DEGREES) &&
    spreads.some(({ isCompact }) => isCompact);
  const isFine = haveDecimals(/[.,]\d\d|°/);
  const { surface } = findings.target;
  const inRange = areWithin(180, 90) || (isOneDistrict && areWithin(90, 180));
  const mayBeDegrees = isFine || surface === 'globe' || (isOneDistrict && haveDecimals(/[.,]\d/));
  if (!inRange || surface === 'plane' || !mayBeDegrees) return 'km';
  const isDegrees =
    surface === 'globe' ||
    (isFine && (isOneDistrict || spreads.every(({ isCompact }) => isCompact)));
  const text = t(
    'X and Y could be degrees or km. {reading, select, degrees {They are read as longitude and latitude.} other {They are read as a flat grid.}}',
    { reading: findings.choices.crs ?? (isDegrees ? 'degrees' : 'km') },
  );
  return findings.ask('crs', text, [], isDegrees ? 'degrees' : 'km');
}
