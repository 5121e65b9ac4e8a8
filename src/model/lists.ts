/** The least item by `value`; the earliest on a tie. There must be one. */
export function leastBy<Item>(items: Item[], value: (item: Item) => number): Item {
  const values = items.map(value);
  return items[values.indexOf(values.reduce((a, b) => Math.min(a, b)))];
}

export function sumOf(values: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum;
}

export function medianOf(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

/** A square table, row by row: `[from * size + to]`. The diagonal is 0. */
export function tabulate(size: number, value: (from: number, to: number) => number): Float64Array {
  const table = new Float64Array(size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) if (to !== from) table[from * size + to] = value(from, to);
  }
  return table;
}
