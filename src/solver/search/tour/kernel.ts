import type { Wasm } from '../../wasm';
import type { Chain } from './chain';

/** An order of a chain's nodes, with its loss as the kernel reckons it. */
export interface Ordering {
  order: Int32Array;
  loss: number;
}

/** Work between looks at the clock: a few hundredths of a second. */
const SLICE = 200_000;

/** The kernel at work on a chain. Valid until the next one is made for the same instance. */
export class TourKernel {
  private readonly wasm: Wasm;
  private readonly size: number;
  private readonly workAtStart: number;

  constructor(
    chain: Chain,
    seed: number,
    private readonly deadline: number,
  ) {
    this.wasm = chain.wasm;
    this.size = chain.weight.length;
    this.workAtStart = Number(this.wasm.work.value);
    this.wasm.seed(seed);
  }

  get work(): number {
    return Number(this.wasm.work.value) - this.workAtStart;
  }

  /** The best since the last start. */
  get best(): Ordering {
    return { order: this.column('best').slice(), loss: this.wasm.bestLoss.value };
  }

  startFrom(order: Int32Array): void {
    this.column('order').set(order);
    this.wasm.begin();
  }

  startGreedily(bias: number, noise: number, jumps: boolean): void {
    this.wasm.construct(bias, noise, jumps);
    this.wasm.begin();
  }

  /** Starts by inserting nodes in the given order, each where it adds the least loss. */
  startByInsertion(order: Int32Array): void {
    this.column('order').set(order);
    this.wasm.reinsert();
    this.wasm.begin();
  }

  /** Descends to a local optimum. */
  settle(): void {
    this.wasm.wakeAll();
    while (!this.wasm.settle(SLICE) && Date.now() < this.deadline);
  }

  /** Heat is the worsening that is typically accepted, as a share of the loss per node. */
  anneal(effort: number, hot: number, cold: number): void {
    const lossPerNode = this.wasm.bestLoss.value / this.size;
    const steps = Math.max(8, Math.ceil(effort / SLICE));
    for (let step = 0; step < steps && this.size > 3 && Date.now() < this.deadline; step++) {
      this.wasm.anneal(effort / steps, lossPerNode * hot * (cold / hot) ** (step / (steps - 1)));
    }
  }

  /** Tries stretches of the mate in the order that it started from. */
  crossover(mate: Int32Array, children: number): void {
    this.column('mate').set(mate);
    this.wasm.crossover(children);
  }

  private column(name: 'order' | 'mate' | 'best'): Int32Array {
    return new Int32Array(this.wasm.memory.buffer, this.wasm[name].value, this.size);
  }
}
