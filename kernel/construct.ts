import { between, last, nodeWeight } from './chain';
import { Floats, MAX_NODES } from './memory';
import { order, spend } from './path';
import { below, uniform } from './random';

/** Of the heaviest weight, so that a node of weight 0 has some appeal. */
const LEAST_SHARE = 1e-9;

const reluctance = changetype<Floats>(memory.data(MAX_NODES * 8));

/**
 * Writes a greedy order: always on to the least time ÷ weight^`bias`, with each node's appeal
 * varied by up to `noise`. With `jumps`, it starts anywhere.
 */
export function construct(bias: f64, noise: f64, jumps: bool): void {
  let heaviest = f64.MIN_NORMAL_VALUE;
  for (let node = 1; node < last; node++) heaviest = max(heaviest, nodeWeight[node]);
  for (let node = 0; node <= last; node++) {
    order[node] = node;
    reluctance[node] =
      (1 + noise * uniform()) / Math.pow(nodeWeight[node] / heaviest + LEAST_SHARE, bias);
  }
  for (let i = 1; i < last; i++) {
    const next = i === 1 && jumps ? 1 + below(last - 1) : mostAppealing(i);
    const node = order[next];
    order[next] = order[i];
    order[i] = node;
  }
  spend((last * last) >> 6);
}

function mostAppealing(from: i32): i32 {
  const at = order[from - 1];
  let chosen = from;
  let least = Infinity;
  for (let i = from; i < last; i++) {
    const price = between(at, order[i]) * reluctance[order[i]];
    if (price >= least) continue;
    least = price;
    chosen = i;
  }
  return chosen;
}
