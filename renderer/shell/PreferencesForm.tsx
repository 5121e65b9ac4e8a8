import { Group, NativeSelect, SegmentedControl, Stack, Switch, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Preferences } from '../../src/store/preferences';
import { setPreferences, useFormat, usePreferences } from '../state';

// prettier-ignore
const LOCALES = [
  'ar-EG', 'bn-BD', 'de-CH', 'de-DE', 'en-GB', 'en-IN', 'en-US', 'es-ES', 'es-MX', 'fa-IR', 'fr-FR',
  'hi-IN', 'id-ID', 'it-IT', 'ja-JP', 'ne-NP', 'pt-BR', 'pt-PT', 'ru-RU', 'sw-KE', 'tr-TR', 'uk-UA',
  'zh-CN',
];

function localeChoices(): { value: string; label: string }[] {
  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const choices = LOCALES.map((value) => ({ value, label: names.of(value) ?? value }));
  choices.sort((a, b) => a.label.localeCompare(b.label));
  return [{ value: '', label: 'As on this computer' }, ...choices];
}

export function PreferencesForm(): ReactNode {
  const { locale, onlineTiles } = usePreferences();
  const format = useFormat({ startTime: '14:30' });
  return (
    <Stack gap="sm">
      <Choice name="theme" label="Theme" of={{ auto: 'System', light: 'Light', dark: 'Dark' }} />
      <Choice name="units" label="Distances" of={{ km: 'Kilometres', miles: 'Miles' }} />
      <Choice name="clock" label="Clock" of={{ 12: '12-hour', 24: '24-hour', auto: 'Local' }} />
      <Choice name="paper" label="Paper" of={{ A4: 'A4', Letter: 'Letter' }} />
      <NativeSelect
        label="Numbers and dates"
        description={`For example ${format.distance(12345.6)} by ${format.clock(0)}`}
        data={localeChoices()}
        value={locale ?? ''}
        onChange={(event) => setPreferences({ locale: event.target.value || null })}
      />
      <Switch
        mt={4}
        label="Online map from OpenStreetMap"
        description="Needs a connection, and tells OpenStreetMap’s servers which area you look at."
        checked={onlineTiles}
        onChange={(event) => setPreferences({ onlineTiles: event.target.checked })}
      />
    </Stack>
  );
}

interface ChoiceProps<Name extends 'theme' | 'units' | 'clock' | 'paper'> {
  name: Name;
  label: string;
  of: Record<Preferences[Name], string>;
}

export function Choice<Name extends 'theme' | 'units' | 'clock' | 'paper'>({
  name,
  label,
  of,
}: ChoiceProps<Name>): ReactNode {
  return (
    <Group justify="space-between" gap="xs">
      <Text size="sm" fw={600}>
        {label}
      </Text>
      <SegmentedControl
        size="xs"
        aria-label={label}
        data={Object.entries<string>(of).map(([value, text]) => ({ value, label: text }))}
        value={usePreferences((preferences): string => preferences[name])}
        onChange={(value) => setPreferences({ [name]: value })}
      />
    </Group>
  );
}
