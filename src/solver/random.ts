/** A small seeded generator (sfc32). The same seed gives the same numbers everywhere. */
export class Random {
  // In a typed array, so that 32-bit values are never boxed.
  private readonly state = Int32Array.of(0x9e3779b9, 0x243f6a88, 0xb7e15162, 1);

  /** Further numbers, such as a worker's and a round's, select independent streams. */
  constructor(...seeds: number[]) {
    for (const seed of seeds) {
      this.state[0] ^= seed;
      this.state[1] ^= seed / 2 ** 32;
      for (let i = 0; i < 12; i++) this.next();
    }
  }

  /** Uniform in [0, 1). */
  next(): number {
    const { state } = this;
    const sum = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + sum;
    return (sum >>> 0) / 2 ** 32;
  }

  /** A whole number in [0, bound). */
  below(bound: number): number {
    return (this.next() * bound) | 0;
  }

  shuffle<List extends { length: number; [index: number]: unknown }>(
    list: List,
    length = list.length,
  ): List {
    for (let i = length - 1; i > 0; i--) {
      const j = this.below(i + 1);
      const held = list[i];
      list[i] = list[j];
      list[j] = held;
    }
    return list;
  }
}
