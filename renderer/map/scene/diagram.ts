import FlatQueue from 'flatqueue';
import type { Point } from '../../../src/model/places';
import type { TravelSpecOf } from '../../../src/model/travel-spec';
import { Random } from '../../../src/solver/random';

type Table = TravelSpecOf<'matrix' | 'links'>;
type Spring = [from: number, to: number, minutes: number];

/** Each place is held by springs to this many others, so the work grows only with the places. */
const ANCHORS = 24;
const ROUNDS = 30;
/** In a larger network only the stops and depots are drawn. */
const MOST_WITH_JUNCTIONS = 2000;

const diagrams = new WeakMap<Table, { places: string; points: Map<string, Point> }>();

/** Points whose distances resemble the travel times. Kept, so that a new weight moves nothing. */
export function diagramOf(placeIds: string[], travel: Table): Map<string, Point> {
  const places = JSON.stringify(placeIds);
  if (diagrams.get(travel)?.places !== places) {
    const ends = travel.model === 'links' ? travel.links.flatMap(({ from, to }) => [from, to]) : [];
    const ids = [...new Set([...placeIds, ...ends])];
    const drawn = ids.length > MOST_WITH_JUNCTIONS ? new Set(placeIds).size : ids.length;
    const points = settle(drawn, springsOf(ids, drawn, travel));
    diagrams.set(travel, { places, points: new Map(points.map((point, i) => [ids[i], point])) });
  }
  return diagrams.get(travel)!.points;
}

/** Lowers the stress one spring at a time, with ever smaller steps. */
function settle(count: number, springs: Spring[]): Point[] {
  const random = new Random(1);
  random.shuffle(springs);
  const longest = springs.reduce((most, [, , minutes]) => Math.max(most, minutes), 0) || 1;
  const points = Array.from({ length: count }, (): Point => [
    random.next() * longest,
    random.next() * longest,
  ]);
  for (let round = 0; round < ROUNDS; round++) {
    const reach = longest * 0.01 ** (round / (ROUNDS - 1));
    for (const [from, to, minutes] of springs) {
      const a = points[from];
      const b = points[to];
      const dx = b[0] - a[0];
      const dy = b[1] - a[1];
      const length = Math.sqrt(dx * dx + dy * dy) || 1;
      // Places no time apart are still drawn side by side.
      const rest = Math.max(minutes, longest / 100);
      const pull = (Math.min(1, (reach / rest) ** 2) * (length - rest)) / (2 * length);
      a[0] += pull * dx;
      a[1] += pull * dy;
      b[0] -= pull * dx;
      b[1] -= pull * dy;
    }
  }
  return points;
}

function springsOf(ids: string[], drawn: number, travel: Table): Spring[] {
  const links = travel.model === 'links' ? linksOf(ids, travel) : [];
  const timesFrom = travel.model === 'links' ? overLinks(ids, links) : fromMatrix(ids, travel);
  const anchors = new Random(1).shuffle([...ids.keys()].slice(0, drawn)).slice(0, ANCHORS);
  const anchored = anchors.flatMap((from) =>
    timesFrom(from)
      .slice(0, drawn)
      .map((minutes, to): Spring => [from, to, minutes]),
  );
  return [...links, ...anchored].filter(
    ([from, to, minutes]) => from !== to && Math.max(from, to) < drawn && minutes < Infinity,
  );
}

function linksOf(ids: string[], { links }: TravelSpecOf<'links'>): Spring[] {
  const index = new Map(ids.map((id, i) => [id, i]));
  return links
    .filter(({ from, to }) => index.has(from) && index.has(to))
    .map(({ from, to, minutes }) => [index.get(from)!, index.get(to)!, minutes]);
}

function fromMatrix(ids: string[], matrix: TravelSpecOf<'matrix'>): (from: number) => number[] {
  const index = new Map(matrix.ids.map((id, i) => [id, i]));
  const rows = ids.map((id) => index.get(id) ?? -1);
  const entry = (from: number, to: number): number => matrix.minutes[from]?.[to] ?? Infinity;
  return (from) => rows.map((to) => Math.min(entry(rows[from], to), entry(to, rows[from])));
}

/** A drawing has no direction, so one-way links count both ways. */
function overLinks(ids: string[], links: Spring[]): (from: number) => number[] {
  const around = ids.map((): [number, number][] => []);
  for (const [from, to, minutes] of links) {
    around[from].push([to, minutes]);
    around[to].push([from, minutes]);
  }
  return (from) => {
    const times = ids.map((_, place) => (place === from ? 0 : Infinity));
    const queue = new FlatQueue<number>();
    for (let place: number | undefined = from; place !== undefined; place = queue.pop()) {
      for (const [next, minutes] of around[place]) {
        if (times[place] + minutes >= times[next]) continue;
        times[next] = times[place] + minutes;
        queue.push(next, times[next]);
      }
    }
    return times;
  };
}
