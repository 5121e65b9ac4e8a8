import type Wkx from 'wkx';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { canLoadSqlite, openSqlite, type Sqlite } from '../../store/sqlite';
import type { Findings } from '../findings';
import type { Geometry, Grid, Sheet } from '../sheet';
import { featureGrid } from './features';

interface Layer {
  name: string;
  geometryColumn: string | null;
  crs: string | null;
}

/** Only stored tables: a view or a virtual table could compute for ever. */
const STORED = `SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0`;
const CATALOGUE = ['gpkg_contents', 'gpkg_geometry_columns', 'gpkg_spatial_ref_sys'];

const LAYERS = `
  SELECT c.table_name AS name, g.column_name AS geometryColumn,
    CASE WHEN s.srs_id <= 0 THEN NULL
         WHEN s.organization_coordsys_id = 4326 OR s.definition = 'undefined'
           THEN s.organization || ':' || CAST(s.organization_coordsys_id AS INTEGER)
         ELSE s.definition END AS crs
  FROM gpkg_contents c
  LEFT JOIN gpkg_geometry_columns g USING (table_name)
  LEFT JOIN gpkg_spatial_ref_sys s ON s.srs_id = g.srs_id
  WHERE c.data_type IN ('features', 'attributes') AND c.table_name IN (${STORED})
  LIMIT 1000`;

/** Bytes of the bounding box in a geometry's header, by the three bits that say which kind it has. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const HEADER_BYTES = 8;
const EMPTY_FLAG = 0x10;

/** One sheet for each layer of features, or table of attributes. */
export async function geopackageSheets(bytes: Uint8Array, findings: Findings): Promise<Sheet[]> {
  if (!canLoadSqlite())
    throw new InputError(
      t('A GeoPackage needs Node 22 or later. Export its layer as GeoJSON or CSV.'),
    );
  const { default: wkx } = await import('wkx');
  const layers = inDatabase(bytes, (db) => {
    const tables = db.prepare(STORED).pluck().all();
    return CATALOGUE.every((name) => tables.includes(name))
      ? (db.prepare(LAYERS).all() as Layer[])
      : [];
  });
  if (layers.length === 0)
    throw new InputError(t('This database is no GeoPackage, or it has no layer of features.'));
  return layers.map((layer) => ({
    name: String(layer.name),
    read: (maxRows) => inDatabase(bytes, (db) => readLayer(db, layer, maxRows, wkx, findings)),
  }));
}

function inDatabase<Result>(bytes: Uint8Array, read: (db: Sqlite) => Result): Result {
  // A file saved with a write-ahead log opens from memory only once its header says otherwise.
  const copy = Buffer.from(bytes).fill(1, 18, Math.min(20, bytes.length));
  let db: Sqlite | undefined;
  try {
    db = openSqlite(copy, { readonly: true });
    db.pragma('trusted_schema = OFF');
    return read(db);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(t('The GeoPackage is damaged or cut short. Export it again.'));
  } finally {
    db?.close();
  }
}

function readLayer(
  db: Sqlite,
  { name, geometryColumn, crs }: Layer,
  maxRows: number,
  wkx: typeof Wkx,
  findings: Findings,
): Grid {
  const identifier = (text: string): string => `"${text.replaceAll('"', '""')}"`;
  // This list leaves out generated columns.
  const columns = db.prepare('SELECT name FROM pragma_table_info(?)').pluck().all(name) as string[];
  const query = db.prepare(
    `SELECT ${columns.map(identifier).join()} FROM ${identifier(name)} LIMIT ?`,
  );
  const shapes = columns.findIndex(
    (column) => column.toLowerCase() === geometryColumn?.toLowerCase(),
  );
  const features = (query.raw().all(maxRows + 1) as unknown[][]).map((values) => ({
    properties: columns.flatMap((column, i): [string, unknown][] =>
      i === shapes || Buffer.isBuffer(values[i]) ? [] : [[column, values[i]]],
    ),
    geometry: geometryOf(values[shapes], wkx),
  }));
  return {
    ...featureGrid(features, maxRows, findings),
    crs: crs === null ? undefined : String(crs),
  };
}

/** Null for one that is missing, empty or of a kind with curves: its row then has no position. */
function geometryOf(blob: unknown, wkx: typeof Wkx): Geometry | null {
  if (!Buffer.isBuffer(blob) || blob.toString('latin1', 0, 2) !== 'GP' || blob[3] & EMPTY_FLAG)
    return null;
  try {
    return wkx.Geometry.parse(
      blob.subarray(HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7]),
    ).toGeoJSON();
  } catch {
    return null;
  }
}
