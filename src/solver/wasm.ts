import { KERNEL_BASE64 } from './kernel-bytes';

type Column =
  | 'near'
  | 'nodeWeight'
  | 'order'
  | 'mate'
  | 'best'
  | `subset${'Minutes' | 'Members' | 'Losses' | 'Least'}`;

/** What kernel/index.ts exports. The global that names a column holds its address. */
export interface Wasm extends Record<Column | 'bestLoss' | 'work', WebAssembly.Global> {
  memory: WebAssembly.Memory;
  useTable(size: number, symmetric: boolean): number;
  useSites(size: number, freeFirst: boolean, freeLast: boolean): number;
  seed(value: number): void;
  construct(bias: number, noise: number, jumps: boolean): void;
  reinsert(): void;
  begin(): void;
  wakeAll(): void;
  settle(effort: number): number;
  anneal(effort: number, temperature: number): void;
  crossover(children: number): void;
  leastLegs(size: number, count: number, weight: number): void;
}

let compiled: WebAssembly.Module | undefined;
let scratch: Wasm | undefined;

/** An instance's memory can move, so a view of it must not outlive a task's step. */
export function newWasm(): Wasm {
  compiled ??= compile(KERNEL_BASE64);
  return new WebAssembly.Instance(compiled).exports as unknown as Wasm;
}

/** The thread's instance for work that leaves nothing behind. */
export function wasm(): Wasm {
  return (scratch ??= newWasm());
}

export function compile(base64: string): WebAssembly.Module {
  return new WebAssembly.Module(Buffer.from(base64, 'base64'));
}
