import { foldWords, Phrases } from './phrases';
import { TOTAL_WORDS } from './words';

const TOTAL = new Phrases(TOTAL_WORDS);

export function isTotalLabel(text: string): boolean {
  return TOTAL.isIn(foldWords(text));
}
