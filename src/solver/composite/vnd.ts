import { t } from '../../messages';
import { GLOBAL_ANT_SETTINGS } from '../classic/ants';
import { Campaign } from '../classic/campaign';
import { count, iterations, real, setting } from '../classic/heuristic';
import type { HeuristicId } from '../classic/improve';
import { refuseInstance } from '../classic/instance';
import { firstOrderOf } from '../classic/starts';
import type { Method } from '../method';
import { bandsTask } from './bands';

/** The work grows with the cube of the stops: 125 times that of 100 stops here. */
const MAX_STOPS = 500;

/** Thesis 4.2.3 and 4.2.4. */
export const vnd: Method = {
  id: 'vnd',
  get title() {
    return t('Variable neighbourhood descent');
  },
  family: 'composite',
  get summary() {
    return t('Bands the stops by urgency in many ways, and lets an ant colony improve each route.');
  },
  settings: {
    ...iterations(() => t('Rounds in each neighbourhood'), 50),
    bandWidth: real(() => t('Width of a band of urgency'), 0.25, 0.001, 1),
    neighbourhoods: count(() => t('Neighbourhoods; 0 for one for each vertex'), 0, 0, 10_000),
    colony: setting(() => t('Ant colony'), { default: 'aco-local', choices: ['aco-local', 'aco'] }),
    ...GLOBAL_ANT_SETTINGS,
    bestAntOnly: setting(() => t('With aco, only the best ant lays a trail'), { default: false }),
  },
  refuses: (problem) => refuseInstance('vnd', problem, MAX_STOPS),
  async solve(run) {
    const { problem, shared, workers, settings, signal } = run;
    const neighbourhoods = Number(settings.neighbourhoods) || problem.stopCount + 1;
    const campaign = new Campaign(run, firstOrderOf(run), neighbourhoods);
    await campaign.spread(neighbourhoods, async (i) => {
      const bands = { origin: i / neighbourhoods, width: Number(settings.bandWidth) };
      const start = await workers.run(bandsTask, { problem: shared, ...bands }, { signal });
      return { heuristic: settings.colony as HeuristicId, starts: [start], keep: 1 };
    });
    return campaign.outcome;
  },
};
