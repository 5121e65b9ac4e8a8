/** A shorter key has no halves that tell it from others. */
const SHORTEST_FOR_SLIP = 4;

/** Values by key, found by the key itself or by a key with one typing slip. */
export class NameIndex<Value> {
  private readonly values = new Map<string, Value[]>();
  /** A slip leaves one half of a key whole, so each key is filed under both of its halves. */
  private halves?: Map<string, string[]>;

  add(key: string, value: Value): void {
    if (this.values.get(key)?.at(-1) !== value) file(this.values, key, value);
    this.halves = undefined;
  }

  exactly(key: string): Value[] {
    return this.values.get(key) ?? [];
  }

  withSlip(typed: string): Value[] {
    const halves = (this.halves ??= this.fileHalves());
    const keys = new Set<string>();
    for (let length = typed.length - 1; length <= typed.length + 1; length++) {
      for (const half of halvesOf(typed, length)) {
        for (const key of halves.get(half) ?? []) if (isOneSlip(typed, key)) keys.add(key);
      }
    }
    return [...keys].flatMap((key) => this.exactly(key));
  }

  keys(): Iterable<string> {
    return this.values.keys();
  }

  private fileHalves(): Map<string, string[]> {
    const halves = new Map<string, string[]>();
    for (const key of this.values.keys()) {
      if (key.length < SHORTEST_FOR_SLIP) continue;
      for (const half of halvesOf(key, key.length)) file(halves, half, key);
    }
    return halves;
  }
}

export function file<Value>(lists: Map<string, Value[]>, key: string, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** The middle belongs to neither half, so that two letters swapped there spoil only one. */
function halvesOf(text: string, keyLength: number): string[] {
  const half = (keyLength - 1) >> 1;
  return [`${keyLength}<${text.slice(0, half)}`, `${keyLength}>${text.slice(-half)}`];
}

const figuresOf = (text: string): string => text.replace(/\D/g, '');

/** One letter is added, lost or wrong, or two have changed places. A wrong figure is no slip. */
export function isOneSlip(a: string, b: string): boolean {
  if (a === b) return false;
  let start = 0;
  while (a[start] === b[start]) start++;
  let [endA, endB] = [a.length, b.length];
  while (endA > start && endB > start && a[endA - 1] === b[endB - 1]) {
    endA--;
    endB--;
  }
  const [lost, added] = [endA - start, endB - start];
  const swapped =
    lost === 2 && added === 2 && a[start] === b[start + 1] && a[start + 1] === b[start];
  return (swapped || Math.max(lost, added) === 1) && figuresOf(a) === figuresOf(b);
}
