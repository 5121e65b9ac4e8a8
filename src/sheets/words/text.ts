import { currentLanguage, directionOf } from '../../messages';

// Joining texts, and keeping each in its own direction.

const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}\p{Script=Thaana}\p{Script=Nko}]/u;

const runsRightToLeft = (): boolean => directionOf(currentLanguage()) === 'rtl';

/** The planner's own words, kept from reordering a sentence that runs the other way. */
export function own(text: string): string {
  const mayClash = runsRightToLeft() || RIGHT_TO_LEFT.test(text);
  return text && mayClash ? `\u2068${text}\u2069` : text;
}

/** Phone numbers and positions read from the left in every language. */
export function leftToRight(text: string): string {
  return runsRightToLeft() ? `\u2066${text}\u2069` : text;
}

export function present(parts: (string | false | undefined | null)[]): string[] {
  return parts.filter((part): part is string => Boolean(part));
}

/** Keeps a few words on one line. */
export const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

export const sideBySide = (parts: (string | false | undefined | null)[]): string =>
  present(parts).join(' · ');
