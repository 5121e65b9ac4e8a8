import { sumOf } from '../../../model/lists';
import { idleSolution } from '../../../model/problem';
import { isTaken, rulesOf, type Takes } from '../../../model/rules/table';
import { score, type Rank } from '../../../model/score';
import type { Run } from '../../method';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import { cool, quench, ROUND_WORK } from './cooling';
import { canEvolve, evolve } from './evolution';
import { expiryOf } from './expiry';
import type { PlainFleet } from './fleet';
import { plainFleetOf, routeListOf, solutionOf } from './from-problem';
import type { Candidate } from './kernel';
import { bestOf, Rounds } from './rounds';
import type { Replica } from './tasks';

/** Of curves, it takes only those that `expiryOf` knows. */
export const TAKES: Takes = {
  fleet: true,
  depotChoice: true,
  freeStart: true,
  modes: false,
  access: false,
  needs: false,
  noWay: false,
  cargo: false,
  capacity: true,
  measures: false,
  pickups: false,
  range: false,
  windows: true,
  periods: false,
  shift: true,
  days: false,
  hours: true,
  breaks: false,
  returns: true,
  confidence: false,
  stock: false,
  splits: false,
  curves: true,
  orders: false,
  cost: true,
  pins: false,
  locks: true,
  progress: false,
};

/** The kernel keeps a table of travel, which at this size takes 144 MB. */
const MAX_STOPS = 6_000;
/** Each step costs time in proportion to the length of a route. */
const MAX_STOPS_PER_VEHICLE = 500;

/** The share of an attempt that may go to fitting in the last few stops, and to fitting in more. */
const PACKING = { few: 0.85, many: 0.15 };
const FEW_LEFT_OUT = 3;
/** Packing that has taken this much work is not done again. */
const HARD_PACKING = 1e7;
const PACKING_ROUNDS = 30;
/** The share of the work that is left for accepting nothing worse. */
const QUENCH = 0.02;

/** For fleets with one measure of load, one window at each stop, one trip, and loss that is linear until it expires. */
export function plainFleetEngine(run: Run, onStep: OnStep): Engine | null {
  const { problem, baseline } = run;
  const free = problem.vehicles.filter(({ fixed }) => !fixed);
  const most = Math.min(MAX_STOPS, MAX_STOPS_PER_VEHICLE * free.length);
  if (problem.open.length > most || !isTaken(problem, TAKES)) return null;
  if (rulesOf(problem).has('capacity') && free.some(({ reload }) => reload !== null)) return null;
  if (!problem.open.every((stop) => expiryOf(problem.curves[stop]))) return null;
  const fleet = plainFleetOf(problem, baseline);
  return fleet.stops.length > 0 ? new PlainFleetEngine(run, fleet, onStep) : null;
}

/** Builds a plan, packs in the stops that are left out, and then evolves or cools it. */
class PlainFleetEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly rounds: Rounds;
  /** Set once packing has taken long: later attempts then go on from what it has reached. */
  private packed: Replica[] | null = null;

  constructor(
    private readonly run: Run,
    private readonly fleet: PlainFleet,
    onStep: OnStep,
  ) {
    const size = fleet.stops.length;
    this.rounds = new Rounds(run, fleet, onStep);
    this.attemptWork = 50_000 + 2_000 * size ** 2;
    this.ownWork = Math.min(2e8, 1e6 + 30_000 * size ** 1.25);
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { run, fleet, rounds } = this;
    const earlier = rounds.best ? null : run.start;
    const routes = routeListOf(fleet, earlier ?? idleSolution(run.problem));
    const order = earlier ? 'by priority' : 'random';
    const built = await rounds.perform(budget, rounds.replicasOf(routes), {
      kind: 'repair',
      order,
    });
    let found = bestOf(built, null)!;
    if (found.stopsLeftOut > 0) found = await this.pack(budget, found);
    const search = budget.part(budget.workLeft * (1 - QUENCH));
    if (!earlier && canEvolve(rounds, search, found)) found = await evolve(rounds, search, found);
    else found = await cool(rounds, search, found, earlier ? 'goingOn' : 'fresh');
    found = await quench(rounds, budget, found);
    rounds.report();
    return score(run.problem, solutionOf(run.problem, fleet, found.routes));
  }

  private async pack(budget: Budget, found: Candidate): Promise<Candidate> {
    const { columns, vehicles, types } = this.fleet;
    const room = sumOf(vehicles.map(({ type }) => types[type].capacity));
    if (sumOf(columns.demand) > room) return found;

    let replicas = this.packed ?? this.rounds.replicasOf(found.routes);
    const job = {
      kind: 'pack',
      effort: Math.min(ROUND_WORK.most, budget.work / PACKING_ROUNDS),
    } as const;
    const share = (): number => (found.stopsLeftOut > FEW_LEFT_OUT ? PACKING.many : PACKING.few);
    while (found.stopsLeftOut > 0 && budget.fraction < share()) {
      const yields = await this.rounds.perform(budget, replicas, job);
      replicas = yields.map(({ replica }) => replica);
      found = bestOf(yields, found);
    }
    const wasHard = found.stopsLeftOut > 0 || budget.fraction * budget.work > HARD_PACKING;
    this.packed = wasHard ? replicas : this.packed;
    return found;
  }
}
