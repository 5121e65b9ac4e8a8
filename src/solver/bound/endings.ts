import { NONE } from '../../model/problem';

/** Ends of routes, all of one length: the cheapest for each set of stops and first stop among them. */
export class Endings {
  count = 0;
  stop = new Int32Array(16);
  /** The ending, one stop shorter, that follows. */
  parent = new Int32Array(16);
  loss = new Float64Array(16);
  /** `words` of bits for each ending. */
  private sets: Int32Array;
  private readonly words: number;
  /** An open-addressed hash table of endings, never more than half full. */
  private buckets = new Int32Array(32).fill(NONE);

  constructor(size: number) {
    this.words = Math.ceil(size / 32);
    this.sets = new Int32Array(16 * this.words);
  }

  /** The one ending that has no stops. */
  static empty(size: number): Endings {
    const endings = new Endings(size);
    endings.stop[endings.count++] = NONE;
    return endings;
  }

  has(ending: number, stop: number): boolean {
    return (this.sets[ending * this.words + (stop >> 5)] & (1 << stop)) !== 0;
  }

  /** Puts a stop before a shorter ending, and keeps the result unless a cheaper one is known. */
  offer(shorter: Endings, parent: number, stop: number, loss: number): void {
    if (this.count === this.stop.length) this.enlarge();
    const { words, sets, count } = this;
    for (let i = 0; i < words; i++) sets[count * words + i] = shorter.sets[parent * words + i];
    sets[count * words + (stop >> 5)] |= 1 << stop;
    this.stop[count] = stop;

    const bucket = this.bucketOf(count);
    if (this.buckets[bucket] === NONE) this.buckets[bucket] = this.count++;
    else if (this.loss[this.buckets[bucket]] <= loss) return;
    this.loss[this.buckets[bucket]] = loss;
    this.parent[this.buckets[bucket]] = parent;
  }

  /** The bucket that holds an ending like this one, or else the free one where it belongs. */
  private bucketOf(ending: number): number {
    const { words, sets, buckets } = this;
    let hash = Math.imul(this.stop[ending] + 1, 0x85ebca6b);
    for (let i = 0; i < words; i++) {
      hash = Math.imul(hash ^ sets[ending * words + i], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (; ; hash++) {
      const bucket = hash & (buckets.length - 1);
      if (buckets[bucket] === NONE || this.areAlike(buckets[bucket], ending)) return bucket;
    }
  }

  private areAlike(a: number, b: number): boolean {
    const { words, sets } = this;
    for (let i = 0; i < words; i++) if (sets[a * words + i] !== sets[b * words + i]) return false;
    return this.stop[a] === this.stop[b];
  }

  private enlarge(): void {
    this.stop = doubled(this.stop, Int32Array);
    this.parent = doubled(this.parent, Int32Array);
    this.loss = doubled(this.loss, Float64Array);
    this.sets = doubled(this.sets, Int32Array);
    this.buckets = new Int32Array(2 * this.buckets.length).fill(NONE);
    for (let ending = 0; ending < this.count; ending++)
      this.buckets[this.bucketOf(ending)] = ending;
  }
}

function doubled<List extends Int32Array | Float64Array>(
  list: List,
  Kind: new (length: number) => List,
): List {
  const larger = new Kind(2 * list.length);
  larger.set(list);
  return larger;
}
