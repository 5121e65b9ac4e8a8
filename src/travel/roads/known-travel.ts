import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { MAX_TABLE_PLACES } from '../../model/limits';
import { placesOf, pointOf, type Point } from '../../model/places';
import type { Leg } from '../../model/plan';
import type { Scenario } from '../../model/scenario';

/** Enough for a mixed fleet with its closures and without. Fewer are kept if their tables are large. */
const KEPT_SETTINGS = 16;
const KEPT_CELLS = 3 * MAX_TABLE_PLACES ** 2;
const KEPT_LEGS = 10_000;

export interface RoadTable {
  kind: 'matrix';
  size: number;
  minutes: Float64Array;
  km: Float64Array;
}

/** Fills the rows and columns of the `fresh` places, and says where each of them meets the road. */
type Complete<Snap> = (table: RoadTable, fresh: number[], snaps: Snap[]) => Promise<void>;

/** What has been worked out under one network and settings, by position. */
class KnownTravel<Snap> {
  private last?: { keys: string[]; table: RoadTable; snaps: Snap[] };
  private readonly legs = new Map<string, Leg>();
  private answered?: { key: string; answer: unknown };

  get cells(): number {
    return this.last?.table.minutes.length ?? 0;
  }

  async table(
    points: Point[],
    complete: Complete<Snap>,
  ): Promise<{ table: RoadTable; snaps: Snap[] }> {
    const { last } = this;
    const keys = points.map(String);
    if (last && last.keys.join(';') === keys.join(';')) return last;

    const size = points.length;
    const blank = (): Float64Array => new Float64Array(size * size).fill(Infinity);
    const table: RoadTable = { kind: 'matrix', size, minutes: blank(), km: blank() };
    const indices = new Map(last?.keys.map((key, index) => [key, index]));
    const before = keys.map((key) => indices.get(key) ?? -1);
    const snaps: Snap[] = [];
    for (let from = 0; last && from < size; from++) {
      if (before[from] < 0) continue;
      snaps[from] = last.snaps[before[from]];
      for (let to = 0; to < size; to++) {
        if (before[to] < 0) continue;
        const cell = before[from] * last.table.size + before[to];
        table.minutes[from * size + to] = last.table.minutes[cell];
        table.km[from * size + to] = last.table.km[cell];
      }
    }
    const fresh = [...keys.keys()].filter((place) => before[place] < 0);
    if (fresh.length > 0) await complete(table, fresh, snaps);
    for (let place = 0; place < size; place++) {
      table.minutes[place * size + place] = table.km[place * size + place] = 0;
    }
    this.last = { keys, table, snaps };
    return this.last;
  }

  /** A leg that `find` leaves undefined is straight for now, and is asked for again next time. */
  async describe(
    points: Point[],
    legs: [number, number][],
    find: (legs: [number, number][]) => Promise<(Leg | undefined)[]>,
  ): Promise<Leg[]> {
    const keyOf = ([from, to]: [number, number]): string => `${points[from]};${points[to]}`;
    const described = legs.map((leg) => this.legs.get(keyOf(leg)));
    const missing = [...legs.keys()].filter((i) => !described[i]);
    const found = missing.length > 0 ? await find(missing.map((i) => legs[i])) : [];
    if (this.legs.size > KEPT_LEGS) this.legs.clear();
    missing.forEach((i, k) => found[k] && this.legs.set(keyOf(legs[i]), (described[i] = found[k])));
    return described.map((leg) => leg ?? {});
  }

  /** Keeps the answer to the last question, for a caller that asks the same one again. */
  async once<Answer>(question: unknown, ask: () => Promise<Answer>): Promise<Answer> {
    const key = JSON.stringify(question);
    if (this.answered?.key !== key) this.answered = { answer: await ask(), key };
    return this.answered.answer as Answer;
  }
}

const recent = new Map<string, KnownTravel<unknown>>();

export function knownTravel<Snap>(settings: unknown): KnownTravel<Snap> {
  const key = JSON.stringify(settings);
  const known = recent.get(key) ?? new KnownTravel();
  recent.delete(key);
  recent.set(key, known);
  const cells = (): number => [...recent.values()].reduce((sum, one) => sum + one.cells, 0);
  while (recent.size > KEPT_SETTINGS || cells() > KEPT_CELLS) {
    recent.delete(recent.keys().next().value!);
  }
  return known as KnownTravel<Snap>;
}

/** The position of every place, which a scenario that is free of faults has. */
export function tablePoints(scenario: Scenario): Point[] {
  const places = placesOf(scenario);
  if (places.length > MAX_TABLE_PLACES) {
    throw new InputError(
      t(
        'There are {count, number} stops and depots, and the limit on roads is {limit, number}. Split the scenario, or plan on straight lines.',
        { count: places.length, limit: MAX_TABLE_PLACES },
      ),
    );
  }
  return places.map((place) => pointOf(place)!);
}
