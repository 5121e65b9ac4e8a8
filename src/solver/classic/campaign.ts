import { Stopped } from '../../model/errors';
import { score } from '../../model/score';
import type { Outcome, Run } from '../method';
import type { Scored } from './elite';
import { improveTask, type HeuristicJob } from './improve';
import { solutionOfOrder, type Permutation } from './instance';

/**
 * The jobs of one run, spread over its workers. A job's number picks its random stream and breaks
 * ties, so the answer does not depend on how many workers there are or on which ends first.
 */
export class Campaign {
  private best: Scored & { job: number };
  private jobsBegun = 0;
  /** Whole jobs and parts of jobs. */
  private jobsDone = 0;

  /** `jobCount` is how many jobs there will be in all. */
  constructor(
    private readonly run: Run,
    start: Permutation,
    private readonly jobCount: number,
  ) {
    const solution = solutionOfOrder(run.problem, start);
    this.best = { order: start, loss: score(run.problem, solution).loss, job: -1 };
    run.report(solution, 0);
  }

  get outcome(): Outcome {
    return { solution: solutionOfOrder(this.run.problem, this.best.order) };
  }

  get isOver(): boolean {
    return this.run.signal.aborted || Date.now() >= (this.run.deadline ?? Infinity);
  }

  /** Runs jobs side by side, and returns the routes that they keep, in the order of the jobs. */
  async spread(
    count: number,
    jobAt: (index: number) => HeuristicJob | Promise<HeuristicJob>,
  ): Promise<Permutation[]> {
    const firstJob = this.jobsBegun;
    this.jobsBegun += count;
    const kept: Permutation[][] = [];
    let next = 0;
    // One job per worker at a time, so that other users of the pool are not kept queueing.
    const lane = async (): Promise<void> => {
      try {
        while (next < count && !this.isOver) {
          const index = next++;
          kept[index] = await this.perform(await jobAt(index), firstJob + index);
        }
      } catch (error) {
        next = count;
        if (!(error instanceof Stopped)) throw error;
      }
    };
    await Promise.all(Array.from({ length: this.run.workers.size }, lane));
    return kept.flat();
  }

  private async perform(job: HeuristicJob, number: number): Promise<Permutation[]> {
    const { workers, shared, settings, seed, signal } = this.run;
    let done = 0;
    const advance = (found: Scored | null, fraction: number | null): void => {
      this.jobsDone += (fraction ?? done) - done;
      done = fraction ?? done;
      const improved = found !== null && this.consider(found, number);
      const overall = Math.min(1, this.jobsDone / this.jobCount);
      const unforeseen = fraction === null && this.jobCount === 1;
      this.run.report(improved ? this.outcome.solution : null, unforeseen ? null : overall);
    };
    const found = await workers.run(
      improveTask,
      {
        ...job,
        problem: shared,
        settings,
        iterations: this.run.iterations ?? Number(settings.iterations),
        seeds: [seed, number],
        deadline: this.run.deadline ?? Infinity,
      },
      { signal, onProgress: ({ best, fraction }) => advance(best, fraction) },
    );
    advance(found[0], 1);
    return found.map(({ order }) => order);
  }

  private consider(found: Scored, job: number): boolean {
    const { best } = this;
    const wins = found.loss < best.loss || (found.loss === best.loss && job <= best.job);
    if (wins) this.best = { ...found, job };
    return wins;
  }
}
