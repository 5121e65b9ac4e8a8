import type { Point } from '../model/places';

// What an extract says about where things are, as it is stored beside the road network.

/** A tuple, since a country has millions. `rough` marks a number placed along a long stretch. */
export type House = [
  number: string,
  lon: number,
  lat: number,
  town: string,
  postcode: string,
  rough?: 1,
];

/** All that bears one street name, in whatever town. */
export interface Street {
  names: string[];
  points: Point[];
  houses: House[];
}

/** A named shop, facility or building. */
export interface Landmark {
  names: string[];
  point: Point;
  /** Grounds so wide that their middle is not their door. */
  wide: boolean;
}

export interface Locality {
  names: string[];
  point: Point;
  /** How far from `point` an address may lie and still be said to be there, in metres. */
  reach: number;
}

export interface Gazetteer {
  streets: Street[];
  landmarks: Landmark[];
  localities: Locality[];
}

export function encodeGazetteer(gazetteer: Gazetteer): Uint8Array {
  return new TextEncoder().encode(JSON.stringify(gazetteer));
}

export function decodeGazetteer(bytes: Uint8Array): Gazetteer {
  if (bytes.length === 0) return { streets: [], landmarks: [], localities: [] };
  return JSON.parse(new TextDecoder().decode(bytes));
}
