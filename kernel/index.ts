// The solvers' inner loops, in AssemblyScript. `src/solver/wasm.ts` gives their types.

export { anneal, settle, wakeAll } from './anneal';
export { near, nodeWeight, useSites, useTable } from './chain';
export { construct } from './construct';
export { mate, crossover } from './crossover';
export { order, work } from './path';
export { seed } from './random';
export { begin, best, bestLoss } from './record';
export { reinsert } from './insert';
export { leastLegs, subsetLeast, subsetLosses, subsetMembers, subsetMinutes } from './least-legs';
