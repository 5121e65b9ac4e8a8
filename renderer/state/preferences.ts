import { create } from 'zustand';
import { directionOf, languageAmong, setLanguage, t } from '../../src/messages';
import { DEFAULT_PREFERENCES } from '../../src/store/default-preferences';
import type { Preferences } from '../../src/store/preferences';
import { api } from '../api';
import { notifyError } from './notices';

export const usePreferences = create<Preferences>(() => DEFAULT_PREFERENCES);

/** The window speaks the system's language even if the stored preferences cannot be read. */
export async function loadPreferences(): Promise<void> {
  const stored = api('getPreferences', {});
  const preferences = await stored.catch(() => usePreferences.getState());
  await speak(preferences);
  usePreferences.setState(preferences);
  await stored;
}

export function setPreferences(change: Partial<Preferences>): void {
  const show = (): void => usePreferences.setState(change);
  // Whatever the change draws again must find the new language loaded.
  if ('language' in change || 'locale' in change) {
    speak({ ...usePreferences.getState(), ...change }).then(show, notifyError);
  } else show();
  api('setPreferences', change).catch((error) =>
    notifyError(error, t('That preference holds only until you close Soonest')),
  );
}

/** Tells the host too. Figures follow the system, unless the chosen language is not the system's. */
async function speak({ language: chosen, locale }: Preferences): Promise<void> {
  const system = languageAmong(navigator.languages);
  const language = chosen ?? system;
  const systemLocale = new Intl.NumberFormat().resolvedOptions().locale;
  const audience = { language, locale: locale ?? (language === system ? systemLocale : language) };
  await Promise.all([setLanguage(language, audience.locale), api('setLanguage', audience)]);
  Object.assign(document.documentElement, { lang: language, dir: directionOf(language) });
}
