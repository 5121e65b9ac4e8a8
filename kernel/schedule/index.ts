// The search of schedules. `src/solver/search/schedule/wasm.ts` gives the types of these.

export { allocate } from '../memory';
export { seed } from '../random';
export { work } from '../work';
export { anneal, beginBatch } from './anneal';
export { defineEdits } from './edit';
export {
  defineInstance,
  loadStop,
  loadVehicle,
  moveVehicle,
  placeStop,
  placeVehicle,
  priceStop,
  priceVehicle,
  timeStop,
  timeVehicle,
} from './instance';
export {
  bestList,
  bestTotal,
  definePlan,
  presentList,
  presentTotal,
  resume,
  writePresent,
} from './plan';
export { defineRecreation } from './recreate';
export { defineRoutes } from './route';
export { defineRuin } from './ruin';
export { defineStock } from './stock';
export { setClimate } from './climate';
