import { last, near, NEIGHBOURS } from './chain';
import { wakeAt } from './descent';
import { Ints } from './memory';
import { exchange, SWAP } from './moves';
import { position } from './path';
import { below } from './random';

const LONGEST_SPAN = 30;
const STEPS_AWAY = 3;

const cuts = changetype<Ints>(memory.data(4 * 4));

/** A double bridge around a node, with its four cuts close along the route or close on the map. */
export function kick(node: i32): void {
  const isAlongRoute = below(2) === 0;
  const span = min(last, 4 + below(LONGEST_SPAN));
  const first = max(0, min(position[node] - below(span), last - span));
  for (let count = 0; count < 4; count++) {
    const cut = isAlongRoute ? first + below(span) : max(0, position[wander(node)] - below(2));
    wakeAt(cut);
    let slot = count;
    for (; slot > 0 && cuts[slot - 1] > cut; slot--) cuts[slot] = cuts[slot - 1];
    cuts[slot] = cut;
  }
  const a = cuts[0];
  const b = cuts[1];
  const c = cuts[2];
  const d = cuts[3];
  if (a < b && b < d) exchange(a, b, d, SWAP);
  if (b < c && c < d) exchange(a, a + c - b, a + d - b, SWAP);
}

function wander(node: i32): i32 {
  for (let step = 0; step < STEPS_AWAY; step++) {
    const next = near[node * NEIGHBOURS + below(NEIGHBOURS)];
    if (next > 0) node = next;
  }
  return node;
}
