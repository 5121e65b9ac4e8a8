import type { Vocabulary } from '../model/vocabulary';

/** `1 village`, `12 villages`. */
export function countText(count: number, words: Vocabulary): string {
  return `${count} ${count === 1 ? words.stop : words.stops}`;
}
