import { NativeSelect, Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import { focusVehicle, useFocus } from '../results/focus';
import { dropZone, useStopDrag } from '../results/stop-drag';
import { VehicleMark } from '../results/VehicleMark';
import { MOST_VEHICLE_KEYS } from './Legend';
import classes from './map.module.css';

/** The legend's vehicles. A click shows one alone, and stops can be dropped on each. */
export function FocusKeys({ plan: { routes } }: { plan: Plan }): ReactNode {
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
