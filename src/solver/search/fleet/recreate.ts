import { LEAST_SHARE, NONE } from '../../../model/problem';
import type { Random } from '../../random';
import type { Draft } from './draft';
import { sortForInsertion } from './insertion-order';
import { GreedyInsertion } from './moves/greedy-insertion';
import { repairPins, shed } from './repair';
import type { FleetRoute } from './route';
import { Tidier } from './tidy';

/** Of the stops that were already left out, at most this many are tried again in one step. */
const RETRIES = { near: 6, anywhere: 2 };
/** A stop seldom goes back for less than this share of the loss that it had. */
const LEAST_RETURN = 0.9;
/** Every gap is tried for a stop that fits no likely one, up to this many stops × stops left out. */
const THOROUGH_UP_TO = 2_000;
/** The chance that reloads and days which the ruin has emptied are dropped before they can be filled again. */
const TIDY_FIRST = 0.3;
/** The chance that the splittable calls of overloaded trips are cut down first. */
const SHED = 0.5;

/** What leaving out each stop is compared with, and how much of that a step may come to. */
export interface Allowance {
  penalty: Float64Array;
  most: number;
}

/** Puts stops that have been taken off back, and leaves every route within the rules. */
export class Recreation {
  readonly insertion: GreedyInsertion;
  private readonly tidier: Tidier;

  constructor(
    private readonly draft: Draft,
    private readonly random: Random,
  ) {
    this.insertion = new GreedyInsertion(draft, random);
    this.tidier = new Tidier(draft);
  }

  /**
   * Serves as much as before. It returns false as soon as that is unlikely to raise the total by less
   * than `leeway`, and leaves the draft to be undone. Most steps end so.
   */
  restore(leeway: number): boolean {
    const { draft, insertion } = this;
    const { left, keptLeft } = draft.calls;
    const { splittable } = draft.context.problem;
    const stops = this.begin([], false).filter((stop) => left[stop] > keptLeft[stop]);
    const owedFor = (stop: number): number =>
      LEAST_RETURN * (left[stop] - keptLeft[stop]) * draft.keptCharge[stop];
    let owed = 0;
    for (const stop of stops) owed += owedFor(stop);
    for (const stop of stops) {
      const room = leeway - draft.rise;
      if (room < owed) return false;
      owed -= owedFor(stop);
      while (left[stop] > keptLeft[stop] + LEAST_SHARE) {
        const limit = splittable[stop] ? Infinity : room - owed;
        if (!insertion.place(stop, left[stop] - keptLeft[stop], limit, 'likely')) return false;
      }
    }
    this.tidy();
    return true;
  }

  /** Serves all that it can, and tries again some stops left out near `centre`, unless that is NONE. False if it gives up. */
  fill(centre: number, allowance: Allowance | null): boolean {
    const retries = centre === NONE ? [] : this.retriesAround(centre);
    return this.placeAll(this.begin(retries, this.draft.calls.out.length > 0), allowance);
  }

  /** Tries every stop that is left out, in a draft that may have stops away from their pinned places. */
  complete(): void {
    const { draft, insertion } = this;
    const { blink } = insertion;
    insertion.blink = 0;
    for (const route of draft.routes) {
      repairPins(draft, route);
      this.tidier.tidy(route);
    }
    this.placeAll(
      this.begin(draft.calls.out, true),
      null,
      draft.context.stops.length <= THOROUGH_UP_TO,
    );
    insertion.blink = blink;
  }

  private retriesAround(centre: number): number[] {
    const { calls, context } = this.draft;
    const { out, keptLeft } = calls;
    if (out.length <= RETRIES.near + RETRIES.anywhere) return out;
    const near = [centre, ...context.near[centre]]
      .filter((stop) => keptLeft[stop] > 0)
      .slice(0, RETRIES.near);
    return near.concat(
      Array.from({ length: RETRIES.anywhere }, () => out[this.random.below(out.length)]),
    );
  }

  /** The stops to place, in order. */
  private begin(retries: number[], isCrowded: boolean): number[] {
    const { draft, random } = this;
    if (random.next() < TIDY_FIRST) this.tidy();
    if (draft.context.hasSplits && random.next() < SHED)
      for (const route of draft.touched) shed(draft, route);
    const { changed, left } = draft.calls;
    const stops = (retries.length > 0 ? [...new Set(changed.concat(retries))] : changed).filter(
      (stop) => left[stop] > 0,
    );
    return sortForInsertion(draft, stops, isCrowded, random);
  }

  private placeAll(stops: number[], allowance: Allowance | null, isFinal = false): boolean {
    const { draft } = this;
    const { left, keptLeft } = draft.calls;
    // Even if every stop that is still to come fits, the penalties will have risen by this much.
    let rise = 0;
    if (allowance) for (const stop of stops) rise -= allowance.penalty[stop] * keptLeft[stop];
    for (const stop of stops) {
      this.placeWhole(stop, isFinal);
      if (allowance && (rise += allowance.penalty[stop] * left[stop]) > allowance.most)
        return false;
    }
    this.tidy();
    if (draft.context.hasPlacePins) this.settlePins();
    return true;
  }

  private placeWhole(stop: number, isFinal = false): void {
    const { draft, insertion } = this;
    const { left } = draft.calls;
    const short = draft.context.hasPlacePins ? this.tooShortForPin() : null;
    if (short) insertion.place(stop, left[stop], Infinity, short);
    const scope =
      isFinal || draft.context.stops.length * draft.calls.out.length <= THOROUGH_UP_TO
        ? 'thorough'
        : 'likely';
    while (left[stop] > 0 && insertion.place(stop, left[stop], Infinity, scope));
  }

  private tidy(): void {
    const { context, touched } = this.draft;
    if (context.hasPauses || context.hasSplits)
      for (const route of touched) this.tidier.tidy(route);
  }

  /** A route with fewer stops than one of its pins needs before it. */
  private tooShortForPin(): FleetRoute | null {
    const { pinPosition } = this.draft.context.problem;
    for (const route of this.draft.touched) {
      const { step, size, served } = route;
      for (let i = 1; i <= size; i++)
        if (route.isStop(i) && pinPosition[step[i]] >= served[size]) return route;
    }
    return null;
  }

  /** A pinned stop that is not at its place is moved there, or else left out. */
  private settlePins(): void {
    const { draft } = this;
    const { pinPosition } = draft.context.problem;
    const repairAll = (): boolean =>
      draft.touched.filter((route) => repairPins(draft, route)).length > 0;
    if (!repairAll()) return;
    const pinned = draft.calls.changed.filter(
      (stop) => pinPosition[stop] !== NONE && draft.calls.left[stop] > 0,
    );
    for (const stop of pinned.sort((a, b) => pinPosition[a] - pinPosition[b]))
      this.placeWhole(stop);
    do this.tidy();
    while (repairAll());
  }
}
