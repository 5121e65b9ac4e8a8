// The search of plain fleets. `src/solver/search/plain-fleet/wasm.ts` gives the types of these.

export { seed } from '../random';
export { absences } from './absent';
export { anneal, narrowSeeds, resume, seeds } from './anneal';
export { pack, squeeze } from './pack';
export {
  allocateTable,
  defineStops,
  defineTypes,
  demand,
  dueBy,
  expiresAt,
  limitType,
  near,
  opensAt,
  placeType,
  priceTime,
  priceType,
  priority,
  service,
  useTables,
  weight,
} from './instance';
export { defineVehicles } from './plan';
export { probeExchange, probeInsertion } from './probe';
export { bestList, bestRank, overloadedCount, presentList, writePresent } from './record';
export { complete, repair } from './repair';
export { allocateSums } from './segments';
export { work } from '../work';
