import { longitudeNear } from '../../geo/longitude';
import { placesById, pointOf, surfaceOf, type Point } from '../../model/places';
import { underWayOf } from '../../model/remainder';
import type { Scenario } from '../../model/scenario';
import { EARTH_RADIUS_KM } from '../../model/units';
import { dayRoutesOf, placesInUse, type DayRoute, type Revision } from '../day-routes';
import { openAssumptions } from './advance';
import { timedLegsOf, type TimedLeg } from './legs';

export interface Position {
  vehicle: string;
  point: Point;
  isWithdrawn: boolean;
}

/** Where each vehicle is now. */
export function positionsOf(scenario: Scenario, shown: Revision): Position[] {
  const { progress } = scenario;
  if (!progress) return [];
  const map = new Ground(scenario);
  return dayRoutesOf(scenario, shown.plan).flatMap((route) => {
    const { vehicle } = route;
    const point =
      underWayOf(scenario, vehicle)?.stoppedAt ??
      pointOnTheWay(scenario, shown, route, map) ??
      map.pointAt(route.done.at(-1)?.id ?? route.depot);
    return point
      ? [{ vehicle, point, isWithdrawn: progress.withdrawn?.includes(vehicle) ?? false }]
      : [];
  });
}

/** Null unless the vehicle is between two places that have positions. */
export function pointOnTheWay(
  scenario: Scenario,
  shown: Revision,
  route: DayRoute,
  map = new Ground(scenario),
): Point | null {
  const { heading, arrives = 0 } = underWayOf(scenario, route.vehicle) ?? {};
  const leg = heading && legAhead(scenario, shown, route);
  if (!leg) return null;
  return map.along(leg, 1 - (arrives - scenario.progress!.now) / (leg.reaches - leg.leaves || 1));
}

/** How far behind the shown plan a vehicle is taken to be, in minutes. */
export function minutesBehind(scenario: Scenario, shown: Revision, route: DayRoute): number {
  const { arrives } = underWayOf(scenario, route.vehicle) ?? {};
  const leg = arrives === undefined ? undefined : legAhead(scenario, shown, route);
  const last = route.done.at(-1);
  return leg ? arrives! - leg.reaches : last?.visit ? last.arrival - last.visit.arrival : 0;
}

function legAhead(
  scenario: Scenario,
  shown: Revision,
  { vehicle, ahead }: DayRoute,
): TimedLeg | undefined {
  const planned = shown.plan.routes.find((route) => route.vehicle === vehicle)!;
  return timedLegsOf(shown, planned, placesInUse(scenario)).find(({ visit }) => visit === ahead[0]);
}

/**
 * How far behind the shown plan a vehicle is, if it is at `point` now: at the nearest spot of today's
 * route since its last report, and any way back to that spot still to drive. Null if it has no such route.
 */
export function delayAt(
  scenario: Scenario,
  shown: Revision,
  route: DayRoute,
  point: Point,
): number | null {
  const map = new Ground(scenario);
  const now = scenario.progress?.now ?? 0;
  const planned = shown.plan.routes.find(({ vehicle }) => vehicle === route.vehicle)!;
  const open = new Set([
    ...openAssumptions(route).map(({ visit }) => visit),
    ...route.ahead,
    undefined,
  ]);
  const nights = (planned.pauses ?? [])
    .filter(({ type }) => type === 'night')
    .map(({ end }) => end);
  const dayOf = (time: number): number => nights.filter((end) => end <= time).length;
  const spots = timedLegsOf(shown, planned, placesInUse(scenario))
    .filter(({ visit, leaves }) => open.has(visit) && dayOf(leaves) === dayOf(now))
    .flatMap((leg) => {
      const spot = map.nearest(leg, point);
      if (!spot) return [];
      const minutes = leg.reaches - leg.leaves;
      const time = leg.leaves + minutes * spot.fraction - (spot.offKm * minutes) / spot.legKm;
      return [{ offKm: spot.offKm, delay: now - time }];
    });
  // A road that is driven twice is taken at the time that is nearer to the plan.
  const nearest = Math.min(...spots.map(({ offKm }) => offKm));
  const delays = spots
    .filter(({ offKm }) => offKm <= nearest + SAME_ROAD_KM)
    .map(({ delay }) => delay);
  return delays.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ?? null;
}

const SAME_ROAD_KM = 0.05;
const KM_PER_DEGREE = (Math.PI * EARTH_RADIUS_KM) / 180;

/** Measures along legs, taking the ground as flat over each segment. */
class Ground {
  private readonly places;
  private readonly isGlobe: boolean;

  constructor(scenario: Scenario) {
    this.places = placesById(scenario);
    this.isGlobe = surfaceOf(scenario) === 'globe';
  }

  pointAt(id: string | null): Point | null {
    const place = id === null ? undefined : this.places.get(id);
    return place ? pointOf(place) : null;
  }

  along(leg: TimedLeg, fraction: number): Point | null {
    const segments = this.segmentsOf(leg);
    let left = Math.max(0, fraction) * lengthOf(segments);
    for (const { from, step, km } of segments) {
      if (left < km) return [from[0] + (step[0] * left) / km, from[1] + (step[1] * left) / km];
      left -= km;
    }
    return this.pointAt(leg.to);
  }

  nearest(leg: TimedLeg, point: Point): { fraction: number; offKm: number; legKm: number } | null {
    const segments = this.segmentsOf(leg);
    const legKm = lengthOf(segments);
    let best: ReturnType<Ground['nearest']> = null;
    let passed = 0;
    for (const { from, step, km } of segments) {
      const [run, reach] = [this.inKm(from, step), this.inKm(from, this.stepOf(from, point))];
      const part = Math.max(0, Math.min(1, (run[0] * reach[0] + run[1] * reach[1]) / km ** 2));
      const offKm = Math.hypot(reach[0] - part * run[0], reach[1] - part * run[1]);
      if (!best || offKm < best.offKm)
        best = { fraction: (passed + part * km) / legKm, offKm, legKm };
      passed += km;
    }
    return best;
  }

  private segmentsOf({ from, to, path }: TimedLeg): Segment[] {
    const points = path ?? [this.pointAt(from), this.pointAt(to)].filter((point) => point !== null);
    return points
      .slice(1)
      .map((end, i) => {
        const step = this.stepOf(points[i], end);
        return { from: points[i], step, km: Math.hypot(...this.inKm(points[i], step)) };
      })
      .filter(({ km }) => km > 0);
  }

  /** The short way round, where it crosses 180°. */
  private stepOf(from: Point, to: Point): Point {
    const east = to[0] - from[0];
    return [this.isGlobe ? longitudeNear(east, 0) : east, to[1] - from[1]];
  }

  private inKm([, latitude]: Point, [east, north]: Point): Point {
    if (!this.isGlobe) return [east, north];
    return [east * KM_PER_DEGREE * Math.cos((latitude * Math.PI) / 180), north * KM_PER_DEGREE];
  }
}

interface Segment {
  from: Point;
  step: Point;
  km: number;
}

function lengthOf(segments: Segment[]): number {
  return segments.reduce((sum, { km }) => sum + km, 0);
}
