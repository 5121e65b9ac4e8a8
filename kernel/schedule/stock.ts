import { allocate, Floats } from '../memory';
import { excessOf } from './excess';
import { placeCount, stopCount, stops } from './instance';

// The stock of each limited good at each depot, in ordinary calls. It is kept only where there are
// several depots, since no change here alters what is delivered in all.

export let goodCount = 0;
export let stockCount = 0;
let limits = changetype<Floats>(0);
/** Money for each unit that is overdrawn. */
export let stockPrices = changetype<Floats>(0);
/** By the plan as it is, and as it was last kept. */
let drawn = changetype<Floats>(0);
let keptDrawn = changetype<Floats>(0);

export function defineStock(goods: i32, stock: Floats, prices: Floats): void {
  goodCount = goods;
  stockCount = goods * (placeCount - stopCount);
  limits = stock;
  stockPrices = prices;
  drawn = changetype<Floats>(allocate(stockCount * 8));
  keptDrawn = changetype<Floats>(allocate(stockCount * 8));
}

/** A negative share is put back. */
// @inline
export function draw(depot: i32, stop: i32, share: f64): void {
  const first = (depot - stopCount) * goodCount;
  for (let g = 0; g < goodCount; g++) drawn[first + g] += share * stops[stop].demand[g];
}

/** What `draw` would add to the price. */
export function priceOfDrawing(depot: i32, stop: i32, share: f64): f64 {
  const first = (depot - stopCount) * goodCount;
  let price: f64 = 0;
  for (let g = 0; g < goodCount; g++) {
    const over = drawn[first + g] - limits[first + g];
    const added = excessOf(over + share * stops[stop].demand[g]) - excessOf(over);
    price += stockPrices[first + g] * added;
  }
  return price;
}

/** The greatest share of a stop that a depot has the stock for. */
export function shareInStock(depot: i32, stop: i32): f64 {
  const first = (depot - stopCount) * goodCount;
  let share: f64 = 1;
  for (let g = 0; g < goodCount; g++) {
    const demand = stops[stop].demand[g];
    if (demand > 0) share = min(share, (limits[first + g] - drawn[first + g]) / demand);
  }
  return share;
}

// @inline
export function isOverdrawn(index: i32): bool {
  return drawn[index] > limits[index];
}

export function priceOfStock(): f64 {
  let price: f64 = 0;
  for (let i = 0; i < stockCount; i++) price += stockPrices[i] * excessOf(drawn[i] - limits[i]);
  return price;
}

export function clearStock(): void {
  for (let i = 0; i < stockCount; i++) drawn[i] = 0;
}

export function keepStock(): void {
  for (let i = 0; i < stockCount; i++) keptDrawn[i] = drawn[i];
}

export function undoStock(): void {
  for (let i = 0; i < stockCount; i++) drawn[i] = keptDrawn[i];
}
