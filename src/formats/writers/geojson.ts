import type { Feature, Geometry } from 'geojson';
import type { Point } from '../../model/places';
import { placesOnce, propertiesOf, routeFields } from './layouts';
import type { PlanRecords } from './records';

/** A point for each place and a line for each route, one feature to a line of text. */
export function planGeoJson(records: PlanRecords): string {
  const places = placesOnce(records).map((call): Feature => ({
    type: 'Feature',
    properties: Object.fromEntries(propertiesOf(call)),
    geometry: { type: 'Point', coordinates: call.point! },
  }));
  const routes = records.tours
    .filter(({ line }) => line.length > 1)
    .map((tour): Feature => ({
      type: 'Feature',
      properties: { type: 'route', ...routeFields(tour) },
      geometry: cutAt180(tour.line),
    }));
  const features = [...places, ...routes].map((feature) => JSON.stringify(feature));
  return `{"type":"FeatureCollection","features":[\n${features.join(',\n')}\n]}\n`;
}

/** GeoJSON draws the long way round, so a line that crosses 180° is cut there. */
function cutAt180(line: Point[]): Geometry {
  const parts: Point[][] = [[line[0]]];
  for (let i = 1; i < line.length; i++) {
    const [[fromLon, fromLat], [lon, lat]] = [line[i - 1], line[i]];
    if (Math.abs(lon - fromLon) > 180) {
      const edge = Math.sign(fromLon) * 180;
      const crossing =
        fromLat + (lat - fromLat) * ((edge - fromLon) / (lon + 2 * edge - fromLon) || 0);
      parts[parts.length - 1].push([edge, crossing]);
      parts.push([[-edge, crossing]]);
    }
    parts[parts.length - 1].push(line[i]);
  }
  return parts.length === 1
    ? { type: 'LineString', coordinates: line }
    : { type: 'MultiLineString', coordinates: parts };
}
