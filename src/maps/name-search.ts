import { fold } from '../model/text';

export interface Searchable<Value> {
  /** Each as `fold` gives it. */
  names: string[];
  /** Decides between equally good matches. */
  importance: number;
  value: Value;
}

/** Whole names first, then names and words that begin with the query, then any that hold it. */
export function searchNames<Value>(
  entries: Searchable<Value>[],
  query: string,
  limit: number,
): Value[] {
  const wanted = fold(query);
  if (wanted === '') return [];
  const rankOf = (name: string): number => {
    if (name === wanted) return 0;
    if (name.startsWith(wanted)) return 1;
    if (name.includes(` ${wanted}`)) return 2;
    return name.includes(wanted) ? 3 : Infinity;
  };
  return entries
    .filter(({ names }) => names.some((name) => name.includes(wanted)))
    .map((entry) => ({ ...entry, rank: Math.min(...entry.names.map(rankOf)) }))
    .sort((a, b) => a.rank - b.rank || b.importance - a.importance)
    .slice(0, limit)
    .map(({ value }) => value);
}
