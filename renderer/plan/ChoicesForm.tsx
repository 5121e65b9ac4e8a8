import { Button, Group, NumberInput, Select, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { MethodInfo } from '../../src/planning/method-info';
import { api, type OutputOf } from '../api';
import { BUDGET_INPUT, type TypedNumber } from '../fields/typed-number';
import { closeDialog } from '../state';
import { DEFAULT_METHOD, useChoices } from './choices';
import { MethodSettings } from './MethodSettings';
import { useLoaded } from '../ui/use-loaded';

const families = (): Record<MethodInfo['family'], string> => ({
  recommended: t('Recommended'),
  simple: t('Simple rules'),
  exact: t('Exact'),
  heuristic: t('Heuristics'),
  composite: t('Composite heuristics'),
});

const listMethods = (): Promise<OutputOf<'listMethods'>> => api('listMethods', {});

export function ChoicesForm(): ReactNode {
  const choices = useChoices();
  const { methods = [], workers } = useLoaded(listMethods).value ?? {};
  const method = methods.find(({ id }) => id === choices.method);
  const number = (field: 'seconds' | 'iterations' | 'seed' | 'workers'): object => ({
    ...BUDGET_INPUT,
    allowDecimal: field === 'seconds',
    value: choices[field],
    onChange: (value: TypedNumber) => useChoices.setState({ [field]: value }),
  });
  return (
    <Stack gap="xs">
      <Select
        size="xs"
        label={t('Method')}
        description={method?.summary}
        inputWrapperOrder={['label', 'input', 'description']}
        allowDeselect={false}
        data={Object.entries(families()).map(([family, group]) => ({
          group,
          items: methods
            .filter((candidate) => candidate.family === family)
            .map(({ id, title }) => ({ value: id, label: `${title} (${id})` })),
        }))}
        value={choices.method}
        onChange={(id) => useChoices.setState({ method: id ?? DEFAULT_METHOD })}
      />
      <SimpleGrid cols={4} spacing="xs">
        <NumberInput
          {...number('seconds')}
          label={t('Seconds')}
          placeholder={t('Auto')}
          min={0.01}
        />
        <NumberInput
          {...number('iterations')}
          label={t('Iterations')}
          placeholder={t('Auto')}
          min={1}
        />
        <NumberInput {...number('seed')} label={t('Seed')} placeholder="1" />
        <NumberInput
          {...number('workers')}
          label={t('Cores')}
          placeholder={workers?.toString()}
          min={1}
          max={workers}
        />
      </SimpleGrid>
      {method && Object.keys(method.settings).length > 0 && (
        <MethodSettings
          settings={method.settings}
          values={choices.settings[method.id] ?? {}}
          onChange={(values) =>
            useChoices.setState({ settings: { ...choices.settings, [method.id]: values } })
          }
        />
      )}
      <Group justify="flex-end">
        <Button size="xs" onClick={closeDialog}>
          {t('Done')}
        </Button>
      </Group>
    </Stack>
  );
}
