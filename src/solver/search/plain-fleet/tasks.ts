import type { Problem } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import { Random } from '../../random';
import { exchangeRoutes } from './crossover';
import type { PlainFleet, RouteList } from './fleet';
import { FleetKernel, type Candidate } from './kernel';

/** One run of the search, between two tasks. */
export interface Replica {
  /** They may be overloaded. */
  routes: RouteList;
  /** The price of overloading by a mean stop's demand, in ordinary legs. */
  strictness: number;
  /** Only while packing: for how many steps each stop has been left out. */
  absences?: Float64Array;
  /** Only for a child, which takes some of these routes before it is raised. */
  mate?: RouteList;
}

/** `heat` is the worsening that is typically accepted, in ordinary legs. */
export type Job =
  | { kind: 'repair'; order: 'random' | 'by priority' }
  | { kind: 'pack'; effort: number }
  | { kind: 'anneal'; heat: number; effort: number }
  /** A whole short cooling, with `workEach` for each stop that is new to its route. */
  | { kind: 'raise'; hot: number; cold: number; workEach: number };

export interface FleetInput {
  problem: Shared<Problem>;
  fleet: PlainFleet;
  replica: Replica;
  job: Job;
  seed: number;
  deadline: number;
}

/** A replica after a job, and the best plan that it passed. */
export interface Yield {
  replica: Replica;
  best: Candidate | null;
}

/** Work between looks at the clock: about a hundredth of a second. */
const SLICE = 100_000;

/** How hot a plan should start cannot be told beforehand, so each is up to this many times hotter or colder. */
const HEAT_SPREAD = 2.5;
const HEAT_STEPS = 16;
const FEWEST_RAISED = 15;
/** A plan that ends overloaded gets this share of work more, at this many times the strictness. */
const UNLOADING = { share: 0.125, strictness: 10 };

const kernels = new WeakMap<Problem, FleetKernel>();

export const plainFleetTask = defineTask('search.plain-fleet', (input: FleetInput, context) => {
  const problem = context.read(input.problem);
  if (!kernels.has(problem)) kernels.set(problem, new FleetKernel(input.fleet, problem.travel));
  const kernel = kernels.get(problem)!;
  const before = kernel.work;
  const { job } = input;
  const replica = job.kind === 'raise' ? raise(kernel, input, job) : perform(kernel, input);
  return { replica, best: kernel.best, work: kernel.work - before };
});

function perform(kernel: FleetKernel, { replica, job, seed, deadline }: FleetInput): Replica {
  let { strictness } = replica;
  kernel.start(replica.routes, seed, job.kind === 'pack' ? 'km' : 'total');
  if (job.kind === 'pack') return pack(kernel, replica, job.effort, seed);
  if (job.kind === 'repair') kernel.repair(job.order);
  if (job.kind === 'anneal') {
    for (let left = job.effort; left > 0 && Date.now() < deadline; left -= SLICE)
      strictness = kernel.anneal(Math.min(SLICE, left), job.heat, strictness);
  }
  return { routes: kernel.present, strictness };
}

function raise(kernel: FleetKernel, input: FleetInput, job: Job & { kind: 'raise' }): Replica {
  const { fleet, replica, seed, deadline } = input;
  const random = new Random(seed);
  const child = replica.mate && exchangeRoutes(fleet, replica.routes, replica.mate, random);
  let { strictness } = replica;
  kernel.start(child?.routes ?? replica.routes, seed, 'total');
  kernel.complete(strictness);
  if (child?.changed.length) kernel.narrowTo(child.changed);

  const effort = job.workEach * Math.max(FEWEST_RAISED, (child?.changed ?? fleet.stops).length);
  const hot = job.hot * HEAT_SPREAD ** (2 * random.next() - 1);
  const end = kernel.work + effort;
  while (kernel.work < end && Date.now() < deadline) {
    const heat = job.cold * (hot / job.cold) ** ((end - kernel.work) / effort);
    strictness = kernel.anneal(Math.min(SLICE, effort / HEAT_STEPS), heat, strictness);
  }
  if (kernel.isOverloaded)
    kernel.anneal(UNLOADING.share * effort, job.cold, UNLOADING.strictness * strictness);
  return { routes: kernel.present, strictness };
}

function pack(kernel: FleetKernel, replica: Replica, effort: number, seed: number): Replica {
  kernel.absences.fill(0).set(replica.absences ?? []);
  kernel.pack(effort / 2);
  const routes = kernel.present;
  kernel.squeeze(effort / 2);
  // So that the best has its true total.
  kernel.start(kernel.best!.routes, seed, 'total');
  return { ...replica, routes, absences: kernel.absences.slice() };
}
