import { leastBy } from '../../../model/lists';
import type { Run } from '../../method';
import type { Random } from '../../random';
import type { Budget } from '../budget';
import type { OnStep } from '../engine';
import type { Climate } from './kernel';
import { scheduleTask, type Melt, type SpellResult } from './tasks';

/** Anneals plans on the workers, and tells of the best that each spell passes. */
export class Furnace {
  constructor(
    readonly run: Run,
    /** The money that an ordinary leg causes: the unit of heat, and of the prices of excess. */
    readonly legPrice: number,
    private readonly random: Random,
    private readonly onStep: OnStep,
  ) {}

  /** Takes each plan through the climates, with `effort` for each plan. */
  async anneal(
    budget: Budget,
    melts: Melt[],
    climates: Climate[],
    effort: number,
  ): Promise<SpellResult[]> {
    const { workers, shared, signal } = this.run;
    const { legPrice, random } = this;
    const spell = { problem: shared, legPrice, climates, effort, deadline: budget.deadline };
    const results = await Promise.all(
      melts.map((melt) =>
        workers.run(scheduleTask, { ...spell, melt, seed: random.below(2 ** 31) }, { signal }),
      ),
    );
    for (const { work } of results) budget.spend(work);
    this.onStep(leastBy(results, ({ best }) => best?.total ?? Infinity).best?.solution ?? null);
    return results;
  }
}
