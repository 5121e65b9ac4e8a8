import { InputError } from '../../model/errors';
import type { Point, Surface } from '../../model/places';
import type { Mapping } from '../columns/guess';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, textOf, type Row } from '../sheet';
import { parsePair } from '../values/position';
import { counted } from '../wording';
import { chooseSystem } from './choose-system';
import { systemOf, type System } from './crs';
import { degreeReader } from './degrees';
import { looksSwapped } from './land';
import { positionColumns } from './map-stops';
import { badCell, BadRow, type CellReader, type Numbers } from './numbers';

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
  const systems = await systemsByRow(table, mapping, findings);

  const read: CellReader<Point> = (row) => {
    const written = asWritten(row);
    if (!written) return undefined;
    const own = systems?.get(textOf(row.cells[mapping.crs!.index]));
    if (systems && !own)
      throw badCell(
        mapping.crs!,
        'crs',
        textOf(row.cells[mapping.crs!.index]),
        'a UTM zone or an EPSG code',
      );
    const point = (own ?? system).toPoint(swap ? [written[1], written[0]] : written);
    if (system.surface === 'plane' || isOnGlobe(point)) return point;
    if (!system.isDegrees)
      throw new BadRow(`${written.join(', ')} lies outside the coordinate system`);
    const [field, limit, value] =
      Math.abs(point[1]) > 90 ? ['latitude', 90, point[1]] : ['longitude', 180, point[0]];
    const hint = isOnGlobe([point[1], point[0]]) ? '. Latitude and longitude may be swapped' : '';
    throw new BadRow(`${field} must be between -${limit} and ${limit}, but is ${value}${hint}`);
  };
  return { surface: system.surface, read };
}

function isOnGlobe([lon, lat]: Point): boolean {
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
}

/** A list that spans several UTM zones names each row's. */
async function systemsByRow(
  { rows }: Table,
  { crs }: Mapping,
  findings: Findings,
): Promise<Map<string, System> | null> {
  if (!crs || findings.choices.crs !== undefined) return null;
  const names = new Set(rows.map(({ cells }) => textOf(cells[crs.index])));
  if ([...names].filter(Boolean).length < 2) return null;
  const systems = new Map<string, System>();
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

function pairReader(column: Column, system: System): CellReader<Point> {
  const { words } = column.header;
  const eastLeads =
    /\b(lon|lng|x).*(lat|y)/.test(words) || (!system.isDegrees && !/\by x\b/.test(words));
  return ({ cells }) => {
    const cell = cells[column.index];
    if (!hasValue(cell)) return undefined;
    const pair = parsePair(String(cell));
    if (!pair) throw badCell(column, 'position', cell, 'two coordinates');
    const { first, second, leading } = pair;
    return (leading ? leading === 'east' : eastLeads) ? [first, second] : [second, first];
  };
}

function twoColumnReader(
  [east, north]: Column[],
  table: Table,
  system: System,
  numbers: Numbers,
): CellReader<Point> {
  const fields = system.isDegrees ? ['longitude', 'latitude'] : ['x', 'y'];
  const [readEast, readNorth] = system.isDegrees
    ? [degreeReader(east, 'lon', table), degreeReader(north, 'lat', table)]
    : [numbers.signed(east, 'x'), numbers.signed(north, 'y')];
  return (row) => {
    const [y, x] = [readNorth(row), readEast(row)];
    if (x !== undefined && y !== undefined) return [x, y];
    if (x === y) return undefined;
    throw new BadRow(`${fields[x === undefined ? 0 : 1]} is missing`);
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
    [false, 'Keep them as written'],
    [true, 'Swap them'],
  ];
  const impossible = points.filter(([lon, lat]) => !isOnGlobe([lon, lat]) && isOnGlobe([lat, lon]));
  if (impossible.length > points.length / 2) {
    const text = `Latitude and longitude look swapped: in ${counted(impossible.length, 'row')} the latitude is beyond 90°, such as ${impossible[0][1]}.`;
    // One such row is as likely a slip of the finger.
    return findings.ask(
      'swap',
      points.length > 1 ? `${text} They are read the other way round.` : text,
      options,
      points.length > 1,
    );
  }
  if (await looksSwapped(points.filter(isOnGlobe))) {
    const text =
      'Latitude and longitude look swapped: the points lie at sea or near a pole, and would lie on land the other way round.';
    return findings.ask('swap', text, options, false);
  }
  return findings.choices.swap ?? false;
}
