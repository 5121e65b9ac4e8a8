import { Group, SegmentedControl, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import {
  compareRoutings,
  delayOf,
  SAME_MINUTES,
  type StopContrast,
} from '../../src/planning/comparison';
import { deliveriesOf } from '../../src/planning/deliveries';
import type { StoredPlan } from '../../src/store/records';
import { select, useFormat, useSelection, type Format } from '../state';
import { LongList } from '../ui/LongList';
import classes from './ArrivalsTab.module.css';
import { callText } from '../../src/display/call-text';
import { namerOf } from '../../src/display/names';

/** A stop that only one plan serves has gained, or lost, the most of all. */
const lateness = (stop: StopContrast): number =>
  delayOf(stop) ?? (stop.arrival === null ? Number.MAX_VALUE : -Number.MAX_VALUE);

const ORDERS: Record<string, (a: StopContrast, b: StopContrast) => number> = {
  arrival: () => 0,
  sooner: (a, b) => lateness(a) - lateness(b),
  later: (a, b) => lateness(b) - lateness(a),
};

/** Each stop's arrival under the plan and under nearest-first. */
export function ArrivalsTab({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const nameOf = namerOf(scenario);
  const selection = useSelection();
  const [order, setOrder] = useState('arrival');
  const { stops, sooner, later } = useMemo(() => compareRoutings(plan, plan.baseline), [plan]);
  const rows = useMemo(
    () => stops.map((stop) => ({ ...stop, key: stop.id })).sort(ORDERS[order]),
    [stops, order],
  );
  const clock = (minutes: number | null): string =>
    minutes === null ? '–' : format.clock(minutes);
  const isUncertain = plan.routes.some((route) => route.stops.some(({ likely }) => likely));
  const oddsOf = (id: string): string => {
    const { likely, onTime } = deliveriesOf(plan).get(id)?.calls[0].visit ?? {};
    return callText({ likely, onTime }, format).join(' · ');
  };
  return (
    <>
      <Text size="xs">
        {sooner + later > 0
          ? t(
              '{sooner, plural, one {# stop is} other {# stops are}} reached sooner than by nearest-first, and {later, number} later.',
              { sooner, later },
            )
          : t('No stop is reached sooner or later than by nearest-first.')}
      </Text>
      <SegmentedControl
        size="xs"
        flex="none"
        aria-label={t('Order of the list')}
        data={[
          { value: 'arrival', label: t('By arrival') },
          { value: 'sooner', label: t('Sooner first') },
          { value: 'later', label: t('Later first') },
        ]}
        value={order}
        onChange={setOrder}
      />
      <Group
        className={classes.head}
        gap={8}
        px={9}
        mb={-8}
        fz="xs"
        fw={600}
        wrap="nowrap"
        aria-hidden
      >
        <span className={classes.name}>{t('Stop')}</span>
        <span className={classes.time}>{t('Plan')}</span>
        <span className={classes.time}>{t('Nearest')}</span>
        <span className={classes.change}>{t('Change')}</span>
      </Group>
      <LongList
        id="arrivals-list"
        label={t('Arrivals')}
        rows={rows}
        rowHeight={isUncertain ? 44 : 28}
        active={rows.findIndex(({ id }) => selection.has(id))}
        onActivate={({ id }) => select([id])}
        rowProps={(stop) => ({
          'aria-label': [
            t('{stop}: {time}, nearest-first {other}', {
              stop: nameOf(stop.id),
              time: clock(stop.arrival),
              other: clock(stop.otherArrival),
            }),
            changeOf(stop, format),
            oddsOf(stop.id),
          ]
            .filter(Boolean)
            .join(', '),
          className: isUncertain ? classes.twoLines : undefined,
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
              {isUncertain && <span className={classes.odds}>{oddsOf(stop.id)}</span>}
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
  if (delay === null) return stop.arrival === null ? t('left out') : t('only in this plan');
  if (signOf(stop) === 0) return t('the same');
  const time = format.duration(Math.abs(delay));
  return delay < 0 ? t('{time} sooner', { time }) : t('{time} later', { time });
}
