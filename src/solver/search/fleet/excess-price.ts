/** Where the steering of the price has got to. */
export interface ExcessPrice {
  /** Money for each unit of excess. */
  value: number;
  /** For how many batches of steps the plan has seldom been free of excess. */
  strainedFor: number;
}

/** In prices of an ordinary leg, and in temperatures. */
const FIRST = 10;
const LEAST = 0.5;
const FALL = 0.9;
/** The rise in one batch grows with each strained one, by this over the number of stops. */
const RISE = { growth: 0.4, most: 0.1 };
/**
 * The share of plans that should be free of excess is this over the number of stops. A large plan
 * has some nearly always, and a price high enough to prevent that would freeze it.
 */
const FREE = { scale: 4, most: 0.3 };

/** The factor by which the price would rise over a whole phase that passed no plan free of excess. */
const URGE = 3_000;

export function firstPrice(legPrice: number): ExcessPrice {
  return { value: FIRST * legPrice, strainedFor: 0 };
}

/** After a batch of steps, of which the share `free` ended without excess. */
export function steered(
  price: ExcessPrice,
  batch: { free: number; temperature: number; stops: number },
): ExcessPrice {
  const { free, temperature, stops } = batch;
  const strainedFor = free < Math.min(FREE.most, FREE.scale / stops) ? price.strainedFor + 1 : 0;
  const rise = Math.min(RISE.most, (RISE.growth * strainedFor) / stops);
  const value = price.value * (strainedFor > 0 ? 1 + rise : FALL);
  return { value: Math.min(1e200, Math.max(value, LEAST * temperature, 1e-200)), strainedFor };
}

/** After a share of the phase with no plan free of excess. This holds however few batches the budget allows. */
export function urged(price: ExcessPrice, share: number): ExcessPrice {
  return { ...price, value: price.value * URGE ** share };
}
