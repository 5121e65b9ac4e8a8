import type { Point } from '../model/places';
import type { Tags } from '../travel/roads/extract/element';
import { lengthOf, metresBetween } from '../travel/roads/geometry';
import { Column } from '../travel/roads/network/column';
import {
  encodeGazetteer,
  STEPS_PER_DEGREE,
  type Gazetteer,
  type House,
  type Street,
} from './gazetteer';
import { numbersBetween, pointAlong } from './interpolate';
import { addressOf, isLandmark, isStreet, namesOf, reachOf, valuesOf, type Address } from './tags';

export { ADDRESS_KEYS } from './tags';

/** So many of a way's nodes say well enough where it is. */
const POINTS_PER_WAY = 4;
/** A position that may be further than this from the door is not called a house's. */
const HOUSE_METRES = 250;

type PositionOf = (id: number) => Point | null;

/** Gathers the address index while the roads are read: all ways first, then the nodes. */
export class AddressCollector {
  private readonly wanted = new Column(Float64Array);
  /** `wanted` from `start` up to `end` are the way's nodes. */
  private readonly ways: { tags: Tags; start: number; end: number }[] = [];
  private readonly interpolations: { tags: Tags; refs: number[] }[] = [];
  /** The nodes of interpolation lines, and the address of those that have one. */
  private readonly lineNodes = new Map<number, Address | null>();
  private readonly streets = new Map<string, Street>();
  private readonly named: Omit<Gazetteer, 'streets'> = { landmarks: [], localities: [] };

  /** The nodes whose positions `finish` will ask for. */
  get refs(): Float64Array {
    return this.wanted.values;
  }

  way({ refs, tags }: { refs: number[]; tags?: Tags }): void {
    if (!tags || refs.length === 0) return;
    if (tags['addr:interpolation'] && refs[0] !== refs.at(-1)) {
      this.interpolations.push({ tags, refs: [...refs] });
      for (const ref of refs) {
        this.wanted.push(ref);
        this.lineNodes.set(ref, null);
      }
    } else if (isWanted(tags)) {
      const start = this.wanted.length;
      for (const ref of sampleOf(refs)) this.wanted.push(ref);
      this.ways.push({ tags, start, end: this.wanted.length });
    }
  }

  node({ id, lon, lat, tags }: { id: number; lon: number; lat: number; tags?: Tags }): void {
    if (!tags) return;
    if (tags['addr:housenumber'] && this.lineNodes.has(id)) this.lineNodes.set(id, addressOf(tags));
    this.add(tags, [lon, lat], false);
  }

  /** The index, to be stored. `positionOf` gives null for a node outside the extract. */
  finish(positionOf: PositionOf): Uint8Array {
    const { refs } = this;
    for (const { tags, start, end } of this.ways) {
      const points = Array.from(refs.subarray(start, end), positionOf).filter((at) => at !== null);
      if (points.length === 0) continue;
      if (isStreet(tags)) this.addStreet(tags, points);
      else {
        const middle = meanOf(points);
        const wide = points.some((point) => metresBetween(point, middle) > HOUSE_METRES);
        this.add(tags, middle, wide);
      }
    }
    for (const line of this.interpolations) this.interpolate(line.tags, line.refs, positionOf);
    return encodeGazetteer({ streets: [...this.streets.values()], ...this.named });
  }

  private add(tags: Tags, point: Point, wide: boolean): void {
    if (tags['addr:housenumber']) this.addHouse(addressOf(tags), point, wide);
    if (!tags.name && !tags['addr:housename']) return;
    const names = namesOf(tags);
    if (names.length === 0) return;
    const reach = reachOf(tags);
    if (reach) {
      this.named.localities.push({ names, point: rounded(point), reach });
    } else if (isLandmark(tags)) {
      this.named.landmarks.push({ names, point: rounded(point), wide });
    }
  }

  private addHouse(address: Address, point: Point, rough: boolean): void {
    if (!address.street) return;
    for (const number of valuesOf(address.number)) {
      const house: House = [number, point[0], point[1], address.town, address.postcode];
      if (rough) house.push(1);
      this.streetNamed(address.street).houses.push(house);
    }
  }

  private addStreet(tags: Tags, points: Point[]): void {
    const [name, ...otherNames] = namesOf(tags);
    for (const key of [...(name ? [name] : []), ...valuesOf(tags.ref)]) {
      const street = this.streetNamed(key);
      street.points.push(...points.map(rounded));
      if (key === name) street.names = [...new Set([...street.names, ...otherNames])];
    }
  }

  private streetNamed(name: string): Street {
    let street = this.streets.get(name);
    if (!street) this.streets.set(name, (street = { names: [name], points: [], houses: [] }));
    return street;
  }

  private interpolate(tags: Tags, refs: number[], positionOf: PositionOf): void {
    const ends = refs.flatMap((ref, i) => (this.lineNodes.get(ref) ? [i] : []));
    for (let i = 1; i < ends.length; i++) {
      const stretch = refs.slice(ends[i - 1], ends[i] + 1);
      const line = stretch.map(positionOf).filter((point) => point !== null);
      if (line.length < stretch.length) continue;
      const [from, to] = [stretch[0], stretch.at(-1)!].map((ref) => this.lineNodes.get(ref)!);
      const street = from.street || to.street || addressOf(tags).street;
      const rough = lengthOf(line) > HOUSE_METRES;
      numbersBetween(from.number, to.number, tags['addr:interpolation']!).forEach(
        (number, n, all) =>
          this.addHouse(
            { ...from, street, number },
            pointAlong(line, (n + 1) / (all.length + 1)),
            rough,
          ),
      );
    }
  }
}

function isWanted(tags: Tags): boolean {
  if (tags['addr:housenumber'] || tags['addr:housename']) return true;
  if (isStreet(tags)) return Boolean(tags.name || tags.ref);
  return Boolean(tags.name) && (isLandmark(tags) || reachOf(tags) !== undefined);
}

/** Evenly spread, without the node that closes a ring. */
function sampleOf(refs: number[]): number[] {
  const length = refs.length > 1 && refs[0] === refs.at(-1) ? refs.length - 1 : refs.length;
  const count = Math.min(length, POINTS_PER_WAY);
  return Array.from({ length: count }, (_, i) => refs[Math.floor(((i + 0.5) * length) / count)]);
}

function meanOf(points: Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

function rounded([lon, lat]: Point): Point {
  const round = (value: number): number => Math.round(value * STEPS_PER_DEGREE) / STEPS_PER_DEGREE;
  return [round(lon), round(lat)];
}
