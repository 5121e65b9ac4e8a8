import { between, last, nodeWeight } from './chain';
import { Floats, MAX_NODES } from './memory';
import { order, spend } from './path';

/** The leg that ends at each position. */
const leg = changetype<Floats>(memory.data(MAX_NODES * 8));

/** Rebuilds `order` by taking its nodes in turn, and inserting each where it adds the least loss. */
export function reinsert(): void {
  let placed = nodeWeight[last];
  for (let count = 1; count < last; count++) {
    const node = order[count];
    const at = cheapestPlace(node, count, placed);
    for (let i = count; i > at; i--) {
      order[i] = order[i - 1];
      leg[i] = leg[i - 1];
    }
    order[at] = node;
    leg[at] = between(order[at - 1], node);
    if (at < count) leg[at + 1] = between(node, order[at + 1]);
    placed += nodeWeight[node];
  }
  spend((last * last) >> 5);
}

/** Positions 1 to `count - 1` are filled, with `waiting` weight in all. */
function cheapestPlace(node: i32, count: i32, waiting: f64): i32 {
  let clock = 0.0;
  let chosen = count;
  let least = Infinity;
  for (let i = 1; i <= count; i++) {
    const there = between(order[i - 1], node);
    const detour = i < count ? there + between(node, order[i]) - leg[i] : there;
    const price = nodeWeight[node] * (clock + there) + detour * waiting;
    if (price < least) {
      least = price;
      chosen = i;
    }
    clock += leg[i];
    waiting -= nodeWeight[order[i]];
  }
  return chosen;
}
