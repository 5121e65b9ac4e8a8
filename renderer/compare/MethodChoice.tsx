import { ActionIcon, Checkbox, Fieldset, Group, Paper, Text } from '@mantine/core';
import { IconAdjustmentsHorizontal } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { MethodInfo } from '../../src/planning/method-info';
import { MethodSettings } from '../plan/MethodSettings';
import type { Form } from './draft';

interface Props {
  form: Pick<Form, 'methods' | 'settings'>;
  methods: MethodInfo[];
  onChange(change: Partial<Form>): void;
}

/** A tick for each method, and its description and settings when asked for. */
export function MethodChoice({ form, methods, onChange }: Props): ReactNode {
  const [opened, setOpened] = useState<string | null>(null);
  const tick = (id: string, ticked: boolean): void => {
    const ids = methods.map((method) => method.id);
    onChange({
      methods: ids.filter((each) => (each === id ? ticked : form.methods.includes(each))),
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
              checked={form.methods.includes(id)}
              onChange={(event) => tick(id, event.currentTarget.checked)}
            />
            <ActionIcon
              size={24}
              variant={Object.keys(form.settings[id] ?? {}).length > 0 ? 'filled' : 'subtle'}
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
                values={form.settings[id] ?? {}}
                onChange={(values) => onChange({ settings: { ...form.settings, [id]: values } })}
              />
            </Paper>
          )}
        </div>
      ))}
    </Fieldset>
  );
}
