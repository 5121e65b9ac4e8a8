import type { Problem } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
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
}

/** `heat` is the worsening that is typically accepted, in ordinary legs. */
export type Job =
  | { kind: 'repair'; order: 'random' | 'by priority' }
  | { kind: 'pack'; effort: number }
  | { kind: 'anneal'; heat: number; effort: number };

export interface FleetInput {
  problem: Shared<Problem>;
  fleet: PlainFleet;
  replica: Replica;
  job: Job;
  seed: number;
  deadline: number;
}

export interface FleetOutput {
  replica: Replica;
  best: Candidate | null;
  work: number;
}

/** Work between looks at the clock: about a hundredth of a second. */
const SLICE = 100_000;

const kernels = new WeakMap<Problem, FleetKernel>();

export const plainFleetTask = defineTask('search.plain-fleet', (input: FleetInput, context) => {
  const problem = context.read(input.problem);
  if (!kernels.has(problem)) kernels.set(problem, new FleetKernel(input.fleet, problem.travel));
  const kernel = kernels.get(problem)!;
  const before = kernel.work;
  const replica = perform(kernel, input);
  return { replica, best: kernel.best, work: kernel.work - before } satisfies FleetOutput;
});

function perform(kernel: FleetKernel, { replica, job, seed, deadline }: FleetInput): Replica {
  let { strictness } = replica;
  kernel.start(replica.routes, seed, job.kind === 'pack' ? 'km' : 'total');
  if (job.kind === 'pack') return pack(kernel, replica, job.effort, seed);
  if (job.kind === 'repair') kernel.repair(job.order);
  else {
    for (let left = job.effort; left > 0 && Date.now() < deadline; left -= SLICE)
      strictness = kernel.anneal(Math.min(SLICE, left), job.heat, strictness);
  }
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
