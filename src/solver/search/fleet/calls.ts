import { LEAST_SHARE } from '../../../model/problem';
import type { Random } from '../../random';
import type { FleetContext } from './context';
import type { FleetRoute } from './route';

/** Where each stop is served, and how much of it is not. */
export class Calls {
  /** Null for a stop that has no call. A stop that is split is found at one of its calls, or at none. */
  readonly routeOf: (FleetRoute | null)[];
  readonly indexOf: Int32Array;
  /** The share of each stop that no route serves: now, and in the plan that was last kept. */
  readonly left: Float64Array;
  readonly keptLeft: Float64Array;
  /** The stops of which that plan leaves some out. */
  out: number[] = [];
  /** The stops whose share has been changed since. */
  readonly changed: number[] = [];
  private readonly isChanged: Uint8Array;

  constructor(
    private readonly context: FleetContext,
    private readonly routes: FleetRoute[],
  ) {
    const { stopCount, need } = context.problem;
    this.routeOf = Array.from({ length: stopCount }, () => null);
    this.indexOf = new Int32Array(stopCount);
    this.left = need.slice();
    this.keptLeft = need.slice();
    this.isChanged = new Uint8Array(stopCount);
    this.out = [...context.stops];
  }

  /** Notes that a share of the stop is now served, or, if negative, that it no longer is. */
  serve(stop: number, share: number): void {
    if (!this.isChanged[stop]) {
      this.isChanged[stop] = 1;
      this.changed.push(stop);
    }
    const left = this.left[stop] - share;
    const kept = this.keptLeft[stop];
    // Shares that come and go must not leave rounding behind, which would pass for a change of rank.
    this.left[stop] = left <= LEAST_SHARE ? 0 : Math.abs(left - kept) <= LEAST_SHARE ? kept : left;
    if (share < 0) this.routeOf[stop] = null;
  }

  /** Notes where a route's stops are, after index `unchanged`. */
  locate(route: FleetRoute, unchanged: number): void {
    const { step, size } = route;
    for (let i = unchanged + 1; i <= size; i++) {
      if (!route.isStop(i)) continue;
      this.routeOf[step[i]] = route;
      this.indexOf[step[i]] = i;
    }
  }

  /** The route of one of the stop's calls, drawn at random. `indexOf` then gives that call. */
  pick(stop: number, random: Random): FleetRoute | null {
    let seen = 0;
    if (this.isScattered(stop)) {
      this.forEach(stop, (route, index) => {
        if (random.below(++seen) > 0) return;
        this.routeOf[stop] = route;
        this.indexOf[stop] = index;
      });
    }
    return this.routeOf[stop];
  }

  forEach(stop: number, visit: (route: FleetRoute, index: number) => void): void {
    if (this.isScattered(stop)) {
      for (const route of this.routes)
        for (let i = 1; i <= route.size; i++) if (route.step[i] === stop) visit(route, i);
    } else if (this.routeOf[stop]) visit(this.routeOf[stop], this.indexOf[stop]);
  }

  /** The highest level at any of its calls. */
  levelOf(stop: number): number {
    if (!this.isScattered(stop)) return this.routeOf[stop]?.level[this.indexOf[stop]] ?? 0;
    let level = 0;
    this.forEach(stop, (route, index) => (level = Math.max(level, route.level[index])));
    return level;
  }

  /** Whether any stop is served more or less than in the plan that was last kept. */
  get hasCoverageChanged(): boolean {
    return this.changed.some((stop) => this.left[stop] !== this.keptLeft[stop]);
  }

  /** The stops of which some is left out now. */
  findOut(): number[] {
    const { left, keptLeft } = this;
    const newly = this.changed.filter((stop) => keptLeft[stop] === 0);
    return this.out.concat(newly).filter((stop) => left[stop] > 0);
  }

  keep(): void {
    if (this.hasCoverageChanged) this.out = this.findOut();
    for (const stop of this.changed) this.keptLeft[stop] = this.left[stop];
    this.forgetChanges();
  }

  /** The routes that are put back must be located afterwards. */
  undo(): void {
    for (const stop of this.changed) {
      this.left[stop] = this.keptLeft[stop];
      this.routeOf[stop] = null;
    }
    this.forgetChanges();
  }

  private forgetChanges(): void {
    for (const stop of this.changed) this.isChanged[stop] = 0;
    this.changed.length = 0;
  }

  /** Whether it has calls other than the one that `routeOf` gives. */
  private isScattered(stop: number): boolean {
    const { splittable, need } = this.context.problem;
    if (!splittable[stop]) return false;
    const located = this.routeOf[stop]?.share[this.indexOf[stop]] ?? 0;
    return need[stop] - this.left[stop] - located > LEAST_SHARE;
  }
}
