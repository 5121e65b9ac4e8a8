import { t } from '../../messages';
import { ANNEALING_SETTINGS } from '../classic/annealing';
import { GLOBAL_ANT_SETTINGS } from '../classic/ants';
import { Campaign } from '../classic/campaign';
import { GENETIC_SETTINGS } from '../classic/genetic';
import { count, iterations } from '../classic/heuristic';
import type { HeuristicId } from '../classic/improve';
import { refuseInstance } from '../classic/instance';
import { START_SETTING, firstOrderOf } from '../classic/starts';
import { SWARM_SETTINGS } from '../classic/swarm';
import { TABU_SETTINGS } from '../classic/tabu';
import type { Method } from '../method';

const MAX_STOPS = 1000;

/** Slowest first, so that the workers end close together. */
const INNER_MEMBRANES: HeuristicId[] = ['aco-local', 'pso', 'ga', 'sa', 'tabu'];

/** Thesis 4.1.3 and 4.1.4. */
export const pSystem: Method = {
  id: 'p-system',
  get title() {
    return t('P system');
  },
  family: 'composite',
  get summary() {
    return t('Five heuristics run side by side and trade their best routes through an ant colony.');
  },
  settings: {
    ...iterations(() => t('Iterations in each membrane'), 50),
    cycles: count(() => t('Cycles'), 5, 1, 100_000),
    group: count(() => t('Routes that a membrane hands on'), 10, 1, 100),
    ...START_SETTING,
    ...GENETIC_SETTINGS,
    ...ANNEALING_SETTINGS,
    ...SWARM_SETTINGS,
    ...TABU_SETTINGS,
    ...GLOBAL_ANT_SETTINGS,
  },
  refuses: (problem) => refuseInstance('p-system', problem, MAX_STOPS),
  async solve(run) {
    const cycles = Number(run.settings.cycles);
    const keep = Number(run.settings.group);
    let group = [firstOrderOf(run)];
    const campaign = new Campaign(run, group[0], cycles * (INNER_MEMBRANES.length + 1));
    for (let cycle = 0; cycle < cycles && !campaign.isOver; cycle++) {
      const handedOut = await campaign.spread(INNER_MEMBRANES.length, (i) => ({
        heuristic: INNER_MEMBRANES[i],
        starts: group,
        keep,
      }));
      group = await campaign.spread(1, () => ({ heuristic: 'aco', starts: handedOut, keep }));
    }
    return campaign.outcome;
  },
};
