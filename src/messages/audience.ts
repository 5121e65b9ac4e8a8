import type { Language } from './languages';

/** Whom text is for. */
export interface Audience {
  language: Language;
  /** For numbers and dates. Without it they follow the language. */
  locale?: string;
}

/** Patterns by code, or by the English pattern where a message has no code. */
type Catalog = Record<string, string>;

export const ENGLISH: Audience = { language: 'en' };

const LOADERS: Partial<Record<Language, () => Promise<{ default: Catalog }>>> = {
  fr: () => import('./catalogs/fr.json'),
  es: () => import('./catalogs/es.json'),
  ar: () => import('./catalogs/ar.json'),
};

interface State {
  audience: Audience;
  catalogs: Partial<Record<Language, Catalog>>;
  listeners: (() => void)[];
}

// One process may load several bundles, each with a copy of this module.
const holder = globalThis as Record<symbol, State | undefined>;
const state = (holder[Symbol.for('soonest.messages')] ??= {
  audience: ENGLISH,
  catalogs: {},
  listeners: [],
});

export function currentAudience(): Audience {
  return state.audience;
}

export function currentLanguage(): Language {
  return state.audience.language;
}

export async function loadLanguage(language: Language): Promise<void> {
  state.catalogs[language] ??= (await LOADERS[language]?.())?.default;
}

/** For this process, and for each task that it gives to a worker from now on. */
export async function setLanguage(language: Language, locale?: string): Promise<void> {
  await loadLanguage(language);
  const isNew = language !== state.audience.language;
  state.audience = { language, locale };
  if (isNew) for (const listener of state.listeners) listener();
}

export function onLanguageChange(listener: () => void): void {
  state.listeners.push(listener);
}

/** Runs `write`, which must not wait for anything, in a language that has been loaded. */
export function inLanguage<Result>(language: Language, write: () => Result): Result {
  const before = state.audience;
  if (language !== before.language) state.audience = { language };
  try {
    return write();
  } finally {
    state.audience = before;
  }
}

export function translationOf(key: string): string | undefined {
  const catalog = state.catalogs[state.audience.language];
  return catalog && Object.hasOwn(catalog, key) ? catalog[key] : undefined;
}
