import { sumOf } from '../../../model/lists';
import { kindOf, LoneTrips } from '../../../model/lone-trip';
import { NONE, TOLERANCE } from '../../../model/problem';
import type { FleetVehicle, Problem } from '../../../model/problem';
import { rulebookOf } from '../../../model/rules/rulebook';
import { stockLeft } from '../../../model/rules/stock';
import type { RuleName } from '../../../model/rules/table';
import type { Score } from '../../../model/score';
import { reachableStops } from '../../reachable';

// What trying a stop on an otherwise empty route shows.
const NEVER = 0;
/** It fails, but might not by way of other stops. */
const DOUBTFUL = 1;
const POSSIBLE = 2;

/** More stops left out than these are not all going to fit. */
const FEW = { stops: 3, share: 0.1 };

/** Which vehicle might serve which stop, so that the search does not keep trying what cannot be. */
export class Prospects {
  /** The open stops that some vehicle might serve. */
  readonly stops: number[];
  /** Whether the stock, or all the loads that the fleet can carry, fall short of those stops' needs. */
  readonly isShort: boolean;
  /** By vehicle, then by stop. Vehicles of one kind share a row. */
  private readonly rows: Uint8Array[];
  private readonly possible: Uint8Array;

  constructor(private readonly problem: Problem) {
    const reachable = reachableStops(problem);
    const kinds = new Map<string, Uint8Array>();
    this.rows = problem.vehicles.map((vehicle) => {
      const kind = kindOf(vehicle);
      if (!kinds.has(kind)) kinds.set(kind, rowOf(problem, vehicle, reachable));
      return kinds.get(kind)!;
    });
    this.stops = reachable.filter((stop) =>
      this.rows.some((_, vehicle) => this.allows(vehicle, stop)),
    );
    this.possible = new Uint8Array(problem.stopCount).map((_, stop) =>
      Number(
        this.rows.some((row, vehicle) => row[stop] === POSSIBLE && this.allows(vehicle, stop)),
      ),
    );
    this.isShort = isShort(
      problem,
      this.stops.filter((stop) => this.isPossible(stop)),
    );
  }

  allows(vehicle: number, stop: number): boolean {
    const pinned = this.problem.pinVehicle[stop];
    return this.rows[vehicle][stop] !== NEVER && (pinned === NONE || pinned === vehicle);
  }

  /** Whether some vehicle could serve it if it had nothing else to do. */
  isPossible(stop: number): boolean {
    return this.possible[stop] === 1;
  }
}

const known = new WeakMap<Problem, Prospects>();

export function prospectsOf(problem: Problem): Prospects {
  if (!known.has(problem)) known.set(problem, new Prospects(problem));
  return known.get(problem)!;
}

/** Whether a plan leaves out a few stops, all of which might yet be fitted in beside the others. */
export function mightServeAll(problem: Problem, { unserved }: Pick<Score, 'unserved'>): boolean {
  if (unserved.length === 0) return false;
  const prospects = prospectsOf(problem);
  const hopeful = unserved.filter((stop) => prospects.isPossible(stop)).length;
  return (
    !prospects.isShort && hopeful > 0 && hopeful <= FEW.stops + FEW.share * prospects.stops.length
  );
}

function rowOf(problem: Problem, vehicle: FleetVehicle, stops: number[]): Uint8Array {
  const row = new Uint8Array(problem.stopCount);
  if (vehicle.fixed) return row;
  const { kind } = problem.ways[vehicle.way].table;
  // In a table, the direct way need not be the quickest. A longer route may also find a bed, refuel
  // on its way to another depot, shorten a risky leg, or unload to make room.
  const isLoneTripBest =
    (kind === 'plane' || kind === 'globe') &&
    !vehicle.sleepsAtStops &&
    typeof vehicle.returns !== 'number' &&
    problem.confidence === 0 &&
    vehicle.cargo === null;
  const bars: RuleName[] = [
    'access',
    'needs',
    'cargo',
    ...(vehicle.cargo ? [] : ['capacity' as const]),
  ];
  const { names } = rulebookOf(problem);
  for (const depot of vehicle.depots) {
    const trips = new LoneTrips(problem, vehicle, depot);
    for (const stop of stops) {
      if (row[stop] === POSSIBLE) continue;
      const obstacle = trips.obstacleTo(stop);
      if (!obstacle) row[stop] = POSSIBLE;
      else if (!isLoneTripBest && !bars.includes(names[Math.floor(obstacle.stage)]))
        row[stop] = DOUBTFUL;
    }
  }
  return row;
}

function isShort(problem: Problem, stops: number[]): boolean {
  const vehicles = problem.vehicles.filter(({ fixed }) => !fixed);
  const depots = [...new Set(vehicles.flatMap((vehicle) => vehicle.depots))];
  const exceeds = (amounts: Float64Array, supplies: number[]): boolean =>
    sumOf(stops.map((stop) => problem.need[stop] * amounts[stop])) > sumOf(supplies) + TOLERANCE;
  const trips = ({ reload, hours }: FleetVehicle): number =>
    reload !== null ? Number.MAX_SAFE_INTEGER : hours ? problem.days : 1;
  return (
    problem.goods.some(({ demand }, g) =>
      exceeds(demand, [
        ...depots.map((depot) => stockLeft(problem, g, depot)),
        ...vehicles.map(({ cargo }) => cargo?.goods[g] ?? 0),
      ]),
    ) ||
    problem.measures.some(({ delivery }, m) =>
      exceeds(
        delivery,
        vehicles.map((vehicle) => trips(vehicle) * vehicle.capacities[m]),
      ),
    )
  );
}
