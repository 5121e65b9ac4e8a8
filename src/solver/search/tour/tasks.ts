import type { Problem } from '../../../model/problem';
import { defineTask, type Shared, type TaskContext } from '../../../workers/task';
import { Random } from '../../random';
import { tabledChain, type Chain } from './chain';
import { Kernel, type Tour } from './kernel';
import type { PlainRoute } from './plain-route';
import { chainOf } from './route-chain';

/** One piece of work on one order. */
export type Job = { seed: number } & (
  | { kind: 'found'; order?: Int32Array }
  | { kind: 'breed'; order: Int32Array; donor: Int32Array }
  | { kind: 'anneal'; order: Int32Array; effort: number; hot: number; cold: number }
  /** `order` is a stretch of the route, and `following` the weight from its last node on. */
  | { kind: 'stretch'; order: Int32Array; following: number; effort: number }
);

export interface Batch {
  problem: Shared<Problem>;
  route: Shared<PlainRoute>;
  jobs: Job[];
  deadline: number;
}

const CHILDREN = 10;

const chains = new WeakMap<PlainRoute, Chain>();

function chainFor({ problem, route }: Batch, context: TaskContext<never>): Chain {
  const key = context.read(route);
  if (!chains.has(key)) chains.set(key, chainOf(context.read(problem), key));
  return chains.get(key)!;
}

/** Does the jobs in turn. At the deadline it answers with those that are done, at least one. */
export const tourTask = defineTask('search.tour', (batch: Batch, context) => {
  const chain = chainFor(batch, context);
  const tours: Tour[] = [];
  let work = 0;
  for (const job of batch.jobs) {
    const kernel = new Kernel(
      job.kind === 'stretch' ? stretchOf(chain, job.order, job.following) : chain,
      job.seed,
      batch.deadline,
    );
    tours.push(perform(kernel, job));
    work += kernel.work;
    if (Date.now() >= batch.deadline) break;
  }
  return { tours, work };
});

function perform(kernel: Kernel, job: Job): Tour {
  if (job.kind === 'stretch') {
    kernel.startFrom(job.order.map((_, node) => node));
    kernel.settle();
    kernel.anneal(job.effort, 0.1, 0.01);
    const { order, loss } = kernel.best;
    return { order: order.map((node) => job.order[node]), loss };
  }
  if (job.order) kernel.startFrom(job.order);
  else {
    const random = new Random(job.seed);
    kernel.startGreedily(0.7 * random.next(), 0.5, random.next() < 0.3);
  }
  if (job.kind === 'found') kernel.settle();
  else if (job.kind === 'breed') kernel.graft(job.donor, CHILDREN);
  else kernel.anneal(job.effort, job.hot, job.cold);
  return kernel.best;
}

function stretchOf(
  { weight, minutes, symmetric }: Chain,
  nodes: Int32Array,
  following: number,
): Chain {
  const weights = Float64Array.from(nodes, (node) => weight[node]);
  weights[0] = 0;
  weights[nodes.length - 1] = following;
  return tabledChain({
    weight: weights,
    minutes: (from, to) => minutes(nodes[from], nodes[to]),
    symmetric,
  });
}
