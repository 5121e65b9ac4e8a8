import type { Problem } from '../../../model/problem';
import { defineTask, type Shared } from '../../../workers/task';
import type { PlainFleet } from '../plain-fleet/fleet';
import { loadRoute } from './load';
import type { LatenessWasm } from './wasm';

/** One annealing run, between two tasks. */
export interface Replica {
  order: Int32Array;
  temperature: number;
}

export interface LatenessInput {
  problem: Shared<Problem>;
  fleet: PlainFleet;
  replica: Replica;
  /** The share of all moves that is to be accepted for the worse. */
  uphillShare: number;
  /** The lengthening that is typically accepted between equal totals, in mean legs. */
  kmHeat: number;
  effort: number;
  seed: number;
}

export interface LatenessOutput {
  replica: Replica;
  /** The total lacks a constant. */
  best: { order: Int32Array; total: number; km: number };
}

/** The kernel's own units of work in one of the budget's. */
const KERNEL_WORK = 55;

const kernels = new WeakMap<Problem, LatenessWasm>();

export const latenessTask = defineTask(
  'search.lateness',
  (input: LatenessInput, context): LatenessOutput => {
    const { replica, effort, uphillShare, kmHeat } = input;
    const problem = context.read(input.problem);
    if (!kernels.has(problem)) kernels.set(problem, loadRoute(problem, input.fleet));
    const wasm = kernels.get(problem)!;
    const column = (name: 'order' | 'best'): Int32Array =>
      new Int32Array(wasm.memory.buffer, wasm[name].value, replica.order.length);

    column('order').set(replica.order);
    wasm.seed(input.seed);
    wasm.begin();
    const temperature = wasm.anneal(effort * KERNEL_WORK, replica.temperature, uphillShare, kmHeat);
    return {
      replica: { order: column('order').slice(), temperature },
      best: { order: column('best').slice(), total: wasm.bestTotal.value, km: wasm.bestKm.value },
    };
  },
);
