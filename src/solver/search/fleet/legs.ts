import { NONE } from '../../../model/problem';
import { costOf, isSymmetric, type Cost, type TravelTable } from '../../../model/travel-table';

/** Up to this many places a table takes at most 32 MB, and is quicker than measuring. */
export const MAX_TABLED = 2_000;

/** The travel costs of one kind of vehicle, made quick to look up. */
export class LegTable {
  readonly isSymmetric: boolean;
  /** Whether the costs are km, and not minutes. */
  readonly isInKm: boolean;
  private readonly measure: Cost;
  // Double precision, because these times are compared with deadlines.
  private readonly costs: Float64Array | null = null;

  constructor(
    table: TravelTable,
    private readonly size: number,
  ) {
    this.measure = costOf(table);
    this.isSymmetric = isSymmetric(table);
    this.isInKm = table.kind !== 'matrix';
    if (table.kind === 'matrix') this.costs = table.minutes;
    else if (size <= MAX_TABLED)
      this.costs = new Float64Array(size * size).map((_, i) =>
        this.measure((i / size) | 0, i % size),
      );
  }

  /** 0 from a free start, and to the end of a route that does not return. */
  cost(from: number, to: number): number {
    if (from === NONE || to === NONE) return 0;
    const { costs } = this;
    return costs === null ? this.measure(from, to) : costs[from * this.size + to];
  }
}
