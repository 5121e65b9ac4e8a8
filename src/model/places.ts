import type { Place, Scenario } from './scenario';

type Places = Pick<Scenario, 'stops' | 'depots'>;

/** `[x, y]` in km or `[lon, lat]` in degrees: east first, as in GeoJSON. */
export type Point = [number, number];

export type Surface = 'plane' | 'globe';

/** Stops, then depots. Everything that numbers places numbers them in this order. */
export function placesOf({ stops, depots }: Places): Place[] {
  return [...stops, ...depots];
}

export function placesById(scenario: Places): Map<string, Place> {
  return new Map(placesOf(scenario).map((place) => [place.id, place]));
}

export function labelOf(place: Place): string {
  return place.name || place.id;
}

export function pointOf({ x, y, lat, lon }: Place): Point | null {
  if (lat !== undefined && lon !== undefined) return [lon, lat];
  return x !== undefined && y !== undefined ? [x, y] : null;
}

/** The surface of the first place that has any coordinate; null when none has. */
export function surfaceOf({ stops, depots }: Places): Surface | null {
  for (const place of [...depots, ...stops]) {
    if (place.lat !== undefined || place.lon !== undefined) return 'globe';
    if (place.x !== undefined || place.y !== undefined) return 'plane';
  }
  return null;
}
