import { between, last, near, NEIGHBOURS, nodeWeight } from './chain';
import { bestChange, choose } from './choice';
import { SWAP } from './moves';
import { order, position, spend, time, weight } from './path';

/** Or-opt for one node: tries the node at `i` on either side of each neighbour, and at the end of the route. */
export function tryRelocations(i: i32): void {
  const node = order[i];
  const own = nodeWeight[node];
  const all = weight[last];
  const shortcut = between(order[i - 1], order[i + 1]) - (time[i + 1] - time[i - 1]);
  const removal = shortcut * (all - weight[i]) - own * time[i];
  for (let k = -1; k < 2 * NEIGHBOURS; k++) {
    const neighbour = k < 0 ? last : near[node * NEIGHBOURS + (k >> 1)];
    if (neighbour < 0) break;
    const cut = position[neighbour] - (k & 1);
    if (<u32>(i - cut) <= 1) continue;
    const arrival = time[cut] + between(order[cut], node);
    const detour = arrival + between(node, order[cut + 1]) - time[cut + 1];
    const change =
      removal + own * (arrival + (cut > i ? shortcut : -detour)) + detour * (all - weight[cut]);
    if (change >= bestChange) continue;
    if (cut > i) choose(change, i - 1, i, cut, SWAP);
    else choose(change, cut, i - 1, i, SWAP);
  }
  spend(NEIGHBOURS >> 1);
}
