import type { Run } from '../method';

/** A unit of work is about one priced move. A modest core does this many in a millisecond. */
const WORK_PER_MS = 10_000;
/** What `iterations` counts, on each worker: about one perturbation and its repair. */
const WORK_PER_ITERATION = 1_000;

/**
 * The stopping rule. It counts work, which makes a run repeatable, unless all that the planner
 * gave is a time.
 */
export class Budget {
  private spent = 0;
  private readonly startedAt = Date.now();

  private constructor(
    private readonly run: Run,
    /** Over all workers; only an estimate when the clock rules. */
    readonly work: number,
    /** When the clock rules, the time at which this budget ends. */
    private readonly endsAt: number | null,
    private readonly parent: Budget | null,
  ) {}

  /** `ownWork`, for each worker, applies when the planner has set no limit. */
  static of(run: Run, ownWork: number): Budget {
    const { deadline, iterations, workers } = run;
    if (iterations !== null)
      return new Budget(run, iterations * WORK_PER_ITERATION * workers.size, null, null);
    if (deadline === null) return new Budget(run, ownWork * workers.size, null, null);
    return new Budget(
      run,
      Math.max(1, deadline - Date.now()) * WORK_PER_MS * workers.size,
      deadline,
      null,
    );
  }

  /** The moment at which even a task that is under way must answer. */
  get deadline(): number {
    return this.run.deadline ?? Infinity;
  }

  get fraction(): number {
    if (this.run.signal.aborted || Date.now() >= this.deadline) return 1;
    const { endsAt, startedAt } = this;
    return Math.min(
      1,
      endsAt === null
        ? this.spent / this.work
        : (Date.now() - startedAt) / Math.max(1, endsAt - startedAt),
    );
  }

  get isOver(): boolean {
    return this.fraction >= 1;
  }

  get workLeft(): number {
    return this.work * (1 - this.fraction);
  }

  spend(work: number): void {
    this.spent += work;
    this.parent?.spend(work);
  }

  /** A budget for `work` out of what is left of this one. */
  part(work: number): Budget {
    const share = Math.min(1, work / Math.max(1, this.workLeft));
    const endsAt = this.endsAt === null ? null : Date.now() + share * (this.endsAt - Date.now());
    return new Budget(this.run, Math.max(1, share * this.workLeft), endsAt, this);
  }
}
