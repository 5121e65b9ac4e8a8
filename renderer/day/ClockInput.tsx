import { Group, NumberInput, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { useFormat, useScenario, useShownPlan } from '../state';
import { fromClockFields, toClockFields, type ClockFields } from './clock-fields';

interface Props {
  label: string;
  /** Minutes after the start. */
  value: number;
  /** Null while what is typed is no moment of the plan. */
  onChange(minutes: number | null): void;
}

/** A time of day. The day is asked for only where it could be in doubt. */
export function ClockInput({ label, value, onChange }: Props): ReactNode {
  const format = useFormat();
  const startTime = useScenario((scenario) => scenario.startTime);
  const lastDay = toClockFields(useShownPlan()?.plan.minutes ?? 0, startTime).day;
  // Kept only while it is unusable, and until `value` changes from outside.
  const [typed, setTyped] = useState<{ fields: ClockFields; over: number } | null>(null);
  const fields = typed?.over === value ? typed.fields : toClockFields(value, startTime);
  const isEarly = fromClockFields(fields, startTime) < 0;

  const change = (next: ClockFields): void => {
    const minutes = fromClockFields(next, startTime);
    setTyped(minutes >= 0 ? null : { fields: next, over: value });
    onChange(minutes >= 0 ? minutes : null);
  };
  return (
    <Group gap="xs" align="flex-start" wrap="nowrap">
      <TextInput
        size="xs"
        w={130}
        type="time"
        label={label}
        value={fields.time}
        error={isEarly && `Before the start, ${format.clock(0)}`}
        onChange={(event) => change({ ...fields, time: event.currentTarget.value })}
      />
      {(isEarly || fields.day !== 1 || lastDay > 1) && (
        <NumberInput
          size="xs"
          w={60}
          label="On day"
          min={1}
          max={9999}
          clampBehavior="strict"
          allowDecimal={false}
          hideControls
          value={fields.day || ''}
          onChange={(day) => change({ ...fields, day: Number(day) || NaN })}
        />
      )}
    </Group>
  );
}
