import { NONE } from '../../../model/problem';
import type { Random } from '../../random';
import type { Draft } from './draft';
import { Insertion } from './insertion';
import { dropIdleReloads, releaseMisplaced, repair } from './repair';
import type { Schedule } from './schedule';

/** Of the stops that were already left out, at most this many are tried again in one step. */
const RETRIES = 12;
/** A stop seldom goes back for less than this share of the loss that it had. */
const LEAST_SHARE = 0.9;

/** Puts the pool's stops back, each into its cheapest gap, and leaves every schedule within the rules. */
export class Recreation {
  readonly insertion: Insertion;
  private readonly sortKey: Float64Array;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.insertion = new Insertion(draft, random);
    this.sortKey = new Float64Array(draft.context.problem.stopCount);
  }

  /**
   * The first `stale` stops of the pool were there before this step. Given a `ceiling`, it returns
   * false as soon as the pool is unlikely to go back whole below that loss, and leaves the draft to
   * be undone. Most steps end so.
   */
  run(stale: number, ceiling = Infinity): boolean {
    const { draft, random } = this;
    this.tidy();
    const resting = Math.max(0, stale - RETRIES);
    if (resting > 0) this.drawRetries(stale);
    const stops = draft.pool.splice(resting);
    this.sort(random.shuffle(stops), stale > 0);
    if (ceiling === Infinity) this.placeAll(stops);
    else if (!this.placeBelow(stops, ceiling)) return false;
    this.tidy();
    if (draft.context.hasPlacePins) this.settlePins();
    return true;
  }

  /** Makes a draft that may lack stops and break rules into a plan, trying every stop left out. */
  mend(): void {
    const { draft, insertion } = this;
    for (const schedule of draft.schedules) draft.touch(schedule);
    const { blink } = insertion;
    insertion.blink = 0;
    this.run(0);
    insertion.blink = blink;
  }

  private tidy(): void {
    const mayOverload = this.insertion.overloadPrice < Infinity;
    for (const schedule of this.draft.touched) {
      do {
        repair(this.draft, schedule, mayOverload);
        dropIdleReloads(this.draft, schedule);
      } while (schedule.firstFault > 0);
    }
  }

  /** Moves a random few of the stale stops to the end of their part of the pool. */
  private drawRetries(stale: number): void {
    const { pool } = this.draft;
    for (let i = stale - 1; i >= stale - RETRIES; i--) {
      const j = this.random.below(i + 1);
      [pool[i], pool[j]] = [pool[j], pool[i]];
    }
  }

  private placeAll(stops: number[]): void {
    const { draft, insertion } = this;
    const thorough = draft.context.stops.length <= 1_000;
    for (const stop of stops) {
      const short = draft.context.hasPlacePins ? this.tooShortForPin() : null;
      if (short && insertion.place(stop, short, true)) continue;
      if (!insertion.place(stop, null, thorough)) draft.pool.push(stop);
    }
  }

  private placeBelow(stops: number[], ceiling: number): boolean {
    const { draft, insertion } = this;
    let owed = 0;
    for (const stop of stops) owed += LEAST_SHARE * draft.keptLoss[stop];
    for (const stop of stops) {
      const room = ceiling - draft.charged(insertion.overloadPrice);
      if (room < owed) return false;
      owed -= LEAST_SHARE * draft.keptLoss[stop];
      if (!insertion.placeBelow(stop, room - owed)) return false;
    }
    return true;
  }

  /** A schedule with fewer stops than one of its pins needs before it. */
  private tooShortForPin(): Schedule | null {
    const { stopCount, pinPosition } = this.draft.context.problem;
    for (const schedule of this.draft.touched) {
      const { place, size, served } = schedule;
      for (let i = 1; i <= size; i++) {
        if (place[i] < stopCount && pinPosition[place[i]] >= served[size]) return schedule;
      }
    }
    return null;
  }

  /** A pinned stop with too few stops before it is moved on to its place, or else left out. */
  private settlePins(): void {
    const { draft } = this;
    const { pinPosition } = draft.context.problem;
    const releaseAll = (): boolean =>
      draft.touched.filter((schedule) => releaseMisplaced(draft, schedule)).length > 0;
    const before = draft.pool.length;
    if (!releaseAll()) return;
    const misplaced = draft.pool.splice(before).sort((a, b) => pinPosition[a] - pinPosition[b]);
    this.tidy();
    this.placeAll(misplaced);
    do this.tidy();
    while (releaseAll());
  }

  private sort(stops: number[], isCrowded: boolean): void {
    const { context, schedules } = this.draft;
    const { demand, dueBy, pinVehicle, pinPosition } = context.problem;
    const { sortKey, random } = this;
    const { depot } = schedules[random.below(schedules.length)];
    const rule = random.below(isCrowded ? 20 : 14);
    for (const stop of stops) {
      if (rule < 4) sortKey[stop] = 0;
      else if (rule < 7) sortKey[stop] = -demand[stop];
      else if (rule < 9) sortKey[stop] = -Math.min(context.cost(depot, stop), Number.MAX_VALUE);
      else if (rule < 11) sortKey[stop] = Math.min(context.cost(depot, stop), Number.MAX_VALUE);
      else if (rule < 12) sortKey[stop] = Math.min(dueBy[stop], Number.MAX_VALUE);
      else if (rule < 17) sortKey[stop] = -context.stake[stop];
      else sortKey[stop] = -context.stake[stop] / (demand[stop] + 1e-9);
    }
    const priority = (stop: number): number => {
      if (pinPosition[stop] !== NONE) return pinPosition[stop];
      return pinVehicle[stop] !== NONE && isCrowded ? 1e6 : 2e6;
    };
    stops.sort((a, b) => priority(a) - priority(b) || sortKey[a] - sortKey[b]);
  }
}
