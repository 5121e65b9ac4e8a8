import { t } from '../../messages';
import { cleanText, type Cell, type Geometry, type Grid, type Row } from '../sheet';
import type { Findings } from '../findings';

/** What every map format boils down to. Nothing in it has been checked. */
export interface Feature {
  properties: Iterable<[string, unknown]>;
  geometry?: Geometry | null;
}

/** Exports of OpenStreetMap have a long tail of tags that hardly any feature uses. */
const MAX_PROPERTIES = 1000;

/** One row for each feature, with its position first and then a column for each property. */
export function featureGrid(features: Feature[], maxRows: number, findings: Findings): Grid {
  const hasGeometry = features.some(({ geometry }) => geometry);
  const header = hasGeometry ? [t('Geometry (east)'), t('Geometry (north)')] : [];
  const columns = new Map<string, number>();
  const rows = features.slice(0, maxRows).map(({ properties, geometry }, index) => {
    const row: Row = { number: index + 1, cells: [], geometry: geometry ?? undefined };
    if (geometry) locate(row, geometry, findings);
    for (const [key, value] of properties) {
      if (!columns.has(key) && columns.size < MAX_PROPERTIES)
        columns.set(key, header.push(cleanText(key)) - 1);
      const column = columns.get(key);
      if (column !== undefined) row.cells[column] = cellOf(value);
      else
        findings.notes.add(
          t('Only the first {limit, number} properties were read.', { limit: MAX_PROPERTIES }),
        );
    }
    return row;
  });
  return { rows, isCut: features.length > maxRows, header, hasGeometry };
}

function cellOf(value: unknown): Cell {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number' && Number.isFinite(value)) return value;
  return cleanText(typeof value === 'object' ? JSON.stringify(value) : String(value));
}

function locate(row: Row, geometry: Geometry, findings: Findings): void {
  const parts: (Geometry | null)[] = Array.isArray(geometry.geometries)
    ? geometry.geometries
    : [geometry];
  const ofType = (ending: string): (Geometry | null)[] =>
    parts.filter((part) => typeof part?.type === 'string' && part.type.endsWith(ending));
  const [points, areas] = [ofType('Point'), ofType('Polygon')];
  const corners = (points.length > 0 ? points : areas).flatMap((part) =>
    positionsIn(part?.coordinates),
  );
  if (corners.length === 1) {
    row.cells = [cellOf(corners[0][0]), cellOf(corners[0][1])];
  } else if (corners.length > 1) {
    row.cells = middleOf(corners.map((corner) => corner.map(Number))).map(cellOf);
    findings.notes.add(
      t('Areas and groups of points were each taken as one stop, at their middle.'),
    );
  } else if (ofType('LineString').length > 0) {
    row.fault = t('A line is not a place.');
  }
}

function positionsIn(coordinates: unknown, depth = 0): (string | number)[][] {
  if (!Array.isArray(coordinates) || depth > 3) return [];
  if (Array.isArray(coordinates[0]))
    return coordinates.flatMap((part) => positionsIn(part, depth + 1));
  const pair = coordinates.slice(0, 2);
  return pair.length === 2 && pair.every((part) => ['number', 'string'].includes(typeof part))
    ? [pair]
    : [];
}

/** The middle of the bounding box, the short way round where an area in degrees spans 180°. */
function middleOf(corners: number[][]): number[] {
  const extent = (values: number[]): [number, number] => [
    values.reduce((a, b) => Math.min(a, b)),
    values.reduce((a, b) => Math.max(a, b)),
  ];
  const [west, east] = extent(corners.map(([x]) => x));
  const [south, north] = extent(corners.map(([, y]) => y));
  if (east - west <= 180 || west < -180 || east > 180)
    return [(west + east) / 2, (south + north) / 2];
  const [from, to] = extent(corners.map(([x]) => (x < 0 ? x + 360 : x)));
  return [(((from + to) / 2 + 180) % 360) - 180, (south + north) / 2];
}
