const LONGEST_PHRASE = 200;

/** Lower-case words without accents or punctuation: `OpenFrom_2` becomes `open from 2`. */
export function foldWords(text: string): string {
  return text
    .slice(0, LONGEST_PHRASE)
    .normalize('NFKD')
    .replace(/\p{Mn}/gu, '')
    .replace(/(\p{Ll})(\p{Lu})|(\p{L})(\d)/gu, '$1$3 $2$4')
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\d]+/gu, ' ')
    .trim();
}

/** A comma-separated list of phrases, to be matched against folded words. */
export class Phrases {
  private readonly whole: Set<string>;
  private readonly inside: RegExp;
  private readonly everywhere: RegExp;

  constructor(list = '') {
    const phrases = list.split(',').map(foldWords).filter(Boolean);
    this.whole = new Set(phrases.map(runTogether));
    // Chinese, Japanese and Korean put no spaces around a word.
    const isUnspaced = /[\p{sc=Han}\p{sc=Katakana}\p{sc=Hiragana}\p{sc=Hangul}]/u;
    const patterns = phrases
      .sort((a, b) => b.length - a.length)
      .map((phrase) => (isUnspaced.test(phrase) ? phrase : `(?<![^ ])${phrase}(?![^ ])`));
    this.inside = new RegExp(patterns.join('|') || '(?!)');
    this.everywhere = new RegExp(this.inside, 'g');
  }

  is(words: string): boolean {
    return this.whole.has(runTogether(words));
  }

  isIn(words: string): boolean {
    return this.inside.test(words);
  }

  /** The words that are left once every phrase is taken out. */
  restOf(words: string): string {
    return words.replace(this.everywhere, '').trim();
  }
}

function runTogether(words: string): string {
  return words.replaceAll(' ', '');
}
