/** The few least costly of the items offered to it, least first. On a tie the earlier stays. */
export class Shortlist {
  readonly items: number[] = [];
  private readonly costs: number[] = [];

  constructor(private readonly length: number) {}

  get isFull(): boolean {
    return this.items.length === this.length;
  }

  /** The cost that an item must be below to get on a full list. */
  get limit(): number {
    return this.isFull ? this.costs[this.length - 1] : Infinity;
  }

  wants(cost: number): boolean {
    return !this.isFull || cost < this.limit;
  }

  /** Only for a cost that it `wants`. */
  add(item: number, cost: number): void {
    const { items, costs } = this;
    let slot = Math.min(items.length, this.length - 1);
    for (; slot > 0 && costs[slot - 1] > cost; slot--) {
      items[slot] = items[slot - 1];
      costs[slot] = costs[slot - 1];
    }
    items[slot] = item;
    costs[slot] = cost;
  }
}
