import { Group, SegmentedControl, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Preferences } from '../../src/store/preferences';
import { setPreferences, usePreferences } from '../state';

const CHOICES = {
  theme: { label: 'Theme', of: { auto: 'System', light: 'Light', dark: 'Dark' } },
  units: { label: 'Distances', of: { km: 'Kilometres', miles: 'Miles' } },
  clock: { label: 'Clock', of: { 12: '12-hour', 24: '24-hour', auto: 'Local' } },
  paper: { label: 'Paper', of: { A4: 'A4', Letter: 'Letter' } },
} satisfies {
  [Name in keyof Preferences]?: { label: string; of: Record<Preferences[Name] & string, string> };
};

export function PreferenceChoice({ name }: { name: keyof typeof CHOICES }): ReactNode {
  const { label, of } = CHOICES[name];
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
