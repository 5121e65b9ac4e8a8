import { Button, NumberInput, SegmentedControl } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { plannedLeaving, reportDelay, reportLeaving } from '../../src/planning/day/reports';
import type { StoredPlan } from '../../src/store/records';
import { useScenario } from '../state';
import { ClockInput } from './ClockInput';
import { report } from './report';
import { SmallForm } from '../ui/SmallForm';
import { useClockField } from './use-clock-field';

interface Props {
  vehicle: string;
  stored: StoredPlan;
  /** Absent where the scenario has no map. */
  onPoint?(): void;
  onDone(): void;
}

type Kind = 'behind' | 'ahead' | 'left';

/** Corrects where a vehicle is taken to be. */
export function DelayForm({ vehicle, stored, onPoint, onDone }: Props): ReactNode {
  const [kind, setKind] = useState<Kind>('behind');
  const [minutes, setMinutes] = useState<number | string>('');
  const left = useClockField(plannedLeaving(useScenario(), stored, vehicle));
  const submit = (): void => {
    report(t('Correct the time of {vehicle}', { vehicle }), (scenario, shown) =>
      kind === 'left'
        ? reportLeaving(scenario, shown, vehicle, left.minutes!)
        : reportDelay(scenario, shown, vehicle, (kind === 'behind' ? 1 : -1) * Number(minutes)),
    );
    onDone();
  };
  const isReady = kind === 'left' ? left.minutes !== null : minutes !== '';
  const point = (): void => {
    onDone();
    onPoint?.();
  };
  return (
    <SmallForm
      action={t('Record')}
      onSubmit={isReady ? submit : null}
      beside={
        onPoint && (
          <Button size="xs" variant="default" onClick={point}>
            {t('Show it on the map')}
          </Button>
        )
      }
    >
      <SegmentedControl
        size="xs"
        aria-label={t('What is known')}
        data={[
          { value: 'behind', label: t('It is behind') },
          { value: 'ahead', label: t('It is ahead') },
          { value: 'left', label: t('It left late') },
        ]}
        value={kind}
        onChange={(value) => setKind(value as Kind)}
      />
      {kind === 'left' ? (
        <ClockInput label={t('Left at')} {...left.props} />
      ) : (
        <NumberInput
          size="xs"
          data-autofocus
          label={kind === 'behind' ? t('Minutes behind the plan') : t('Minutes ahead of the plan')}
          allowNegative={false}
          hideControls
          value={minutes}
          onChange={setMinutes}
        />
      )}
    </SmallForm>
  );
}
