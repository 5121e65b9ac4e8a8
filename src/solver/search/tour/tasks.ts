import type { Problem } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { Random } from '../../random';
import { tabledChain, type Chain, type ChainCosts } from './chain';
import { TourKernel, type Ordering } from './kernel';
import type { PlainRoute } from './plain-route';
import { chainOf, costsOf, kmOfChain } from './route-chain';
import { breakTies } from './ties';

/** One piece of work on one order. */
export type TourJob =
  /** Builds an order greedily and descends from it. Unless `varied`, it aims only at quality. */
  | { kind: 'construct'; varied: boolean }
  | { kind: 'settle'; order: Int32Array }
  | { kind: 'crossover'; order: Int32Array; mate: Int32Array }
  | { kind: 'anneal'; order: Int32Array; effort: number }
  /** Anneals between two positions, and gives the order of that stretch alone. */
  | ({ kind: 'stretch'; order: Int32Array; effort: number } & TourStretch)
  /** Saves km where that adds no loss. */
  | { kind: 'break ties'; order: Int32Array };

export interface TourStretch {
  first: number;
  last: number;
  /** By `km` only where nothing on or after the stretch loses by a delay. */
  measure: 'loss' | 'km';
}

export interface Batch {
  problem: Shared<Problem>;
  route: PlainRoute;
  jobs: TourJob[];
  seed: number;
  deadline: number;
}

const CHILDREN = 10;
/** As shares of the loss for each node. */
const HOT = 0.1;
const COLD = 0.02;
/** The power of a node's weight in its appeal, between which a good greedy order usually lies. */
const GOOD_BIAS = { least: 0.5, range: 0.4 };
const VARIED = { greedyShare: 0.5, noise: 0.5, jumpShare: 0.3 };

const chains = new WeakMap<Problem, Chain>();

function chainFor(problem: Problem, route: PlainRoute, job: TourJob): Chain {
  if (!chains.has(problem)) chains.set(problem, chainOf(problem, route));
  const whole = chains.get(problem)!;
  if (job.kind !== 'stretch') return whole;
  const { weight } = whole;
  const isByKm = job.measure === 'km';
  return stretchOf(
    isByKm ? { weight, minutes: kmOfChain(problem, route), symmetric: false } : whole,
    job,
  );
}

/** Does the jobs in turn. At the deadline it answers with those that are done, at least one. */
export const tourTask = defineTask('search.tour', (batch: Batch, context) => {
  const problem = context.read(batch.problem);
  const { route } = batch;
  const random = new Random(batch.seed);
  const tours: Ordering[] = [];
  let work = 0;
  for (const job of batch.jobs) {
    const chain = chainFor(problem, route, job);
    const kernel = new TourKernel(chain, random.below(2 ** 31), batch.deadline);
    if (job.kind === 'break ties') {
      kernel.startFrom(breakTies(costsOf(problem, route), kmOfChain(problem, route), job.order));
      tours.push(kernel.best);
    } else tours.push(perform(kernel, chain, job, random));
    work += kernel.work;
    if (Date.now() >= batch.deadline) break;
  }
  return { tours, work };
});

function perform(kernel: TourKernel, chain: Chain, job: TourJob, random: Random): Ordering {
  if (job.kind === 'construct') construct(kernel, chain, job.varied, random);
  else if (job.kind === 'stretch') {
    kernel.startFrom(Int32Array.from({ length: job.last - job.first + 1 }, (_, node) => node));
  } else kernel.startFrom(job.order);

  if (job.kind === 'crossover') kernel.crossover(job.mate, CHILDREN);
  else kernel.settle();
  if ('effort' in job) kernel.anneal(job.effort, HOT, COLD);

  const { order, loss } = kernel.best;
  return {
    order: job.kind === 'stretch' ? order.map((node) => job.order[job.first + node]) : order,
    loss,
  };
}

/** Half of a varied population is built heaviest first, which suits very uneven weights. */
function construct(kernel: TourKernel, { weight }: Chain, varied: boolean, random: Random): void {
  if (!varied) kernel.startGreedily(GOOD_BIAS.least + GOOD_BIAS.range * random.next(), 0, false);
  else if (random.next() < VARIED.greedyShare)
    kernel.startGreedily(random.next(), VARIED.noise, random.next() < VARIED.jumpShare);
  else {
    const priority = weight.map((value) => value * (1 + random.next()));
    const order = Int32Array.from(weight.keys());
    order.subarray(1, -1).sort((a, b) => priority[b] - priority[a]);
    kernel.startByInsertion(order);
  }
}

function stretchOf(
  { weight, minutes, symmetric }: ChainCosts,
  { order, first, last }: TourJob & { kind: 'stretch' },
): Chain {
  const nodes = order.subarray(first, last + 1);
  const weights = Float64Array.from(nodes, (node) => weight[node]);
  weights[0] = 0;
  weights[last - first] = order.subarray(last).reduce((sum, node) => sum + weight[node], 0);
  return tabledChain({
    weight: weights,
    minutes: (from, to) => minutes(nodes[from], nodes[to]),
    symmetric,
  });
}
