import { ActionIcon, Checkbox, Fieldset, Group, Paper, Text } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { MethodInfo } from '../../src/planning/method-info';
import { MethodSettings } from '../plan/MethodSettings';
import type { ComparisonDraft } from './draft';

interface Props {
  draft: Pick<ComparisonDraft, 'methods' | 'settings'>;
  methods: MethodInfo[];
  onChange(change: Partial<ComparisonDraft>): void;
}

/** A tick for each method, and its description and settings when asked for. */
export function MethodChoice({ draft, methods, onChange }: Props): ReactNode {
  const [opened, setOpened] = useState<string | null>(null);
  const tick = (id: string, ticked: boolean): void => {
    const ids = methods.map((method) => method.id);
    onChange({
      methods: ids.filter((each) => (each === id ? ticked : draft.methods.includes(each))),
    });
  };
  return (
    <Fieldset variant="unstyled" legend={t('Methods')}>
      {methods.map(({ id, title, summary, settings }) => (
        <div key={id}>
          <Group justify="space-between" wrap="nowrap" gap="xs" mih={24}>
            <Checkbox
              size="xs"
              label={`${title} (${id})`}
              checked={draft.methods.includes(id)}
              onChange={(event) => tick(id, event.currentTarget.checked)}
            />
            <ActionIcon
              size={24}
              variant={Object.keys(draft.settings[id] ?? {}).length > 0 ? 'filled' : 'subtle'}
              color="gray"
              aria-label={t('Settings of {method}', { method: id })}
              aria-expanded={opened === id}
              onClick={() => setOpened(opened === id ? null : id)}
            >
              <IconAdjustmentsHorizontal size={14} />
            </ActionIcon>
          </Group>
          {opened === id && (
            <Paper withBorder p="xs" my={4}>
              <Text size="xs" mb="xs">
                {summary}
              </Text>
              <MethodSettings
                settings={settings}
                values={draft.settings[id] ?? {}}
                onChange={(values) => onChange({ settings: { ...draft.settings, [id]: values } })}
              />
            </Paper>
          )}
        </div>
      ))}
    </Fieldset>
  );
}
