import { Group, SegmentedControl, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { capitalised } from '../../src/model/text';
import { countText, vocabularyOf } from '../../src/model/vocabulary';
import {
  compareRoutings,
  delayOf,
  SAME_MINUTES,
  type StopContrast,
} from '../../src/planning/comparison';
import type { StoredPlan } from '../../src/store/records';
import { select, useFormat, useSelection, type Format } from '../state';
import { LongList } from '../ui/LongList';
import classes from './ArrivalsTab.module.css';
import { namerOf } from './words';

/** A stop that only one plan serves has gained, or lost, the most of all. */
const lateness = (stop: StopContrast): number =>
  delayOf(stop) ?? (stop.arrival === null ? Number.MAX_VALUE : -Number.MAX_VALUE);

const ORDERS: Record<string, (a: StopContrast, b: StopContrast) => number> = {
  'By arrival': () => 0,
  'Sooner first': (a, b) => lateness(a) - lateness(b),
  'Later first': (a, b) => lateness(b) - lateness(a),
};

/** Each stop's arrival under the plan and under nearest-first. */
export function ArrivalsTab({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const words = vocabularyOf(scenario);
  const nameOf = namerOf(scenario);
  const selection = useSelection();
  const [order, setOrder] = useState('By arrival');
  const { stops, sooner, later } = useMemo(() => compareRoutings(plan, plan.baseline), [plan]);
  const rows = useMemo(
    () => stops.map((stop) => ({ ...stop, key: stop.id })).sort(ORDERS[order]),
    [stops, order],
  );
  const clock = (minutes: number | null): string =>
    minutes === null ? '–' : format.clock(minutes);
  return (
    <>
      <Text size="xs">
        {sooner + later > 0
          ? `${countText(sooner, words)} reached sooner than by nearest-first, and ${later} later.`
          : `No ${words.stop} is reached sooner or later than by nearest-first.`}
      </Text>
      <SegmentedControl
        size="xs"
        flex="none"
        aria-label="Order of the list"
        data={Object.keys(ORDERS)}
        value={order}
        onChange={setOrder}
      />
      <Group gap={8} px={9} mb={-8} fz="xs" fw={600} wrap="nowrap" aria-hidden>
        <span className={classes.name}>{capitalised(words.stop)}</span>
        <span className={classes.time}>Plan</span>
        <span className={classes.time}>Nearest</span>
        <span className={classes.change}>Change</span>
      </Group>
      <LongList
        id="arrivals-list"
        label="Arrivals"
        rows={rows}
        rowHeight={28}
        active={rows.findIndex(({ id }) => selection.has(id))}
        onActivate={({ id }) => select([id])}
        rowProps={(stop) => ({
          'aria-label': `${nameOf(stop.id)}: ${clock(stop.arrival)}, nearest-first ${clock(stop.otherArrival)}, ${changeOf(stop, format)}`,
          children: (
            <>
              <span className={classes.name} title={nameOf(stop.id)}>
                {nameOf(stop.id)}
              </span>
              <span className={classes.time}>{clock(stop.arrival)}</span>
              <span className={classes.time}>{clock(stop.otherArrival)}</span>
              <span className={classes.change} data-sign={signOf(stop)}>
                {changeOf(stop, format)}
              </span>
            </>
          ),
        })}
      />
    </>
  );
}

function signOf(stop: StopContrast): number {
  return Math.abs(lateness(stop)) < SAME_MINUTES ? 0 : Math.sign(lateness(stop));
}

function changeOf(stop: StopContrast, format: Format): string {
  const delay = delayOf(stop);
  if (delay === null) return stop.arrival === null ? 'left out' : 'only in this plan';
  if (signOf(stop) === 0) return 'the same';
  return `${format.duration(Math.abs(delay))} ${delay < 0 ? 'sooner' : 'later'}`;
}
