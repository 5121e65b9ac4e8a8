import { pSystem } from '../composite/p-system';
import { vnd } from '../composite/vnd';
import type { Method } from '../method';
import { ANNEALING_SETTINGS } from './annealing';
import { ANT_SETTINGS, GLOBAL_ANT_SETTINGS } from './ants';
import { Campaign } from './campaign';
import { GENETIC_SETTINGS } from './genetic';
import { count, iterations } from './heuristic';
import type { HeuristicId } from './improve';
import { refuseInstance, solutionOf } from './instance';
import { heaviestFirst, START_SETTING, startOf } from './starts';
import { SWARM_SETTINGS } from './swarm';
import { TABU_SETTINGS } from './tabu';

/** Each worker holds tables of this many squared: 32 MB apiece, and six of them for ants. */
const MAX_STOPS = 2000;

const greedy: Method = {
  id: 'greedy',
  title: 'Heaviest first',
  family: 'simple',
  summary: 'Visits the stops from the heaviest to the lightest, however far apart they are.',
  settings: {},
  refuses: (problem) => refuseInstance(problem, Infinity),
  solve: async ({ problem }) => ({ solution: solutionOf(problem, heaviestFirst(problem)) }),
};

/** Each step of these builds on the last, so what is spread over the workers is whole attempts. */
function classic(
  id: HeuristicId,
  { title, summary, settings }: Pick<Method, 'title' | 'summary' | 'settings'>,
): Method {
  return {
    id,
    title,
    family: 'heuristic',
    summary,
    settings: {
      ...settings,
      ...START_SETTING,
      attempts: count('Independent attempts, side by side', 1, 1, 10_000),
    },
    refuses: (problem) => refuseInstance(problem, MAX_STOPS),
    async solve(run) {
      const attempts = Number(run.settings.attempts);
      const campaign = new Campaign(run, startOf(run), attempts);
      await campaign.spread(attempts, (i) => ({
        heuristic: id,
        starts: [startOf(run, i)],
        keep: 1,
      }));
      return campaign.outcome;
    },
  };
}

export const CLASSIC_METHODS: Method[] = [
  greedy,
  classic('ga', {
    title: 'Genetic algorithm',
    summary: 'Breeds a population of routes by selection, order crossover and mutation.',
    settings: { ...iterations('Generations', 50), ...GENETIC_SETTINGS },
  }),
  classic('sa', {
    title: 'Simulated annealing',
    summary: 'Swaps stops at random, and accepts a worse route ever more rarely as it cools.',
    settings: { ...iterations('Trials at each temperature', 100), ...ANNEALING_SETTINGS },
  }),
  classic('pso', {
    title: 'Particle swarm',
    summary: 'Crosses each route of a swarm with the best of the round and the best so far.',
    settings: { ...iterations('Rounds', 1000), ...SWARM_SETTINGS },
  }),
  classic('tabu', {
    title: 'Tabu search',
    summary: 'Makes the best of a sample of swaps, even a bad one, and bars undoing it for a time.',
    settings: { ...iterations('Rounds', 50), ...TABU_SETTINGS },
  }),
  classic('aco-local', {
    title: 'Ant colony, local trails',
    summary: 'Ants build routes along trails that change at every step (AC1).',
    settings: { ...iterations('Rounds', 100), ...ANT_SETTINGS },
  }),
  classic('aco', {
    title: 'Ant colony',
    summary: 'Ants build routes along trails that good routes strengthen after each round (AC2).',
    settings: { ...iterations('Rounds', 100), ...GLOBAL_ANT_SETTINGS },
  }),
  classic('ils', {
    title: 'Iterated local search',
    summary: 'Keeps each random swap that helps, until many in a row have not.',
    settings: iterations('Failed swaps in a row that end it', 10_000),
  }),
  pSystem,
  vnd,
];
