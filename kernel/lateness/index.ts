// The search of one route with due times. `src/solver/search/lateness/wasm.ts` gives the types of these.

export { seed } from '../random';
export { anneal, begin, best, bestKm, bestTotal } from './anneal';
export { define, kmTable, minutesTable, near, ramps } from './instance';
export { drawMove, makeMove, priceMove } from './moves';
export { order, total, work } from './path';
