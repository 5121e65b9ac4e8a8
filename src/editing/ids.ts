/** Makes ids `stem1`, `stem2`, … that none of `rows` has, counting on from the highest in use. */
export function idMaker(stem: string, rows: Iterable<{ id: string }>): () => string {
  let highest = 0;
  const taken = new Set<string>();
  for (const { id } of rows) {
    taken.add(id);
    const tail = id.startsWith(stem) ? id.slice(stem.length) : '';
    if (/^\d{1,9}$/.test(tail)) highest = Math.max(highest, Number(tail));
  }
  return () => {
    do highest++;
    while (taken.has(stem + highest));
    return stem + highest;
  };
}

/** `wanted` if it is free, or else the first free one of `wanted 2`, `wanted 3`, … */
export function freeId(wanted: string, taken: ReadonlySet<string>): string {
  let id = wanted;
  for (let copy = 2; taken.has(id); copy++) id = `${wanted} ${copy}`;
  return id;
}
