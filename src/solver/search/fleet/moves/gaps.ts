import { NONE, TOLERANCE } from '../../../../model/problem';
import type { Draft } from '../draft';
import type { FleetRoute } from '../route';

/** With more stops than this, the likely gaps are those beside a stop's neighbours, a pause or an end. */
const ALL_LIKELY_UP_TO = 60;
const NEIGHBOURS_VISITED = 20;

export interface GapVisitor {
  visitGap(route: FleetRoute, gap: number, depot: number): void;
}

/** Chooses the gaps that are worth pricing for a stop: a granular neighbourhood (Toth and Vigo 2003). */
export class Gaps {
  /** The round in which the gap after each stop was last visited. */
  private readonly visitedIn: Int32Array;
  private round = 0;
  private stop = 0;
  private visitor!: GapVisitor;

  constructor(private readonly draft: Draft) {
    this.visitedIn = new Int32Array(draft.context.problem.stopCount);
  }

  /** Returns whether it has passed over no gap of the routes that it was to look at. */
  visit(stop: number, visitor: GapVisitor, only: FleetRoute | null, everywhere: boolean): boolean {
    const { context, routes } = this.draft;
    const { pinVehicle, pinPosition } = context.problem;
    this.stop = stop;
    this.visitor = visitor;
    const pinned =
      pinVehicle[stop] === NONE
        ? null
        : routes.find(({ vehicle }) => vehicle.index === pinVehicle[stop])!;
    if (pinned && pinPosition[stop] !== NONE) this.visitPlace(pinned, pinPosition[stop]);
    else if (pinned ?? only) this.visitAll((pinned ?? only)!);
    else if (everywhere || context.stops.length <= ALL_LIKELY_UP_TO)
      for (const route of routes) this.visitAll(route);
    else {
      this.round++;
      this.visitNeighbours();
      for (const route of routes) if (this.mayServe(route)) this.visitEnds(route);
      return false;
    }
    return true;
  }

  private mayServe({ vehicle }: FleetRoute): boolean {
    return this.draft.context.prospects.allows(vehicle.index, this.stop);
  }

  private visitAll(route: FleetRoute): void {
    if (this.mayServe(route)) for (let gap = 0; gap <= route.size; gap++) this.visitGap(route, gap);
  }

  /** At its pinned place, or at the end while the route is too short to have that place. */
  private visitPlace(route: FleetRoute, stopsBefore: number): void {
    const wanted = Math.min(stopsBefore, route.served[route.size]);
    for (let gap = 0; gap <= route.size; gap++)
      if (route.served[gap] === wanted) this.visitGap(route, gap);
  }

  private visitNeighbours(): void {
    const { context, calls } = this.draft;
    const near = context.near[this.stop];
    const opensAt = context.problem.opensAt[this.stop] - TOLERANCE;
    const dueBy = context.problem.dueBy[this.stop] + TOLERANCE;
    for (let k = 0, visited = 0; k < near.length && visited < NEIGHBOURS_VISITED; k++) {
      const route = calls.routeOf[near[k]];
      if (route === null || !this.mayServe(route)) continue;
      const at = calls.indexOf[near[k]];
      // A neighbour on the map that is served at the wrong time is no neighbour.
      if (route.departure[at - 1] > dueBy || route.latest[at + 1] < opensAt) continue;
      visited++;
      this.visitOnce(route, at);
      if (route.isStop(at - 1)) this.visitOnce(route, at - 1);
    }
  }

  /** The first and last gap of each run. */
  private visitEnds(route: FleetRoute): void {
    for (let first = 0; first <= route.size; first = route.runEnd[first + 1]) {
      const last = route.runEnd[first + 1] - 1;
      this.visitGap(route, first);
      if (last > first) this.visitOnce(route, last);
    }
  }

  /** Most gaps beside one neighbour are beside another too. */
  private visitOnce(route: FleetRoute, gap: number): void {
    const after = route.step[gap];
    if (this.visitedIn[after] === this.round && !route.context.problem.splittable[after]) return;
    this.visitedIn[after] = this.round;
    this.visitGap(route, gap);
  }

  private visitGap(route: FleetRoute, gap: number): void {
    if (
      gap < route.firstOpenGap ||
      route.departure[gap] > route.context.problem.dueBy[this.stop] + TOLERANCE
    )
      return;
    const { depots } = route.vehicle;
    if (gap > 0 || depots.length === 1 || !this.isFreeToMove(route))
      this.visitor.visitGap(route, gap, route.depot);
    else for (const depot of depots) this.visitor.visitGap(route, gap, depot);
  }

  /** Whether nothing but its first leg depends on its depot. */
  private isFreeToMove({ size, runEnd, place }: FleetRoute): boolean {
    return (
      size === 0 || (runEnd[1] > size && place[size + 1] === NONE && !this.draft.stock.isLimited)
    );
  }
}
