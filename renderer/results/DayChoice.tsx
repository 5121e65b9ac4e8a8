import { NativeSelect, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { dayCountOf } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { focusDay, useFocus } from './focus';

const MOST_DAY_BUTTONS = 7;
const ALL = 'all';

/** Shows one day alone. A plan of one day has no use for it. */
export function DayChoice({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const { day } = useFocus();
  const count = dayCountOf(scenario, plan);
  if (count === 1) return null;
  const choose = (value: string): void => focusDay(value === ALL ? null : Number(value));
  const props = {
    size: 'xs',
    'aria-label': t('Day shown'),
    value: String(day ?? ALL),
    data: [
      { value: ALL, label: t('All days') },
      ...Array.from({ length: count }, (_, i) => ({ value: String(i), label: dayName(i) })),
    ],
  };
  return count > MOST_DAY_BUTTONS ? (
    <NativeSelect {...props} onChange={({ currentTarget }) => choose(currentTarget.value)} />
  ) : (
    <SegmentedControl {...props} onChange={choose} />
  );
}

/** `day` counts from 0. */
export function dayName(day: number): string {
  return t('Day {day, number}', { day: day + 1 });
}
