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

/** About 10 cm. */
export const STEPS_PER_DEGREE = 1e6;

/** Uses the gazetteer up: houses are stored in whole steps, which are far quicker to write. */
export function encodeGazetteer(gazetteer: Gazetteer): Uint8Array {
  moveHouses(gazetteer, (degrees) => Math.round(degrees * STEPS_PER_DEGREE) | 0);
  return new TextEncoder().encode(JSON.stringify(gazetteer));
}

export function decodeGazetteer(bytes: Uint8Array): Gazetteer {
  if (bytes.length === 0) return { streets: [], landmarks: [], localities: [] };
  const gazetteer: Gazetteer = JSON.parse(new TextDecoder().decode(bytes));
  moveHouses(gazetteer, (steps) => steps / STEPS_PER_DEGREE);
  return gazetteer;
}

function moveHouses({ streets }: Gazetteer, convert: (coordinate: number) => number): void {
  for (const { houses } of streets) {
    for (const house of houses) {
      house[1] = convert(house[1]);
      house[2] = convert(house[2]);
    }
  }
}
