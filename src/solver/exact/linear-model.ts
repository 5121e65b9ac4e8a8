import type { ModelData } from 'highs';

export type Term = [variable: number, factor: number];

/** Collects a mixed integer programme to minimise. No variable is negative. */
export class LinearModel {
  private readonly costs: number[] = [];
  private readonly uppers: number[] = [];
  private readonly wholes: number[] = [];
  private readonly rowLower: number[] = [];
  private readonly rowUpper: number[] = [];
  private readonly starts = [0];
  private readonly indices: number[] = [];
  private readonly values: number[] = [];

  variable({ cost = 0, most = 1, whole = false }): number {
    this.uppers.push(most);
    this.wholes.push(whole ? 1 : 0);
    return this.costs.push(cost) - 1;
  }

  equal(terms: Term[], value: number): void {
    this.addRow(terms, value, value);
  }

  atMost(terms: Term[], value: number): void {
    this.addRow(terms, -Infinity, value);
  }

  /** The model for HiGHS, with its costs multiplied by `scale`. */
  toData(scale: number): ModelData {
    const { rowLower, rowUpper, starts, indices, values } = this;
    const shape = { numCols: this.costs.length, numRows: rowLower.length };
    return {
      ...shape,
      colCost: this.costs.map((cost) => cost * scale),
      colLower: new Float64Array(shape.numCols),
      colUpper: this.uppers,
      integrality: Int32Array.from(this.wholes),
      rowLower,
      rowUpper,
      matrix: { format: 'csr', ...shape, starts, indices, values },
    };
  }

  private addRow(terms: Term[], least: number, most: number): void {
    const merged = new Map<number, number>();
    for (const [variable, factor] of terms)
      merged.set(variable, (merged.get(variable) ?? 0) + factor);
    for (const [variable, factor] of merged) {
      this.indices.push(variable);
      this.values.push(factor);
    }
    this.starts.push(this.indices.length);
    this.rowLower.push(least);
    this.rowUpper.push(most);
  }
}
