import type { Scored } from './elite';
import type { Trial } from './heuristic';
import { lossOfOrder, type Permutation } from './instance';
import { swapStops } from './swap-route';

/** The operators that the genetic algorithm and the swarm have in common. */
export class Breeder {
  private readonly taken: Uint8Array;

  constructor(private readonly trial: Trial) {
    this.taken = new Uint8Array(trial.instance.stopCount);
  }

  /** The trial's starts, made up to `size` with random routes. */
  populate(size: number): Scored[] {
    const { starts, random } = this.trial;
    return Array.from({ length: size }, (_, i) => {
      const order = i < starts.length ? starts[i].slice() : random.shuffle(starts[0].slice());
      const member = { order, loss: 0 };
      this.assess(member);
      return member;
    });
  }

  /** Order crossover: a random stretch of `donor` stays in place, amid the rest in `other`'s order. */
  cross(donor: Permutation, other: Permutation, child: Permutation): void {
    const { taken } = this;
    const one = this.trial.random.below(child.length);
    const two = this.trial.random.below(child.length);
    const from = Math.min(one, two);
    const to = Math.max(one, two);
    taken.fill(0);
    for (let i = from; i <= to; i++) {
      child[i] = donor[i];
      taken[donor[i]] = 1;
    }
    for (let i = 0, slot = 0; i < other.length; i++) {
      if (taken[other[i]]) continue;
      if (slot === from) slot = to + 1;
      child[slot++] = other[i];
    }
  }

  /** Swaps two different stops. */
  mutate(order: Permutation): void {
    const { random } = this.trial;
    const i = random.below(order.length);
    swapStops(order, i, (i + 1 + random.below(order.length - 1)) % order.length);
  }

  /** Brings a member's loss up to date, and offers it to the elite. */
  assess(member: Scored): void {
    member.loss = lossOfOrder(this.trial.instance, member.order);
    this.trial.elite.offer(member.order, member.loss);
  }
}
