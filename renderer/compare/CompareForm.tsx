import { Fieldset, NumberInput, Radio, Select, SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { MAX_RUNS } from '../../src/compare/defaults';
import { WEIGHT_DISTRIBUTIONS } from '../../src/compare/weights';
import { t } from '../../src/messages';
import { MAX_STOPS } from '../../src/model/limits';
import type { OutputOf } from '../api';
import { BUDGET_INPUT, type TypedNumber } from '../fields/typed-number';
import { useScenarioId } from '../state';
import { BLANK, type ComparisonDraft } from './draft';
import { MethodChoice } from './MethodChoice';

interface Props {
  draft: ComparisonDraft;
  catalogue: OutputOf<'listMethods'>;
  onChange(change: Partial<ComparisonDraft>): void;
}

export function CompareForm({ draft, catalogue, onChange }: Props): ReactNode {
  const isScenarioOpen = useScenarioId() !== null;
  const field = (name: keyof typeof BLANK | 'seconds' | 'iterations' | 'workers'): object => ({
    ...BUDGET_INPUT,
    allowDecimal: name === 'seconds',
    placeholder: BLANK[name as keyof typeof BLANK]?.toString(),
    value: draft[name],
    onChange: (value: TypedNumber) => onChange({ [name]: value }),
  });
  return (
    <Stack gap="md">
      <Stack gap="xs">
        <Radio.Group
          label={t('Scenario')}
          value={draft.source}
          onChange={(source) => onChange({ source: source as ComparisonDraft['source'] })}
        >
          <Stack gap={6} mt={6}>
            <Radio
              size="xs"
              value="open"
              label={t('The open scenario')}
              disabled={!isScenarioOpen}
            />
            <Radio size="xs" value="generated" label={t('A random one, by the thesis’s recipe')} />
          </Stack>
        </Radio.Group>
        {draft.source === 'generated' && (
          <SimpleGrid cols={2} spacing="xs" verticalSpacing={6}>
            <NumberInput
              {...field('vertices')}
              label={t('Stops and depot')}
              min={2}
              max={MAX_STOPS}
            />
            <NumberInput {...field('mapSeed')} label={t('Seed of the map')} />
            <Select
              size="xs"
              label={t('Urgencies')}
              style={{ gridColumn: 'span 2' }}
              allowDeselect={false}
              data={Object.entries(WEIGHT_DISTRIBUTIONS).map(([value, { label }]) => ({
                value,
                label: label(),
              }))}
              value={draft.weights}
              onChange={(weights) => onChange({ weights: weights as ComparisonDraft['weights'] })}
            />
          </SimpleGrid>
        )}
      </Stack>
      <Fieldset variant="unstyled" legend={t('Runs, and the budget of each')}>
        <SimpleGrid cols={3} spacing="xs" verticalSpacing={6}>
          <NumberInput {...field('runs')} label={t('Runs')} min={1} max={MAX_RUNS} />
          <NumberInput {...field('seconds')} label={t('Seconds')} placeholder={t('No limit')} />
          <NumberInput
            {...field('iterations')}
            label={t('Iterations')}
            placeholder={t('As set')}
            min={1}
          />
          <NumberInput {...field('seed')} label={t('First seed')} />
          <NumberInput
            {...field('workers')}
            label={t('Cores')}
            placeholder={String(catalogue.workers)}
            min={1}
            max={catalogue.workers}
          />
        </SimpleGrid>
      </Fieldset>
      <MethodChoice draft={draft} methods={catalogue.methods} onChange={onChange} />
    </Stack>
  );
}
