export const LANGUAGES = ['en', 'fr', 'es', 'ar'] as const;

/** English with every letter changed, which shows any text that has escaped the message layer. */
export const PSEUDO_LANGUAGE = 'en-XA';

export type Language = (typeof LANGUAGES)[number] | typeof PSEUDO_LANGUAGE;

/** Each in its own words, so that a reader of no other can find it. */
export const LANGUAGE_NAMES: Record<(typeof LANGUAGES)[number], string> = {
  en: 'English',
  fr: 'Français',
  es: 'Español',
  ar: 'العربية',
};

export function directionOf(language: Language): 'ltr' | 'rtl' {
  return language === 'ar' ? 'rtl' : 'ltr';
}

/** The first of the system's languages, given as tags such as `fr-CA`, that Soonest speaks. */
export function languageAmong(tags: readonly string[]): Language {
  const spoken = tags.flatMap((tag) =>
    LANGUAGES.filter((language) => language === tag.toLowerCase().split(/[-_]/)[0]),
  );
  return spoken[0] ?? 'en';
}
