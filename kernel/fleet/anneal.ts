import { copy, Ints } from '../memory';
import { below } from '../random';
import { absentCount } from './absent';
import { measureLegs, setHeatAt, setStrictness } from './acceptance';
import { randomNeighbour } from './exchanges';
import { changeFleet, changesFleet } from './fleet-changes';
import { MAX_PLACES } from './instance';
import { FORBIDDEN, priceOverload } from './overload';
import { active, activeCount, listActive, limitVehicles } from './plan';
import { overloadedCount, readPresent, takeStock } from './record';
import { refit } from './refit';
import { exchangeSegments, ruinAndRecreate } from './steps';
import { spend, work } from '../work';

/** Steps between changes of the price of overload. */
const BATCH = 100;
/** A batch's steps are among this many successive stops, whose rows then stay in the cache. */
const FOCUS = 256;
/** Exchanges of segments that are tried after each step. */
const EXCHANGES = 5;
/** Strictness adapts, by at most this share in a batch, so that this many routes are overloaded. */
const ADAPTATION = 0.01;
const MEAN_OVERLOADED = 0.3;
const LEAST_STRICTNESS = 0.01;
const MOST_STRICTNESS = 1e6;

/** The stops around which steps are taken. */
export const seeds = changetype<Ints>(memory.data(MAX_PLACES * 4));
let seedCount = 0;

/** Until the next `resume`, steps are taken only around the stops that the host wrote to `seeds`. */
export function narrowSeeds(count: i32): void {
  seedCount = count;
}

/** Takes up the routes that the host wrote. */
export function resume(vehicles: i32, isPart: bool): void {
  limitVehicles(vehicles);
  readPresent();
  listActive(isPart);
  copy(seeds, active, activeCount);
  seedCount = activeCount;
  takeStock();
  measureLegs();
}

/** Anneals at one heat. `strictness` adapts, and is returned. */
export function anneal(effort: f64, heat: f64, strictness: f64): f64 {
  const end = work + <i64>effort;
  while (work < end && activeCount > 0) {
    const servesAll = absentCount === 0;
    if (servesAll) setStrictness(strictness);
    else priceOverload(FORBIDDEN);
    const overloaded = annealBatch(heat, servesAll);
    strictness *= Math.exp(ADAPTATION * min(1, overloaded / MEAN_OVERLOADED - 1));
    strictness = min(MOST_STRICTNESS, max(LEAST_STRICTNESS, strictness));
  }
  return strictness;
}

/** Returns the mean number of overloaded routes. */
export function annealBatch(heat: f64, servesAll: bool): f64 {
  const focus = below(seedCount);
  let overloaded = 0;
  for (let step = 0; step < BATCH; step++) {
    const seed = seeds[(focus + below(FOCUS)) % seedCount];
    setHeatAt(seed, heat);
    if (!servesAll) refit(seed, false);
    else if (changesFleet()) changeFleet(seed);
    else ruinAndRecreate(seed);
    for (let i = 0; i < EXCHANGES; i++) exchangeSegments(randomNeighbour(seed));
    overloaded += overloadedCount;
    spend(80);
  }
  return <f64>overloaded / BATCH;
}
