import { placesOf, surfaceOf } from '../model/places';
import type { Place, Scenario } from '../model/scenario';
import type { TravelSpecOf } from '../model/travel-spec';
import type { Travel } from './travel-model';

const RADIANS = Math.PI / 180;

/** Euclidean on a plane, great-circle on the globe. */
export function straightTravel(
  scenario: Scenario,
  { detour = 1, tsplib }: TravelSpecOf<'straight'>,
): Travel {
  const places = placesOf(scenario);
  const column = (value: (place: Required<Place>) => number): Float64Array =>
    Float64Array.from(places as Required<Place>[], value);

  if (surfaceOf(scenario) === 'globe') {
    const x = column(({ lat, lon }) => Math.cos(lat * RADIANS) * Math.cos(lon * RADIANS));
    const y = column(({ lat, lon }) => Math.cos(lat * RADIANS) * Math.sin(lon * RADIANS));
    const z = column(({ lat }) => Math.sin(lat * RADIANS));
    return { table: { kind: 'globe', x, y, z, detour } };
  }
  const plane = { x: column(({ x }) => x), y: column(({ y }) => y), detour };
  return {
    table: tsplib ? { kind: 'tsplib', metric: tsplib, ...plane } : { kind: 'plane', ...plane },
  };
}
