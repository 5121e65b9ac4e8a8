import { Button, Group, NativeSelect, SegmentedControl, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Reading } from '../../src/formats/reading';
import { t } from '../../src/messages';
import { placesOf } from '../../src/model/places';
import type { ScenarioKind } from '../../src/model/scenario';
import { planRoutes } from '../plan/plan-routes';
import { getScenario } from '../state';
import classes from './files.module.css';
import { closeImport } from './open-file';
import type { ImportOutcome } from './outcome';
import type { ImportDestination, ImportSettings } from './use-reading';

const MODES: Record<ImportDestination, () => string> = {
  add: () => t('Add'),
  update: () => t('Update by id'),
  orders: () => t('A day’s orders'),
  replace: () => t('Replace'),
  new: () => t('New scenario'),
};

const KINDS: Record<ScenarioKind, () => string> = {
  general: () => t('General plan'),
  relief: () => t('Relief plan'),
  perishable: () => t('Delivery plan'),
};

const optionsOf = <Value extends string>(
  labels: Record<Value, () => string>,
): { value: Value; label: string }[] =>
  (Object.keys(labels) as Value[]).map((value) => ({ value, label: labels[value]() }));

interface Props {
  reading: Reading;
  outcome: ImportOutcome;
  settings: ImportSettings;
  change(change: Partial<ImportSettings>): void;
  /** The outcome reflects every choice made so far. */
  isCurrent: boolean;
  finish(): Promise<void>;
}

export function ImportFooter({
  reading,
  outcome,
  settings,
  change,
  isCurrent,
  finish,
}: Props): ReactNode {
  const { mode, day, kind } = settings;
  const isScenario = reading.kind === 'scenario';
  const isBlocked = 'obstacle' in outcome;
  const offersModes = reading.kind === 'stops' && placesOf(getScenario()).length > 0;
  const canPlan = mode === 'orders' && getScenario().depots.length > 0;
  const disabled = !isCurrent || isBlocked;
  return (
    <Group className={classes.footer} gap="xs">
      {offersModes && (
        <SegmentedControl
          size="xs"
          aria-label={t('Where the stops go')}
          data={optionsOf(MODES)}
          value={mode}
          onChange={(picked) => change({ mode: picked })}
        />
      )}
      {mode === 'orders' && (
        <TextInput
          type="date"
          size="xs"
          aria-label={t('The day of these orders')}
          defaultValue={day}
          onChange={({ target }) => /^2\d{3}-/.test(target.value) && change({ day: target.value })}
        />
      )}
      {mode === 'new' && !isScenario && reading.scenario.kind === 'general' && (
        <NativeSelect
          size="xs"
          aria-label={t('Kind of plan')}
          data={optionsOf(KINDS)}
          value={kind}
          onChange={({ target }) => change({ kind: target.value as ScenarioKind })}
        />
      )}
      <Group gap="xs" wrap="nowrap" flex="1 1 30em">
        <Text
          size="sm"
          lh={1.25}
          flex={1}
          role="status"
          c={isBlocked ? 'var(--mantine-color-error)' : undefined}
        >
          {isBlocked ? outcome.obstacle : outcome.summary}
        </Text>
        <Group gap="xs" justify="flex-end">
          <Button size="sm" variant="default" onClick={closeImport}>
            {t('Cancel')}
          </Button>
          <Button
            size="sm"
            variant={canPlan ? 'default' : 'filled'}
            disabled={disabled}
            onClick={finish}
          >
            {isScenario ? t('Open') : t('Import')}
          </Button>
          {canPlan && (
            <Button size="sm" disabled={disabled} onClick={() => finish().then(() => planRoutes())}>
              {t('Import and plan')}
            </Button>
          )}
        </Group>
      </Group>
    </Group>
  );
}
