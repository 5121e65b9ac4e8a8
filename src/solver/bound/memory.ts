const MAX_LOOP = 30;
const MAX_REMEMBERED = 12;

/**
 * The ng-route rule. A path may come back to a stop only after passing one that does not remember
 * it. Each stop remembers a few others, and every one more doubles its states, so memory is added
 * only where paths are seen to loop.
 */
export class Memory {
  private readonly loops = new Map<string, { stops: number[]; count: number }>();

  constructor(readonly remembers: number[][]) {}

  /** The states of all stops together. */
  get width(): number {
    return this.remembers.reduce((sum, { length }) => sum + 2 ** length, 0);
  }

  observe(path: number[]): void {
    const lastAt = new Map<number, number>();
    for (const [i, stop] of path.entries()) {
      const before = lastAt.get(stop);
      lastAt.set(stop, i);
      if (before === undefined || i - before > MAX_LOOP) continue;
      const stops = path.slice(before, i);
      const key = stops.join();
      const loop = this.loops.get(key) ?? { stops, count: 0 };
      loop.count++;
      this.loops.set(key, loop);
    }
  }

  /** Forbids the observed loops that are commonest for their price. */
  grow(maxWidth: number): void {
    const loops = [...this.loops.values()].map(({ stops, count }) => ({
      stops,
      worth: count / this.statesToForbid(stops),
    }));
    this.loops.clear();
    let { width } = this;
    for (const { stops } of loops.sort((a, b) => b.worth - a.worth)) {
      const added = this.statesToForbid(stops);
      if (width + added > maxWidth) continue;
      width += added;
      for (const memory of this.lacking(stops)) memory.push(stops[0]);
    }
  }

  private statesToForbid(loop: number[]): number {
    return this.lacking(loop).reduce(
      (sum, { length }) => sum + (length < MAX_REMEMBERED ? 2 ** length : Infinity),
      0,
    );
  }

  private lacking([repeated, ...passed]: number[]): number[][] {
    return [...new Set(passed)]
      .filter((stop) => stop !== repeated)
      .map((stop) => this.remembers[stop])
      .filter((memory) => !memory.includes(repeated));
  }
}
