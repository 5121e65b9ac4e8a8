import { planScenario } from '../../src/planning/plan-scenario';
import { readCostOnly } from '../instances';
import type { Suite } from '../suite';

/** The fewest vehicles with which each of Solomon's instances is known to be served. */
const FEWEST = {
  C104: 10,
  R101: 19,
  R103: 13,
  R104: 9,
  R112: 9,
  R201: 4,
  R207: 2,
  R211: 2,
  RC101: 14,
  RC106: 11,
  RC108: 10,
  RC202: 3,
  RC204: 3,
};
const SECONDS = 10;

export const fewestVehicles: Suite = {
  name: 'fewest-vehicles',
  needsData: true,
  async run(bench) {
    const rows = [];
    for (const [instance, count] of Object.entries(FEWEST)) {
      const scenario = readCostOnly(bench.data(`cost/${instance}.vrp`), 'windows');
      const stop = new AbortController();
      const plan = await planScenario(
        { ...scenario, vehicles: [{ ...scenario.vehicles[0], count }] },
        { seconds: SECONDS },
        {
          workers: bench.workers,
          signal: stop.signal,
          onProgress: ({ best }) => best?.unserved === 0 && stop.abort(),
        },
      );
      const unserved = plan.unserved.length;
      rows.push({ instance, vehicles: count, unserved, seconds: plan.seconds.toFixed(1) });
    }
    bench.table(rows);
    const served = rows.filter(({ unserved }) => unserved === 0).length;
    bench.target(
      `Fully served with the fewest known vehicles in ${SECONDS} s`,
      `${served} of ${rows.length}`,
      served === rows.length,
    );
  },
};
