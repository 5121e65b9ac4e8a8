import type { Solution } from '../../../model/problem';
import { isTaken, type Takes } from '../../../model/rules/table';
import { difference, score, type Rank } from '../../../model/score';
import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { Engine, OnStep } from '../engine';
import { TAKES as FLEET_TAKES } from '../plain-fleet/engine';
import { isTimed, listOf, routesOf, type PlainFleet } from '../plain-fleet/fleet';
import { plainFleetOf, routeListOf, solutionOf } from '../plain-fleet/from-problem';
import { hasKnee, rampsOf } from './ramps';
import { latenessTask, type LatenessOutput, type Replica } from './tasks';
import { MAX_RAMPS } from './wasm';

const TAKES: Takes = {
  ...FLEET_TAKES,
  capacity: false,
  windows: false,
  shift: false,
};

/** Each move is priced along the whole route, which does not pay on a longer one. */
const MAX_STOPS = 300;
/** Well under half, since a stop that is due from the start has no knee. */
const LEAST_KNEE_SHARE = 0.25;
/** The share of all moves accepted for the worse, at the start and at the end of cooling. */
const UPHILL = { first: 0.03, goingOn: 0.002, last: 0.0003 };
/** How far km may rise between equal totals at the start, in mean legs. */
const KM_HEAT = 0.5;
/** The share of an attempt that is left for accepting nothing worse. */
const QUENCH = 0.03;
const ROUNDS = 25;
const LONGEST_ROUND = 500_000;

/** For one vehicle without limits, when many stops have a due time: a curve that bends upward. */
export function latenessEngine(run: Run, onStep: OnStep): Engine | null {
  const { problem, baseline } = run;
  const { open, curves, weight, vehicles } = problem;
  if (open.length > MAX_STOPS || vehicles.filter(({ fixed }) => !fixed).length !== 1) return null;
  if (!isTaken(problem, TAKES)) return null;
  const ramps = open.map((stop) => rampsOf(curves[stop], weight[stop]));
  if (!ramps.every((own) => own !== null) || ramps.some((own) => own.length > MAX_RAMPS))
    return null;
  if (ramps.filter(hasKnee).length < LEAST_KNEE_SHARE * open.length) return null;
  const fleet = plainFleetOf(problem, baseline);
  const isFree = fleet.types.length === 1 && !isTimed(fleet) && fleet.stops.length > 0;
  return isFree ? new LatenessEngine(run, fleet, onStep) : null;
}

type Best = LatenessOutput['best'];

/** Anneals with swaps, or-opt and 2-opt, each priced by the curves themselves. */
class LatenessEngine implements Engine {
  readonly attemptWork: number;
  readonly ownWork: number;
  private readonly random: Random;
  private best: Best | null = null;

  constructor(
    private readonly run: Run,
    private readonly fleet: PlainFleet,
    private readonly onStep: OnStep,
  ) {
    const stops = fleet.stops.length;
    this.random = new Random(run.seed);
    this.attemptWork = 20_000 + 5 * stops ** 3;
    this.ownWork = Math.min(6e7, 1e6 + 2_000 * stops ** 2);
  }

  async attempt(budget: Budget): Promise<Rank> {
    const { problem, start, baseline, workers } = this.run;
    const earlier = this.best ? null : start;
    const first = earlier ? UPHILL.goingOn : UPHILL.first;
    const order = this.orderOf(earlier ?? baseline);
    let [found] = await this.step(budget, [{ order, temperature: 0 }], 0, 0, 0);
    const temperature = (first * found.best.total) / order.length;
    let outputs = Array.from({ length: workers.size }, () => ({
      ...found,
      replica: { order, temperature },
    }));

    const cooling = budget.part(budget.workLeft * (1 - QUENCH));
    const effort = Math.min(LONGEST_ROUND, cooling.work / workers.size / ROUNDS);
    while (!cooling.isOver) {
      const uphill = first * (UPHILL.last / first) ** cooling.fraction;
      const kmHeat = KM_HEAT * Math.sqrt(uphill / UPHILL.first);
      outputs = await this.step(
        cooling,
        outputs.map(({ replica }) => replica),
        uphill,
        kmHeat,
        effort,
      );
      found = outputs.reduce((a, b) => (isBetter(b.best, a.best) ? b : a), found);
    }
    const cold = { order: found.best.order, temperature: 0 };
    [found] = await this.step(
      budget,
      [cold],
      0,
      0,
      Math.min(LONGEST_ROUND, budget.workLeft / workers.size),
    );
    return score(problem, this.solutionOf(found.best.order));
  }

  private async step(
    budget: Budget,
    replicas: Replica[],
    uphillShare: number,
    kmHeat: number,
    effort: number,
  ): Promise<LatenessOutput[]> {
    const { workers, shared: problem, signal } = this.run;
    const input = { problem, fleet: this.fleet, uphillShare, kmHeat, effort };
    const outputs = await Promise.all(
      replicas.map((replica) =>
        workers.run(
          latenessTask,
          { ...input, replica, seed: this.random.below(2 ** 31) },
          { signal },
        ),
      ),
    );
    budget.spend(effort * workers.size);
    const before = this.best;
    for (const { best } of outputs) if (!this.best || isBetter(best, this.best)) this.best = best;
    this.onStep(this.best === before ? null : this.solutionOf(this.best!.order));
    return outputs;
  }

  /** Any stop that the solution lacks comes last. */
  private orderOf(solution: Solution): Int32Array {
    const [{ stops }] = routesOf(routeListOf(this.fleet, solution));
    const all = [...new Set([...stops, ...this.fleet.stops.keys()])];
    return Int32Array.of(0, ...all.map((stop) => stop + 1), all.length + 1);
  }

  private solutionOf(order: Int32Array): Solution {
    const stops = order.slice(1, -1).map((node) => node - 1);
    return solutionOf(this.run.problem, this.fleet, listOf([{ type: 0, stops }]));
  }
}

function isBetter(a: Best, b: Best): boolean {
  return (difference(a.total, b.total) || difference(a.km, b.km)) < 0;
}
