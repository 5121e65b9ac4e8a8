import { Group, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Preferences } from '../../src/store/preferences';
import { setPreferences, usePreferences } from '../state';

type Name = 'theme' | 'units' | 'clock' | 'paper';

const CHOICES: { [Key in Name]: () => { label: string; of: Record<Preferences[Key], string> } } = {
  theme: () => ({
    label: t('Theme'),
    of: { auto: t('System'), light: t('Light'), dark: t('Dark') },
  }),
  units: () => ({ label: t('Distances'), of: { km: t('Kilometres'), miles: t('Miles') } }),
  clock: () => ({
    label: t('Clock'),
    of: { 12: t('12-hour'), 24: t('24-hour'), auto: t('Local') },
  }),
  paper: () => ({ label: t('Paper'), of: { A4: t('A4'), Letter: t('Letter') } }),
};

export function PreferenceChoice({ name }: { name: Name }): ReactNode {
  const { label, of } = CHOICES[name]();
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
