import { t } from '../../messages';
import { pSystem } from '../composite/p-system';
import { vnd } from '../composite/vnd';
import type { Method } from '../method';
import { ANNEALING_SETTINGS } from './annealing';
import { ANT_SETTINGS, GLOBAL_ANT_SETTINGS } from './ants';
import { Campaign } from './campaign';
import { GENETIC_SETTINGS } from './genetic';
import { count, iterations } from './heuristic';
import type { HeuristicId } from './improve';
import { refuseInstance, solutionOfOrder } from './instance';
import { heaviestFirst, START_SETTING, firstOrderOf } from './starts';
import { SWARM_SETTINGS } from './swarm';
import { TABU_SETTINGS } from './tabu';

/** Each worker holds tables of this many squared: 32 MB apiece, and six of them for ants. */
const MAX_STOPS = 2000;

const greedy: Method = {
  id: 'greedy',
  get title() {
    return t('Most urgent first');
  },
  family: 'simple',
  get summary() {
    return t('Visits the stops from the most urgent to the least, however far apart they are.');
  },
  settings: {},
  refuses: (problem) => refuseInstance('greedy', problem, Infinity),
  solve: async ({ problem }) => ({ solution: solutionOfOrder(problem, heaviestFirst(problem)) }),
};

/** Each step of these builds on the last, so what is spread over the workers is whole attempts. */
function classic(id: HeuristicId, about: Pick<Method, 'title' | 'summary' | 'settings'>): Method {
  return {
    id,
    get title() {
      return about.title;
    },
    family: 'heuristic',
    get summary() {
      return about.summary;
    },
    settings: {
      ...about.settings,
      ...START_SETTING,
      attempts: count(() => t('Independent attempts, side by side'), 1, 1, 10_000),
    },
    refuses: (problem) => refuseInstance(id, problem, MAX_STOPS),
    async solve(run) {
      const attempts = Number(run.settings.attempts);
      const campaign = new Campaign(run, firstOrderOf(run), attempts);
      await campaign.spread(attempts, (i) => ({
        heuristic: id,
        starts: [firstOrderOf(run, i)],
        keep: 1,
      }));
      return campaign.outcome;
    },
  };
}

export const CLASSIC_METHODS: Method[] = [
  greedy,
  classic('ga', {
    get title() {
      return t('Genetic algorithm');
    },
    get summary() {
      return t('Breeds a population of routes by selection, order crossover and mutation.');
    },
    settings: { ...iterations(() => t('Generations'), 50), ...GENETIC_SETTINGS },
  }),
  classic('sa', {
    get title() {
      return t('Simulated annealing');
    },
    get summary() {
      return t('Swaps stops at random, and accepts a worse route ever more rarely as it cools.');
    },
    settings: { ...iterations(() => t('Trials at each temperature'), 100), ...ANNEALING_SETTINGS },
  }),
  classic('pso', {
    get title() {
      return t('Particle swarm');
    },
    get summary() {
      return t('Crosses each route of a swarm with the best of the round and the best so far.');
    },
    settings: { ...iterations(() => t('Rounds'), 1000), ...SWARM_SETTINGS },
  }),
  classic('tabu', {
    get title() {
      return t('Tabu search');
    },
    get summary() {
      return t(
        'Makes the best of a sample of swaps, even a bad one, and bars undoing it for a time.',
      );
    },
    settings: { ...iterations(() => t('Rounds'), 50), ...TABU_SETTINGS },
  }),
  classic('aco-local', {
    get title() {
      return t('Ant colony, local trails');
    },
    get summary() {
      return t('Ants build routes along trails that change at every step (AC1).');
    },
    settings: { ...iterations(() => t('Rounds'), 100), ...ANT_SETTINGS },
  }),
  classic('aco', {
    get title() {
      return t('Ant colony');
    },
    get summary() {
      return t(
        'Ants build routes along trails that good routes strengthen after each round (AC2).',
      );
    },
    settings: { ...iterations(() => t('Rounds'), 100), ...GLOBAL_ANT_SETTINGS },
  }),
  classic('ils', {
    get title() {
      return t('Iterated local search');
    },
    get summary() {
      return t('Keeps each random swap that helps, until many in a row have not.');
    },
    settings: iterations(() => t('Failed swaps in a row that end it'), 10_000),
  }),
  pSystem,
  vnd,
];
