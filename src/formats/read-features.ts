import { t } from '../messages';
import type { Feature, Geometry as CheckedGeometry } from 'geojson';
import { InputError } from '../model/errors';
import { Findings } from './findings';
import { MAX_STOP_ROWS } from './limits';
import { openContents } from './readers/open';
import { isFilled, type Geometry } from './sheet';
import { systemOf, type CoordinateSystem } from './stops/crs';

/** How many lists deep each type keeps its positions. */
const DEPTHS = new Map<unknown, number>([
  ['Point', 0],
  ['MultiPoint', 1],
  ['LineString', 1],
  ['MultiLineString', 2],
  ['Polygon', 2],
  ['MultiPolygon', 3],
]);

/** Every feature of a map file with its whole geometry, as `[lon, lat]`. For a worker. */
export async function readFeatures(bytes: Uint8Array): Promise<Feature[]> {
  const contents = await openContents(bytes, new Findings({}));
  const features: Feature[] = [];
  for (const sheet of 'sheets' in contents ? contents.sheets : []) {
    const { rows, header = [], isCut, crs = 'degrees' } = await sheet.read(MAX_STOP_ROWS);
    if (isCut)
      throw new InputError(
        t('There are more than {limit, number} features.', { limit: MAX_STOP_ROWS }),
      );
    const system = await systemOf(crs);
    for (const { number, cells, geometry } of rows) {
      if (!geometry) continue;
      const properties = Object.fromEntries(
        header
          .map((key, i) => [key, cells[i]])
          .slice(2)
          .filter(([, cell]) => isFilled(cell)),
      );
      features.push({ type: 'Feature', properties, geometry: inDegrees(geometry, system, number) });
    }
  }
  if (features.length > 0) return features;
  throw new InputError(
    t('The file holds no shapes. Use GeoJSON, GeoPackage, KML, KMZ or a zipped shapefile.'),
  );
}

function inDegrees(
  { type, coordinates, geometries }: Geometry,
  system: CoordinateSystem,
  number: number,
): CheckedGeometry {
  const damaged = (): never => {
    throw new InputError(t('Feature {number} has a damaged geometry.', { number }));
  };
  if (Array.isArray(geometries)) {
    return {
      type: 'GeometryCollection',
      geometries: geometries.map((part) => inDegrees(part ?? {}, system, number)),
    };
  }
  const convert = (list: unknown, depth: number): unknown => {
    if (!Array.isArray(list)) return damaged();
    if (depth > 0) return list.map((part) => convert(part, depth - 1));
    const [east, north] = [0, 1].map((i) => (typeof list[i] === 'object' ? NaN : Number(list[i])));
    const [lon, lat] = system.toPoint([east, north]);
    if (Math.abs(lon) <= 360 && Math.abs(lat) <= 90) return [lon, lat];
    throw new InputError(
      t('Feature {number} is not in degrees, and the file names no other coordinate system.', {
        number,
      }),
    );
  };
  return {
    type,
    coordinates: convert(coordinates, DEPTHS.get(type) ?? damaged()),
  } as CheckedGeometry;
}
