import type { Recipe } from '../../src/compare/recipe';
import { narrow } from '../../src/workers/narrow';
import type { Bench, Suite } from '../suite';
import { Lab, MAPS, repeat, type Entry } from './thesis-lab';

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
const CHAPTER_FOUR = [SENSORS, ...sized(30, 50, 100)];
const hundredInAll = (): number => 100 / MAPS;

const EXPERIMENTS: Experiment[] = [
  {
    title: 'A greedy start against a random one (3.3.1)',
    recipes: [SENSORS],
    entries: THE_FIVE.flatMap((method) =>
      ['greedy', 'random'].map((start) => ({ method, settings: { iterations: 100, start } })),
    ),
    runs: hundredInAll,
  },
  {
    title: 'The five heuristics (3.3.3)',
    recipes: [...sized(12, 16), SENSORS, ...sized(20, 30, 40, 50, 100)],
    entries: [30, 50, 100].flatMap((iterations) =>
      THE_FIVE.map((method) => ({ method, settings: { iterations } })),
    ),
    runs: hundredInAll,
  },
  {
    title: 'Annealing with more trials (3.4.1)',
    recipes: sized(30, 50, 100),
    entries: [200, 300, 500].map((iterations) => ({ method: 'sa', settings: { iterations } })),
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
    title: 'The two new methods (4.3, 4.4.2)',
    recipes: CHAPTER_FOUR,
    entries: [
      { method: 'nn' },
      { method: 'p-system' },
      { method: 'vnd' },
      { method: 'vnd', settings: { colony: 'aco' } },
    ],
    runs: (vertices) => Math.min(5, Math.floor(200 / vertices)),
  },
];

/** Repeats the experiments of chapters 3 and 4. It sets no target: it reports what comes out. */
export const thesisSuite: Suite = {
  name: 'thesis',
  slow: true,
  async run(bench) {
    const lab = new Lab(bench.workers);
    console.log(`Percentages are above the loss of auto, over ${MAPS} maps of each size.\n`);
    for (const { title, recipes, entries, runs } of EXPERIMENTS) {
      const rows = [];
      for (const recipe of recipes) {
        for (const entry of entries) {
          const changes = Object.entries(entry.settings ?? {}).map((change) => change.join('='));
          rows.push({
            Vertices: recipe.vertices,
            Weights: recipe.weights ?? 'random',
            Method: [entry.method, ...changes].join(' '),
            ...(await lab.measure(recipe, entry, runs(recipe.vertices))),
          });
        }
      }
      console.log(`### ${title}\n`);
      bench.table(rows);
    }
    await parallelGain(bench);
  },
};

async function parallelGain({ workers, table }: Bench): Promise<void> {
  const rows = [];
  for (const method of ['p-system', 'vnd']) {
    for (const recipe of CHAPTER_FOUR) {
      const [sequential] = await repeat(narrow(workers, 1), recipe, { method }, 1);
      const [parallel] = await repeat(workers, recipe, { method }, 1);
      rows.push({
        Method: method,
        Vertices: recipe.vertices,
        '1 worker (s)': sequential.seconds.toFixed(2),
        [`${workers.size} workers (s)`]: parallel.seconds.toFixed(2),
        'Time saved %': (100 * (1 - parallel.seconds / sequential.seconds)).toFixed(0),
        'Same loss': sequential.loss === parallel.loss ? 'yes' : 'NO',
      });
    }
  }
  console.log('### Sequential against parallel (4.4.1)\n');
  table(rows);
}
