import type { Permutation } from './instance';

export interface Scored {
  order: Permutation;
  loss: number;
}

/** The best few routes seen, best first. Of routes with one loss, only the first is kept. */
export class Elite {
  readonly members: Scored[] = [];

  constructor(private readonly capacity: number) {}

  get best(): Scored {
    return this.members[0];
  }

  /** Copies `order` if it earns a place. */
  offer(order: Permutation, loss: number): void {
    const { members } = this;
    let rank = members.length;
    while (rank > 0 && loss < members[rank - 1].loss) rank--;
    if (rank === this.capacity || (rank > 0 && loss === members[rank - 1].loss)) return;

    if (members.length < this.capacity) members.push({ order: order.slice(), loss });
    const member = members[members.length - 1];
    for (let i = members.length - 1; i > rank; i--) members[i] = members[i - 1];
    member.order.set(order);
    member.loss = loss;
    members[rank] = member;
  }
}
