import { NativeSelect, Stack, Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { currentLanguage, LANGUAGE_NAMES, t, type Language } from '../../src/messages';
import { setPreferences, useFormat, usePreferences } from '../state';
import { PreferenceChoice } from '../ui/PreferenceChoice';

// prettier-ignore
const LOCALES = [
  'ar-EG', 'bn-BD', 'de-CH', 'de-DE', 'en-GB', 'en-IN', 'en-US', 'es-ES', 'es-MX', 'fa-IR', 'fr-FR',
  'hi-IN', 'id-ID', 'it-IT', 'ja-JP', 'ne-NP', 'pt-BR', 'pt-PT', 'ru-RU', 'sw-KE', 'tr-TR', 'uk-UA',
  'zh-CN',
];

function localeChoices(): { value: string; label: string }[] {
  const names = new Intl.DisplayNames(currentLanguage(), {
    type: 'language',
    languageDisplay: 'standard',
  });
  const choices = LOCALES.map((value) => ({ value, label: names.of(value) ?? value }));
  choices.sort((a, b) => a.label.localeCompare(b.label));
  return [{ value: '', label: t('Automatic') }, ...choices];
}

export function PreferencesForm(): ReactNode {
  const { language, locale, onlineTiles } = usePreferences();
  const format = useFormat({ startTime: '14:30' });
  return (
    <Stack gap="sm">
      <NativeSelect
        label={t('Language')}
        data={[
          { value: '', label: t('As on this computer') },
          ...Object.entries(LANGUAGE_NAMES).map(([value, label]) => ({ value, label })),
        ]}
        value={language ?? ''}
        onChange={(event) => setPreferences({ language: (event.target.value as Language) || null })}
      />
      <PreferenceChoice name="theme" />
      <PreferenceChoice name="units" />
      <PreferenceChoice name="clock" />
      <PreferenceChoice name="paper" />
      <NativeSelect
        label={t('Numbers and dates')}
        description={t('For example {distance} by {time}', {
          distance: format.distance(12345.6),
          time: format.clock(0),
        })}
        data={localeChoices()}
        value={locale ?? ''}
        onChange={(event) => setPreferences({ locale: event.target.value || null })}
      />
      <Switch
        mt={4}
        label={t('Online map from OpenStreetMap')}
        description={t(
          'Needs a connection, and tells OpenStreetMap’s servers which area you look at.',
        )}
        checked={onlineTiles}
        onChange={(event) => setPreferences({ onlineTiles: event.target.checked })}
      />
    </Stack>
  );
}
