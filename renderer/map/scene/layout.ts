import { centralLongitude, longitudeNear } from '../../../src/geo/longitude';
import { placesOf, pointOf, surfaceOf, type Point, type Surface } from '../../../src/model/places';
import type { Scenario } from '../../../src/model/scenario';
import { diagramOf } from './diagram';
import { project, type Ground } from './projection';

export type Mappable = Pick<Scenario, 'stops' | 'depots' | 'travel'>;

/** Where each place is drawn. */
export interface Layout {
  ground: Ground;
  /** Projected, by id. Junctions of a diagram's links are here too; unplaced stops are not. */
  points: Map<string, Point>;
  /** The meridian that the places lie around. Their longitudes are unwrapped to be near it. */
  meridian: number;
}

/** `blank` is the surface to show while no place has a position. */
export function layoutOf(scenario: Mappable, blank: Surface = 'globe'): Layout {
  const { travel } = scenario;
  const places = placesOf(scenario);
  const surface = surfaceOf(scenario);
  if (!surface && (travel?.model === 'matrix' || travel?.model === 'links')) {
    const ids = places.map(({ id }) => id);
    return { ground: 'diagram', points: diagramOf(ids, travel), meridian: 0 };
  }

  const ground = surface ?? blank;
  const onGlobe = ground === 'globe';
  const meridian = onGlobe ? centralLongitude(places.flatMap(({ lon }) => lon ?? [])) : 0;
  const points = new Map<string, Point>();
  for (const place of places) {
    const point = pointOf(place);
    if (!point || onGlobe !== (place.lat !== undefined)) continue;
    if (onGlobe) point[0] = longitudeNear(point[0], meridian);
    points.set(place.id, project(point, ground));
  }
  return { ground, points, meridian };
}

/** Where a position that is no place of the scenario's is drawn: `[lon, lat]`, or `[x, y]`. */
export function pointIn({ ground, meridian }: Layout, [east, north]: Point): Point {
  return project([ground === 'globe' ? longitudeNear(east, meridian) : east, north], ground);
}
