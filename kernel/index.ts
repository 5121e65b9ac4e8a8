// The inner loop of the one-vehicle search, in AssemblyScript. `src/solver/search/tour/kernel.ts`
// is its only caller.

export { anneal, settle, wakeAll } from './anneal';
export { near, nodeWeight, useSites, useTable } from './chain';
export { construct } from './construct';
export { donor, graft } from './graft';
export { order, work } from './path';
export { seed } from './random';
export { begin, best, bestLoss } from './record';
export { reinsert } from './insert';
