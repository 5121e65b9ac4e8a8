import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Point, Surface } from '../../model/places';
import { positionColumns, type Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, textOf, type Row } from '../sheet';
import { parsePair } from '../values/position';
import { isLink } from '../values/position-code';
import { quoted } from '../wording';
import { chooseSystem } from './choose-system';
import { systemOf, type CoordinateSystem } from './crs';
import { degreeReader } from './degrees';
import { isPolar, looksSwapped } from './land';
import { BadCell, BadRow, type CellReader } from './bad-cells';
import type { Numbers } from './numbers';

export interface Positions {
  surface: Surface;
  read: CellReader<Point>;
}

/** Null when the planner has first to say what the coordinates mean. */
export async function readPositions(
  table: Table,
  mapping: Mapping,
  numbers: Numbers,
  findings: Findings,
): Promise<Positions | null> {
  const system = await chooseSystem(table, mapping, findings);
  if (!system) return null;
  const columns = positionColumns(mapping);
  const asWritten =
    columns.length === 1
      ? pairReader(columns[0], system)
      : twoColumnReader(columns, table, system, numbers);
  const swap = system.isDegrees
    ? await askSwap(table.rows, asWritten, findings)
    : findings.choices.swap;
  const systemIn = await systemReader(table, mapping, system, findings);

  const read: CellReader<Point> = (row) => {
    const written = asWritten(row);
    if (!written) return undefined;
    const own = systemIn(row);
    const point = own.toPoint(swap ? [written[1], written[0]] : written);
    if (system.surface === 'plane' || isOnGlobe(point)) return point;
    if (!own.isDegrees)
      throw new BadRow(
        t('{position} lies outside the coordinate system.', { position: written.join(', ') }),
      );
    const cause =
      Math.abs(point[1]) > 90
        ? t('The latitude must be between -90 and 90, but is {value}.', { value: point[1] })
        : t('The longitude must be between -180 and 180, but is {value}.', { value: point[0] });
    const maySwap = isOnGlobe([point[1], point[0]]);
    throw new BadRow(maySwap ? `${cause} ${t('Latitude and longitude may be swapped.')}` : cause);
  };
  return { surface: system.surface, read };
}

function isOnGlobe([lon, lat]: Point): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

/** A list that spans several UTM zones names each row's, in a column or before the coordinates. */
async function systemReader(
  { rows }: Table,
  { crs, position }: Mapping,
  usual: CoordinateSystem,
  findings: Findings,
): Promise<(row: Row) => CoordinateSystem> {
  const column = crs ?? position;
  if (!column || findings.choices.crs !== undefined) return () => usual;
  const cellIn = ({ cells }: Row): string => textOf(cells[column.index]);
  const nameIn = (row: Row): string => (crs ? cellIn(row) : (parsePair(cellIn(row))?.zone ?? ''));
  const names = new Set(rows.map(nameIn).filter(Boolean));
  // A header that declares the one system may also name its datum, which a zone does not.
  if (names.size < 2 && (crs || !usual.isDegrees)) return () => usual;
  const systems = await systemsNamed(names);
  return (row) => {
    const name = nameIn(row);
    const own = name || crs ? systems.get(name) : usual;
    if (own) return own;
    throw new BadCell(column, name, (names) =>
      t('{column} must be a UTM zone or an EPSG code, but is {cell}.', names),
    );
  };
}

/** Those of the names that are known systems on the globe. */
async function systemsNamed(names: Set<string>): Promise<Map<string, CoordinateSystem>> {
  const systems = new Map<string, CoordinateSystem>();
  for (const name of names) {
    try {
      const system = await systemOf(name);
      if (system.surface === 'globe') systems.set(name, system);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return systems;
}

function pairReader(column: Column, system: CoordinateSystem): CellReader<Point> {
  const { words } = column.header;
  const eastLeads =
    /\b(lon|lng|x).*(lat|y)/.test(words) || (!system.isDegrees && !/\by x\b/.test(words));
  return ({ cells }) => {
    const cell = cells[column.index];
    if (!hasValue(cell)) return undefined;
    const pair = parsePair(String(cell));
    if (!pair) {
      throw new BadCell(column, cell, (names) =>
        isLink(String(cell))
          ? t(
              'The link {cell} holds no coordinates. Open it in a browser, and copy the full address from there.',
              names,
            )
          : t(
              '{column} must be two coordinates, an MGRS reference, a full Plus Code or a map link, but is {cell}.',
              names,
            ),
      );
    }
    const { first, second, leading } = pair;
    return (leading ? leading === 'east' : eastLeads) ? [first, second] : [second, first];
  };
}

function twoColumnReader(
  [east, north]: Column[],
  table: Table,
  system: CoordinateSystem,
  numbers: Numbers,
): CellReader<Point> {
  const [readEast, readNorth] = system.isDegrees
    ? [degreeReader(east, 'lon', table), degreeReader(north, 'lat', table)]
    : [numbers.signed(east), numbers.signed(north)];
  return (row) => {
    const [y, x] = [readNorth(row), readEast(row)];
    if (x !== undefined && y !== undefined) return [x, y];
    if (x === y) return undefined;
    throw new BadRow(
      t('{column} is missing.', { column: quoted((x === undefined ? east : north).name) }),
    );
  };
}

async function askSwap(rows: Row[], read: CellReader<Point>, findings: Findings): Promise<boolean> {
  const points = rows.flatMap((row): Point[] => {
    try {
      const point = row.fault ? undefined : read(row);
      return point && (point[0] !== 0 || point[1] !== 0) ? [point] : [];
    } catch (error) {
      if (error instanceof BadRow) return [];
      throw error;
    }
  });
  const options: [boolean, string][] = [
    [false, t('Keep them as written')],
    [true, t('Swap them')],
  ];
  const ask = (text: string, safe: boolean): boolean => {
    const swaps = findings.choices.swap ?? safe;
    return findings.ask(
      'swap',
      swaps ? `${text} ${t('They are read the other way round.')}` : text,
      options,
      safe,
    );
  };
  const impossible = points.filter(([lon, lat]) => !isOnGlobe([lon, lat]) && isOnGlobe([lat, lon]));
  if (impossible.length > points.length / 2) {
    const text = t(
      'Latitude and longitude look swapped: in {count, plural, one {# row} other {# rows}} the latitude is beyond 90°, such as {value}.',
      { count: impossible.length, value: impossible[0][1] },
    );
    // One such row is as likely a slip of the finger.
    return ask(text, points.length > 1);
  }
  if (await looksSwapped(points.filter(isOnGlobe))) {
    // An island may be too small for the outline of the land, but hardly anyone delivers to a pole.
    return points.filter(isPolar).length > points.length / 2
      ? ask(
          t(
            'Latitude and longitude look swapped: the points lie near a pole, and would lie where people live the other way round.',
          ),
          true,
        )
      : ask(
          t(
            'Latitude and longitude look swapped: the points lie at sea, and would lie on land the other way round.',
          ),
          false,
        );
  }
  return findings.choices.swap ?? false;
}
