import { Button, Group, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { ImportMode } from '../../src/formats/merge/stops';
import { blockingQuestions, type Reading } from '../../src/formats/reading';
import { placesOf } from '../../src/model/places';
import type { Scenario, ScenarioKind } from '../../src/model/scenario';
import { createScenario, edit, getScenario, getScenarioId, showTab } from '../state';
import classes from './files.module.css';
import { closeImport } from './open-file';
import { outcomeOf, type Outcome } from './outcome';

const MODES = [
  { value: 'add', label: 'Add' },
  { value: 'update', label: 'Update by id' },
  { value: 'replace', label: 'Replace' },
  { value: 'new', label: 'New scenario' },
] as const;

const KINDS = [
  { value: 'general', label: 'General plan' },
  { value: 'relief', label: 'Relief plan' },
  { value: 'perishable', label: 'Delivery plan' },
];

interface Props {
  name: string;
  reading: Reading;
  /** Null when the file is to become a new scenario. */
  open: Scenario | null;
  mode: ImportMode | 'new';
  onMode(mode: ImportMode | 'new'): void;
  /** The reading reflects every choice made so far. */
  isCurrent: boolean;
}

export function ImportFooter({ name, reading, open, mode, onMode, isCurrent }: Props): ReactNode {
  const [kind, setKind] = useState<ScenarioKind>('general');
  const outcome = useMemo((): Outcome => {
    if (blockingQuestions(reading).length > 0)
      return { obstacle: 'Answer the marked question first.' };
    if (reading.kind !== 'scenario' && placesOf(reading.scenario).length === 0)
      return { obstacle: 'There is nothing to import.' };
    return outcomeOf(open, reading, mode === 'new' ? 'add' : mode);
  }, [open, reading, mode]);
  const isScenario = reading.kind === 'scenario';
  const offersModes =
    reading.kind === 'stops' && getScenarioId() !== null && placesOf(getScenario()).length > 0;

  const finish = async (scenario: Scenario): Promise<void> => {
    closeImport();
    if (isScenario || !open) await createScenario(isScenario ? scenario : { ...scenario, kind });
    else edit(`import ${name}`, () => scenario);
    showTab('stops');
  };
  return (
    <Group className={classes.footer} gap="xs">
      {offersModes && (
        <SegmentedControl
          size="xs"
          aria-label="Where the stops go"
          data={[...MODES]}
          value={mode}
          onChange={onMode}
        />
      )}
      {!open && !isScenario && (
        <NativeSelect
          size="xs"
          aria-label="Kind of plan"
          data={KINDS}
          value={kind}
          onChange={({ target }) => setKind(target.value as ScenarioKind)}
        />
      )}
      <Text
        size="sm"
        flex="1 1 14em"
        role="status"
        c={'obstacle' in outcome ? 'var(--mantine-color-error)' : undefined}
      >
        {'obstacle' in outcome ? outcome.obstacle : outcome.summary}
      </Text>
      <Button size="sm" variant="default" onClick={closeImport}>
        Cancel
      </Button>
      <Button
        size="sm"
        disabled={!isCurrent || 'obstacle' in outcome}
        onClick={() => 'scenario' in outcome && finish(outcome.scenario)}
      >
        {isScenario ? 'Open' : 'Import'}
      </Button>
    </Group>
  );
}
