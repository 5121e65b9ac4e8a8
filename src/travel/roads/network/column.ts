type Typed = Int32Array | Float32Array | Float64Array;

const GROWTH = 1.5;

/** A typed array that grows as it is filled. */
export class Column<Values extends Typed> {
  length = 0;
  private store: Values;

  constructor(private readonly Type: new (length: number) => Values) {
    this.store = new Type(1024);
  }

  push(value: number): void {
    if (this.length === this.store.length) {
      const full = this.store;
      this.store = new this.Type(Math.ceil(GROWTH * full.length));
      this.store.set(full);
    }
    this.store[this.length++] = value;
  }

  get values(): Values {
    return this.store.subarray(0, this.length) as Values;
  }
}

/** Numbers values in the order in which they first come. */
export class Dictionary<Value> {
  readonly values: Value[] = [];
  private readonly indices = new Map<string, number>();

  indexOf(value: Value): number {
    const key = typeof value === 'string' ? value : JSON.stringify(value);
    if (!this.indices.has(key)) this.indices.set(key, this.values.push(value) - 1);
    return this.indices.get(key)!;
  }
}
