import type { Point } from '../model/places';
import { Column, Dictionary } from '../travel/roads/network/column';
import type { Address } from './tags';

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
const STEPS_PER_DEGREE = 1e6;

/**
 * Houses and the points of streets are stored as rows of whole numbers, with each text once, since
 * JSON is slow to write. The rest follows them as JSON.
 */
interface Rest extends Omit<Gazetteer, 'streets'> {
  streetNames: string[][];
  texts: string[];
}

/** Street, lon, lat; and for a house also its number, town, postcode and whether it is rough. */
const [POINT_WIDTH, HOUSE_WIDTH] = [3, 7];
/** The lengths of the two tables come first. */
const HEAD_WIDTH = 2;

const stepsOf = (degrees: number): number => Math.round(degrees * STEPS_PER_DEGREE);

export function rounded([lon, lat]: Point): Point {
  return [stepsOf(lon) / STEPS_PER_DEGREE, stepsOf(lat) / STEPS_PER_DEGREE];
}

/** Makes the bytes that `decodeGazetteer` reads. */
export class GazetteerWriter {
  readonly landmarks: Landmark[] = [];
  readonly localities: Locality[] = [];
  private readonly streets = new Map<string, { index: number; names: string[] }>();
  private readonly texts = new Dictionary<string>();
  private readonly points = new Column(Int32Array);
  private readonly houses = new Column(Int32Array);

  addStreet(name: string, otherNames: string[], points: Point[]): void {
    const { index, names } = this.streetNamed(name);
    for (const other of otherNames) if (!names.includes(other)) names.push(other);
    for (const point of points) this.startRow(this.points, index, point);
  }

  addHouse({ street, number, town, postcode }: Address, point: Point, rough: boolean): void {
    const { houses } = this;
    this.startRow(houses, this.streetNamed(street).index, point);
    houses.push(this.texts.indexOf(number));
    houses.push(this.texts.indexOf(town));
    houses.push(this.texts.indexOf(postcode));
    houses.push(Number(rough));
  }

  bytes(): Uint8Array {
    const { points, houses, landmarks, localities } = this;
    const streetNames = [...this.streets.values()].map(({ names }) => names);
    const rest: Rest = { streetNames, texts: this.texts.values, landmarks, localities };
    const json = new TextEncoder().encode(JSON.stringify(rest));
    const length = HEAD_WIDTH + points.length + houses.length;
    const bytes = new Uint8Array(length * Int32Array.BYTES_PER_ELEMENT + json.length);
    const numbers = new Int32Array(bytes.buffer, 0, length);
    numbers.set([points.length, houses.length]);
    numbers.set(points.values, HEAD_WIDTH);
    numbers.set(houses.values, HEAD_WIDTH + points.length);
    bytes.set(json, numbers.byteLength);
    return bytes;
  }

  private startRow(table: typeof this.points, street: number, point: Point): void {
    table.push(street);
    table.push(stepsOf(point[0]));
    table.push(stepsOf(point[1]));
  }

  private streetNamed(name: string): { index: number; names: string[] } {
    let street = this.streets.get(name);
    if (!street) this.streets.set(name, (street = { index: this.streets.size, names: [name] }));
    return street;
  }
}

/** `bytes` must begin their buffer. */
export function decodeGazetteer(bytes: Uint8Array): Gazetteer {
  if (bytes.length === 0) return { streets: [], landmarks: [], localities: [] };
  const [pointsLength, housesLength] = new Int32Array(bytes.buffer, 0, HEAD_WIDTH);
  const housesStart = HEAD_WIDTH + pointsLength;
  const numbers = new Int32Array(bytes.buffer, 0, housesStart + housesLength);
  const json = new TextDecoder().decode(bytes.subarray(numbers.byteLength));
  const { streetNames, texts, ...named }: Rest = JSON.parse(json);
  const streets = streetNames.map((names): Street => ({ names, points: [], houses: [] }));
  const degreesAt = (at: number): number => numbers[at] / STEPS_PER_DEGREE;
  for (let at = HEAD_WIDTH; at < housesStart; at += POINT_WIDTH)
    streets[numbers[at]].points.push([degreesAt(at + 1), degreesAt(at + 2)]);
  for (let at = housesStart; at < numbers.length; at += HOUSE_WIDTH) {
    const [number, town, postcode] = [3, 4, 5].map((field) => texts[numbers[at + field]]);
    const house: House = [number, degreesAt(at + 1), degreesAt(at + 2), town, postcode];
    if (numbers[at + 6]) house.push(1);
    streets[numbers[at]].houses.push(house);
  }
  return { streets, ...named };
}
