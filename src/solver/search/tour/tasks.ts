import type { Problem } from '../../../model/problem';
import { defineTask, type Shared, type TaskContext } from '../../../workers/task';
import { Random } from '../../random';
import { tabledChain, type Chain } from './chain';
import { Kernel, type Tour } from './kernel';
import type { PlainRoute } from './plain-route';
import { chainOf } from './route-chain';

/** One piece of work on one order. */
export type Job =
  /** Builds an order greedily and descends from it. Unless `varied`, it aims only at quality. */
  | { kind: 'found'; varied: boolean }
  | { kind: 'settle'; order: Int32Array }
  | { kind: 'breed'; order: Int32Array; donor: Int32Array }
  | { kind: 'anneal'; order: Int32Array; effort: number }
  /** Anneals between two positions, and gives the order of that stretch alone. */
  | { kind: 'stretch'; order: Int32Array; first: number; last: number; effort: number };

export interface Batch {
  problem: Shared<Problem>;
  route: Shared<PlainRoute>;
  jobs: Job[];
  seed: number;
  deadline: number;
}

const CHILDREN = 10;
const HOT = 0.1;
const COLD = 0.02;

const chains = new WeakMap<PlainRoute, Chain>();

function chainFor({ problem, route }: Batch, context: TaskContext<never>): Chain {
  const key = context.read(route);
  if (!chains.has(key)) chains.set(key, chainOf(context.read(problem), key));
  return chains.get(key)!;
}

/** Does the jobs in turn. At the deadline it answers with those that are done, at least one. */
export const tourTask = defineTask('search.tour', (batch: Batch, context) => {
  const whole = chainFor(batch, context);
  const random = new Random(batch.seed);
  const tours: Tour[] = [];
  let work = 0;
  for (const job of batch.jobs) {
    const chain = job.kind === 'stretch' ? stretchOf(whole, job) : whole;
    const kernel = new Kernel(chain, random.below(2 ** 31), batch.deadline);
    tours.push(perform(kernel, chain, job, random));
    work += kernel.work;
    if (Date.now() >= batch.deadline) break;
  }
  return { tours, work };
});

function perform(kernel: Kernel, chain: Chain, job: Job, random: Random): Tour {
  if (job.kind === 'found') found(kernel, chain, job.varied, random);
  else if (job.kind === 'stretch') {
    kernel.startFrom(Int32Array.from({ length: job.last - job.first + 1 }, (_, node) => node));
  } else kernel.startFrom(job.order);

  if (job.kind === 'breed') kernel.graft(job.donor, CHILDREN);
  else kernel.settle();
  if ('effort' in job) kernel.anneal(job.effort, HOT, COLD);

  const { order, loss } = kernel.best;
  return {
    order: job.kind === 'stretch' ? order.map((node) => job.order[job.first + node]) : order,
    loss,
  };
}

/** Half of a varied population is built heaviest first, which suits very uneven weights. */
function found(kernel: Kernel, { weight }: Chain, varied: boolean, random: Random): void {
  if (!varied) kernel.startGreedily(0.5 + 0.4 * random.next(), 0, false);
  else if (random.next() < 0.5) kernel.startGreedily(random.next(), 0.5, random.next() < 0.3);
  else {
    const priority = weight.map((value) => value * (1 + random.next()));
    const order = Int32Array.from(weight.keys());
    order.subarray(1, -1).sort((a, b) => priority[b] - priority[a]);
    kernel.startByInsertion(order);
  }
}

function stretchOf(
  { weight, minutes, symmetric }: Chain,
  { order, first, last }: Job & { kind: 'stretch' },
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
