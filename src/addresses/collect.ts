import type { Point } from '../model/places';
import type { Tags } from '../travel/roads/extract/element';
import { lengthOf, metresBetween } from '../travel/roads/geometry';
import { Column } from '../travel/roads/network/column';
import { GazetteerWriter, rounded } from './gazetteer';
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
  private readonly gazetteer = new GazetteerWriter();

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
      const points: Point[] = [];
      for (let i = start; i < end; i++) {
        const point = positionOf(refs[i]);
        if (point) points.push(point);
      }
      if (points.length === 0) continue;
      if (isStreet(tags)) this.addStreet(tags, points);
      else {
        const middle = meanOf(points);
        const wide = points.some((point) => metresBetween(point, middle) > HOUSE_METRES);
        this.add(tags, middle, wide);
      }
    }
    for (const line of this.interpolations) this.interpolate(line.tags, line.refs, positionOf);
    return this.gazetteer.bytes();
  }

  private add(tags: Tags, point: Point, wide: boolean): void {
    if (tags['addr:housenumber']) this.addHouse(addressOf(tags), point, wide);
    if (!tags.name && !tags['addr:housename']) return;
    const names = namesOf(tags);
    if (names.length === 0) return;
    const reach = reachOf(tags);
    if (reach) {
      this.gazetteer.localities.push({ names, point: rounded(point), reach });
    } else if (isLandmark(tags)) {
      this.gazetteer.landmarks.push({ names, point: rounded(point), wide });
    }
  }

  private addHouse(address: Address, point: Point, rough: boolean): void {
    if (!address.street) return;
    for (const number of valuesOf(address.number))
      this.gazetteer.addHouse(
        number === address.number ? address : { ...address, number },
        point,
        rough,
      );
  }

  private addStreet(tags: Tags, points: Point[]): void {
    const [name, ...otherNames] = namesOf(tags);
    if (name) this.gazetteer.addStreet(name, otherNames, points);
    for (const ref of valuesOf(tags.ref)) this.gazetteer.addStreet(ref, [], points);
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
  const sample: number[] = [];
  for (let i = 0; i < count; i++) sample.push(refs[Math.floor(((i + 0.5) * length) / count)]);
  return sample;
}

function meanOf(points: Point[]): Point {
  const mean = (axis: 0 | 1): number =>
    points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}
