/** Hands out `wanted`, or `wanted 2`, `wanted 3`, … without counting up from 2 each time. */
export function idKeeper(taken: Set<string>): (wanted: string) => string {
  const copies = new Map<string, number>();
  return (wanted) => {
    let [id, copy] = [wanted, copies.get(wanted) ?? 1];
    while (taken.has(id)) id = `${wanted} ${++copy}`;
    copies.set(wanted, copy);
    taken.add(id);
    return id;
  };
}
