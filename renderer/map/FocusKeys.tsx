import { Group, NativeSelect, Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import { dayCountOf } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { focusDay, focusVehicle, useFocus } from '../state/focus';
import { dropZone, useStopDrag } from '../routes/stop-drag';
import { VehicleMark } from '../ui/VehicleMark';
import { dayName } from '../../src/display/names';
import { useFormat } from '../state';
import { MOST_VEHICLE_KEYS } from './Legend';
import classes from './map.module.css';

/** The legend's vehicles. A click shows one alone, and stops can be dropped on each. */
export function VehicleFocusKeys({ plan: { routes } }: { plan: Plan }): ReactNode {
  const focus = useFocus();
  const target = useStopDrag((drag) => drag?.to?.vehicle);
  if (routes.length > MOST_VEHICLE_KEYS) {
    return (
      <NativeSelect
        size="xs"
        aria-label={t('Vehicle on the map')}
        value={focus.vehicle ?? ''}
        data={[{ value: '', label: t('All vehicles') }, ...routes.map(({ vehicle }) => vehicle)]}
        onChange={({ currentTarget }) => focusVehicle(currentTarget.value || null)}
      />
    );
  }
  return routes.map(({ vehicle, stops }, index) => (
    <UnstyledButton
      key={vehicle}
      ref={dropZone(() => ({ vehicle, day: focus.day ?? undefined }))}
      className={classes.choice}
      title={focus.vehicle === vehicle ? t('Show all vehicles') : t('Show only this vehicle')}
      aria-pressed={focus.vehicle === vehicle}
      data-drop-target={target === vehicle || undefined}
      onClick={() => focusVehicle(focus.vehicle === vehicle ? null : vehicle)}
    >
      <VehicleMark index={index} />
      <Text span inherit truncate maw={140} c={stops.length > 0 ? undefined : 'dimmed'}>
        {vehicle}
      </Text>
    </UnstyledButton>
  ));
}

/** A click shows one day alone. A plan of one day has no use for it. */
export function DayFocusKeys({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const focus = useFocus();
  const format = useFormat();
  const count = dayCountOf(scenario, plan);
  if (count === 1) return null;
  return (
    <Group gap={0}>
      <Text size="xs" me={4} aria-hidden>
        {t('Day')}
      </Text>
      {Array.from({ length: count }, (_, day) => (
        <UnstyledButton
          key={day}
          className={`${classes.choice} ${classes.day}`}
          title={focus.day === day ? t('Show all days') : t('Show only this day')}
          aria-label={dayName(day)}
          aria-pressed={focus.day === day}
          onClick={() => focusDay(focus.day === day ? null : day)}
        >
          {format.number(day + 1)}
        </UnstyledButton>
      ))}
    </Group>
  );
}
