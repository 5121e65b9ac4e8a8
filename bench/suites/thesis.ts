import type { CompareOptions } from '../../src/compare/options';
import type { Recipe } from '../../src/compare/recipe';
import type { SettingValue } from '../../src/solver/method';
import type { Suite } from '../suite';
import { cellsOf, Lab, MAPS } from './thesis-lab';

/** A method as one experiment runs it. */
interface Entry extends Pick<CompareOptions, 'iterations' | 'workers'> {
  method: string;
  settings?: Record<string, SettingValue>;
}

interface Experiment {
  title: string;
  recipes: Recipe[];
  entries: Entry[];
  /** On each map. */
  runs(vertices: number): number;
}

const THE_FIVE = ['ga', 'sa', 'pso', 'tabu', 'aco'];
const SENSORS: Recipe = { vertices: 20, weights: 'sensors' };

const sized = (...sizes: number[]): Recipe[] => sizes.map((vertices) => ({ vertices }));
const hundredInAll = (): number => 100 / MAPS;

const EXPERIMENTS: Experiment[] = [
  {
    title: 'A greedy start against a random one (3.3.1)',
    recipes: [SENSORS],
    entries: THE_FIVE.flatMap((method) =>
      ['greedy', 'random'].map((start) => ({ method, iterations: 100, settings: { start } })),
    ),
    runs: hundredInAll,
  },
  {
    title: 'The five heuristics (3.3.3)',
    recipes: [...sized(12, 16), SENSORS, ...sized(20, 30, 40, 50, 100)],
    entries: [30, 50, 100].flatMap((iterations) =>
      THE_FIVE.map((method) => ({ method, iterations })),
    ),
    runs: hundredInAll,
  },
  {
    title: 'Annealing with more trials (3.4.1)',
    recipes: sized(30, 50, 100),
    entries: [200, 300, 500].map((iterations) => ({ method: 'sa', iterations })),
    runs: hundredInAll,
  },
  {
    title: 'Other colonies, and local search (3.2.5, 3.4.3, 4.4.2)',
    recipes: sized(30, 50, 100),
    entries: [
      { method: 'aco-local' },
      { method: 'aco', settings: { bestAntOnly: true } },
      { method: 'ils' },
    ],
    runs: hundredInAll,
  },
  {
    title: 'The two new methods, sequential and parallel (4.3, 4.4)',
    recipes: [SENSORS, ...sized(30, 50, 100)],
    entries: [
      { method: 'p-system' },
      { method: 'p-system', workers: 2 },
      { method: 'vnd' },
      { method: 'vnd', workers: 2 },
      { method: 'vnd', settings: { colony: 'aco' } },
    ],
    runs: (vertices) => (vertices < 50 ? 5 : 2),
  },
];

/** Repeats the experiments of chapters 3 and 4. It sets no target: it reports what comes out. */
export const thesisSuite: Suite = {
  name: 'thesis',
  slow: true,
  async run({ workers: pool, table }) {
    const lab = new Lab(pool);
    console.log(`Percentages are above the loss of auto, over ${MAPS} maps of each size.\n`);
    for (const { title, recipes, entries, runs } of EXPERIMENTS) {
      const rows = [];
      for (const recipe of recipes) {
        for (const { method, iterations, workers = 1, settings = {} } of entries) {
          const measure = await lab.measure(recipe, method, {
            runs: runs(recipe.vertices),
            iterations,
            workers,
            settings: { [method]: settings },
          });
          const changes = Object.entries({ iterations, ...settings }).filter(([, value]) => value);
          rows.push({
            Vertices: recipe.vertices,
            Weights: recipe.weights ?? 'random',
            Method: [method, ...changes.map((change) => change.join('='))].join(' '),
            Workers: workers,
            ...cellsOf(measure),
          });
        }
      }
      console.log(`### ${title}\n`);
      table(rows);
    }
  },
};
