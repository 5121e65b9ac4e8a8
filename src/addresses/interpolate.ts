import type { Point } from '../model/places';
import { lengthOf, metresBetween, partWay } from '../travel/roads/geometry';

/** More than this between two mapped numbers is a mapper's slip. */
const MOST_NUMBERS = 500;
const FIRST_LETTER = 'a'.charCodeAt(0);

/** The numbers strictly between two ends, by the value of `addr:interpolation`. */
export function numbersBetween(from: string, to: string, scheme: string): string[] {
  if (scheme === 'alphabetic') {
    const [first, last] = [from, to].map((end) => /^(\d+)\s*([a-z]?)$/.exec(end.toLowerCase()));
    if (!first || !last || first[1] !== last[1]) return [];
    const codeOf = (letter: string): number => (letter ? letter.charCodeAt(0) : FIRST_LETTER - 1);
    const codes = stepsBetween(codeOf(first[2]), codeOf(last[2]), 1);
    return codes.map((code) => first[1] + String.fromCharCode(code));
  }
  const step = scheme === 'all' ? 1 : scheme === 'odd' || scheme === 'even' ? 2 : Number(scheme);
  return stepsBetween(Number(from), Number(to), step).map(String);
}

function stepsBetween(from: number, to: number, step: number): number[] {
  const count = Math.abs(to - from) / step - 1;
  if (!Number.isInteger(count) || count < 1 || count > MOST_NUMBERS) return [];
  return Array.from({ length: count }, (_, i) => from + Math.sign(to - from) * step * (i + 1));
}

export function pointAlong(line: Point[], share: number): Point {
  let left = share * lengthOf(line);
  for (let i = 1; i < line.length; i++) {
    const metres = metresBetween(line[i - 1], line[i]);
    if (left < metres) return partWay(line[i - 1], line[i], left / metres);
    left -= metres;
  }
  return line.at(-1)!;
}
