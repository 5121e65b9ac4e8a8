import { Group, NativeSelect, NumberInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { nextPosition, type DayRoute } from '../../src/planning/day-routes';
import { moveRow, type Movable } from './edit-routes';
import { SmallForm } from './SmallForm';

interface Props {
  row: Movable;
  routes: DayRoute[];
  onDone(): void;
}

/** Moves a stop further than dragging or arrow keys comfortably go. */
export function MoveForm({ row, routes, onDone }: Props): ReactNode {
  const [vehicle, setVehicle] = useState(('route' in row ? row.route : routes[0]).vehicle);
  const [place, setPlace] = useState<number | string>('');
  const route = routes.find((candidate) => candidate.vehicle === vehicle) ?? routes[0];
  const others = [...route.ahead.keys()].filter(
    (i) => !route.ahead[i].reload && route.ahead[i].id !== row.id,
  );
  const first = nextPosition(route);
  const last = first + others.length;
  const position = place === '' ? last : Number(place);
  const isValid = position >= first && position <= last;
  const submit = (): void => {
    moveRow(row, { vehicle: route.vehicle, index: others[position - first] ?? route.ahead.length });
    onDone();
  };
  return (
    <SmallForm action="Move" onSubmit={isValid ? submit : null}>
      <Group gap="xs" grow align="flex-start">
        {routes.length > 1 && (
          <NativeSelect
            size="xs"
            label="Vehicle"
            data={routes.map((each) => each.vehicle)}
            value={vehicle}
            onChange={(event) => setVehicle(event.currentTarget.value)}
          />
        )}
        <NumberInput
          size="xs"
          label={`Place, ${first} to ${last}`}
          placeholder="Last"
          allowDecimal={false}
          hideControls
          error={!isValid}
          value={place}
          onChange={setPlace}
        />
      </Group>
    </SmallForm>
  );
}
