// Pages are filled here, since older browsers cannot number the pages that they break themselves.
// The printing machine's fonts are not known, so widths are those of a wide face, and err on the
// side of a line too many. Lengths are in mm.

const MM_PER_POINT = 25.4 / 72;

/** The style sheet takes its sizes from here. */
export const TYPE = {
  title: { points: 16, leading: 7, isBold: true },
  strong: { points: 9, leading: 3.9, isBold: true },
  plain: { points: 8, leading: 3.3, isBold: false },
  alert: { points: 8, leading: 3.3, isBold: true },
  fine: { points: 7, leading: 3, isBold: false },
} as const;

export type Face = keyof typeof TYPE;

/** In em. The first pattern that fits counts. */
const WIDTHS: [letters: RegExp, em: number][] = [
  [/[\p{M}\p{Cf}]/u, 0],
  [/[\sijl.,:;'’·|()]/, 0.29],
  [/[frtI-]/, 0.4],
  [
    /[mwMW%@\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u,
    1,
  ],
  [/\p{Lu}/u, 0.7],
];
const USUAL_EM = 0.59;
const BOLD_WIDENING = 1.07;

const known = new Map<string, number>();

function emOf(letter: string): number {
  if (!known.has(letter)) {
    known.set(letter, WIDTHS.find(([letters]) => letters.test(letter))?.[1] ?? USUAL_EM);
  }
  return known.get(letter)!;
}

export function widthOf(text: string, face: Face): number {
  const { points, isBold } = TYPE[face];
  let em = 0;
  for (const letter of text) em += emOf(letter);
  return em * points * MM_PER_POINT * (isBold ? BOLD_WIDENING : 1);
}

/** Of a text that is wrapped to `width`. */
export function heightOf(text: string, face: Face, width: number): number {
  const space = widthOf(' ', face);
  let lines = 0;
  for (const paragraph of text.split('\n')) {
    let used = Infinity;
    for (const word of paragraph.split(' ')) {
      const length = widthOf(word, face);
      if (used + space + length <= width) used += space + length;
      else {
        const spanned = Math.max(1, Math.ceil(length / width));
        lines += spanned;
        used = length - (spanned - 1) * width;
      }
    }
  }
  return lines * TYPE[face].leading;
}
