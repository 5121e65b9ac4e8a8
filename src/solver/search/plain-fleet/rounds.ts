import { sumOf } from '../../../model/lists';
import { difference } from '../../../model/score';
import { costOf, type Cost } from '../../../model/travel-table';
import type { Run } from '../../method';
import { Random } from '../../random';
import type { Budget } from '../budget';
import type { OnStep } from '../engine';
import type { PlainFleet, RouteList } from './fleet';
import { solutionOf } from './from-problem';
import type { Candidate } from './kernel';
import { join, split } from './parts';
import { betweenPlaces } from './tables';
import { plainFleetTask, type Job, type Replica, type Yield } from './tasks';

/** Where strictness starts to adapt from. */
const FIRST_STRICTNESS = 20;

/** Hands replicas to the workers, one round at a time, and keeps the best plan that any has passed. */
export class Rounds {
  best: Candidate | null = null;
  private reported: Candidate | null = null;
  readonly random: Random;
  private readonly between: Cost;

  constructor(
    private readonly run: Run,
    readonly fleet: PlainFleet,
    private readonly onStep: OnStep,
  ) {
    const { travel } = run.problem;
    this.random = new Random(run.seed);
    this.between = betweenPlaces(fleet, travel, costOf(travel));
  }

  /** How many tasks run at once. */
  get size(): number {
    return this.run.workers.size;
  }

  replicaOf(routes: RouteList): Replica {
    return { routes, strictness: FIRST_STRICTNESS };
  }

  /** One for each worker. */
  replicasOf(routes: RouteList): Replica[] {
    return Array.from({ length: this.size }, () => this.replicaOf(routes));
  }

  /** Does a job on each replica, which is split into `parts` for as many workers. */
  async perform(budget: Budget, replicas: Replica[], job: Job, parts = 1): Promise<Yield[]> {
    const pending = replicas.map((replica) =>
      parts > 1 ? this.inParts(budget, replica, job, parts) : this.whole(budget, replica, job),
    );
    // The last round's plan is scored while the workers are busy.
    const [yields] = await Promise.all([Promise.all(pending), (async () => this.report())()]);
    this.best = bestOf(yields, this.best);
    return yields;
  }

  report(): void {
    const { best } = this;
    const isNew = best !== null && best !== this.reported;
    this.reported = best;
    this.onStep(isNew ? solutionOf(this.run.problem, this.fleet, best.routes) : null);
  }

  private async whole(budget: Budget, replica: Replica, job: Job): Promise<Yield> {
    const { workers, shared: problem, signal } = this.run;
    const seed = this.random.below(2 ** 31);
    const input = { problem, fleet: this.fleet, replica, job, seed, deadline: budget.deadline };
    const output = await workers.run(plainFleetTask, input, { signal });
    budget.spend(Math.ceil(output.work));
    return output;
  }

  /** Only for a replica that serves every stop. */
  private async inParts(budget: Budget, replica: Replica, job: Job, count: number): Promise<Yield> {
    const parts = split(replica.routes, count, this.between, this.random);
    const yields = await Promise.all(
      parts.map(({ routes }) => this.whole(budget, { ...replica, routes }, job)),
    );
    const joined = (plans: Pick<Replica, 'routes'>[]): RouteList =>
      join(parts.map(({ vehicles }, i) => ({ vehicles, routes: plans[i].routes })));
    const replicas = yields.map(({ replica }) => replica);
    const logarithms = replicas.map(({ strictness }) => Math.log(strictness));
    const bests = yields.flatMap(({ best }) => best ?? []);
    const sum = (field: 'total' | 'km'): number => sumOf(bests.map((best) => best[field]));
    return {
      replica: { routes: joined(replicas), strictness: Math.exp(sumOf(logarithms) / parts.length) },
      best:
        bests.length < parts.length
          ? null
          : { ...bests[0], routes: joined(bests), total: sum('total'), km: sum('km') },
    };
  }
}

/** The best plan of a round, or the one so far if that is no worse. */
export function bestOf<SoFar extends Candidate | null>(
  yields: Yield[],
  soFar: SoFar,
): Candidate | SoFar {
  let found: Candidate | SoFar = soFar;
  for (const { best } of yields)
    if (best && (!found || compareCandidates(best, found) < 0)) found = best;
  return found;
}

export function compareCandidates(a: Candidate, b: Candidate): number {
  return (
    difference(a.weightLeftOut, b.weightLeftOut) ||
    a.stopsLeftOut - b.stopsLeftOut ||
    difference(a.total, b.total) ||
    difference(a.km, b.km)
  );
}
