import { LATENESS_KERNEL_BASE64 } from '../../kernel-bytes';
import { compile } from '../../wasm';

/** As in kernel/lateness/instance.ts. */
export const MAX_RAMPS = 4;
export const NEIGHBOURS = 10;

type Column = 'minutesTable' | 'kmTable' | 'ramps' | 'near' | 'order' | 'best';

/** What kernel/lateness/index.ts exports. The global that names a column holds its address. */
export interface LatenessWasm extends Record<
  Column | 'bestTotal' | 'bestKm' | 'work',
  WebAssembly.Global
> {
  memory: WebAssembly.Memory;
  define(nodes: number, rampsEach: number, perKm: number): void;
  seed(value: number): void;
  begin(): void;
  anneal(effort: number, temperature: number, uphillShare: number, kmHeat: number): number;
  drawMove(): number;
  priceMove(): number;
  makeMove(): void;
  total(): number;
}

let compiled: WebAssembly.Module | undefined;

export function newLatenessWasm(): LatenessWasm {
  compiled ??= compile(LATENESS_KERNEL_BASE64);
  return new WebAssembly.Instance(compiled).exports as unknown as LatenessWasm;
}
