import { Group, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { DayRoute } from '../../src/planning/day-routes';
import { dayName, namerOf } from '../../src/display/names';
import { useScenario } from '../state';
import { reassignStops } from './edit-routes';
import type { AheadRow, UnplacedRow } from './route-rows';
import { SmallForm } from '../ui/SmallForm';

interface Props {
  row: AheadRow | UnplacedRow;
  routes: DayRoute[];
  onDone(): void;
}

/** Moves a stop further than dragging or arrow keys comfortably go. */
export function MoveForm({ row, routes, onDone }: Props): ReactNode {
  const scenario = useScenario();
  const from = row.kind === 'ahead' ? row.route.vehicle : undefined;
  const [vehicle, setVehicle] = useState(from ?? routes[0].vehicle);
  const [day, setDay] = useState<number>();
  const [place, setPlace] = useState(0);
  const { ahead, settled } = routes.find((route) => route.vehicle === vehicle) ?? routes[0];
  const others = ahead.slice(settled).filter(({ id, reload }) => !reload && id !== row.id);
  const places = [
    { label: t('Where it fits best'), before: undefined },
    { label: t('Last'), before: null },
    ...(day === undefined ? others : []).map(({ id }) => ({
      label: t('Before {name}', { name: namerOf(scenario)(id) }),
      before: id,
    })),
  ];
  const days = Array.from({ length: scenario.days ?? 1 }, (_, index) => ({
    value: String(index),
    label: dayName(index),
  }));
  const submit = (): void => {
    reassignStops([row.id], { vehicle, from, day, before: places[place].before });
    onDone();
  };
  return (
    <SmallForm action={t('Move')} onSubmit={submit}>
      <Group gap="xs" grow>
        {routes.length > 1 && (
          <NativeSelect
            size="xs"
            label={t('Vehicle')}
            data={routes.map((route) => route.vehicle)}
            value={vehicle}
            onChange={({ currentTarget }) => {
              setVehicle(currentTarget.value);
              setPlace(0);
            }}
          />
        )}
        {days.length > 1 && (
          <NativeSelect
            size="xs"
            label={t('Day')}
            data={[{ value: '', label: t('Any day') }, ...days]}
            value={day ?? ''}
            onChange={({ currentTarget: { value } }) => {
              setDay(value === '' ? undefined : Number(value));
              setPlace(0);
            }}
          />
        )}
      </Group>
      <NativeSelect
        size="xs"
        label={t('Where in the route')}
        data={places.map(({ label }, index) => ({ value: String(index), label }))}
        value={place}
        onChange={({ currentTarget }) => setPlace(Number(currentTarget.value))}
      />
    </SmallForm>
  );
}
