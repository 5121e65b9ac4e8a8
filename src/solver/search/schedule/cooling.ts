import { leastBy } from '../../../model/lists';
import type { Solution } from '../../../model/problem';
import { between } from '../between';
import type { Budget } from '../budget';
import type { Furnace } from './furnace';
import { batchesIn, type Climate } from './kernel';
import type { Melt } from './tasks';

/** The heat falls to `cool` while the plan takes shape, and then quickly to `cold`. */
const HEAT = { hot: 2, cool: 0.25, cold: 0.04 };
const SHAPING = 0.8;
/** Heat helps only if there is time to cool down again: each unit takes this much work for each stop. */
const WORK_FOR_HEAT = 4_000;
const STRAIN = [0.2, 0.01];
/** Of excess at the start, in ordinary legs. */
const FIRST_PRICE = 5;
/**
 * A price that rose all the way through would grow by e to the power of `reach`. Quicker changes
 * shake a good plan apart, so they are kept for a plan that is still not free of excess near the end.
 */
const PACE = { reach: 12, most: 0.1 };
const RESCUE = { from: 0.65, speedUp: 40 };
/** From here on, every worker goes on with the plan that has done best. */
const EXPLORING = 0.75;
const EPOCHS = { fewest: 12, longest: 1e6, climates: 4 };

/** Anneals one plan on each worker, from hot to cold. The starts come best first. */
export async function coolMelts(
  furnace: Furnace,
  budget: Budget,
  starts: Solution[],
): Promise<void> {
  const { problem, workers } = furnace.run;
  const workEach = budget.work / workers.size;
  const effort = Math.min(EPOCHS.longest, workEach / EPOCHS.fewest);
  const hottest = workEach / problem.open.length / WORK_FOR_HEAT;
  const pace = PACE.reach / batchesIn(workEach, problem);
  let melts = Array.from({ length: workers.size }, (_, i): Melt => ({
    solution: starts[i % starts.length],
    prices: FIRST_PRICE * furnace.legPrice,
  }));
  const records = melts.map(() => Infinity);
  let isExploring = true;
  /** The share of the budget that an epoch takes. */
  let stride = effort / workEach;
  do {
    const { fraction } = budget;
    const isStuck = records.every((record) => record === Infinity);
    const climates = Array.from({ length: EPOCHS.climates }, (_, i) =>
      climateAt(
        Math.min(1, fraction + (stride * (i + 0.5)) / EPOCHS.climates),
        hottest,
        pace,
        isStuck,
      ),
    );
    const results = await furnace.anneal(budget, melts, climates, effort);
    stride = budget.fraction - fraction;
    melts = results.map(({ melt }) => melt);
    for (const [i, { best }] of results.entries())
      records[i] = Math.min(records[i], best?.total ?? Infinity);
    if (isExploring && budget.fraction > EXPLORING && !isStuck) {
      melts.fill(melts[leastBy([...melts.keys()], (i) => results[i].total + records[i])]);
      isExploring = false;
    }
  } while (!budget.isOver);
}

function climateAt(fraction: number, hottest: number, pace: number, isStuck: boolean): Climate {
  const hot = Math.min(HEAT.hot, Math.max(HEAT.cold, hottest));
  const cool = Math.min(HEAT.cool, hot / 2);
  const urge = isStuck ? 1 + RESCUE.speedUp * Math.max(0, fraction - RESCUE.from) : 1;
  return {
    heat:
      fraction < SHAPING
        ? between([hot, cool], fraction / SHAPING)
        : between([cool, Math.min(HEAT.cold, cool / 2)], (fraction - SHAPING) / (1 - SHAPING)),
    strain: between(STRAIN, fraction ** 2),
    pace: Math.min(PACE.most, urge * pace),
  };
}
