import {
  ActionIcon,
  Button,
  Fieldset,
  Group,
  MultiSelect,
  NativeSelect,
  SimpleGrid,
  Stack,
} from '@mantine/core';
import { IconPlus, IconTrash } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { addVehicle, changeVehicle, deleteVehicle, vehicleRows } from '../../src/editing/vehicles';
import { positive } from '../../src/model/fields';
import { depotsOf } from '../../src/model/fleet';
import { labelOf } from '../../src/model/places';
import { vehicleSchema, type Vehicle } from '../../src/model/scenario';
import { durationCodec, numberCodec, TEXT, type Codec } from '../fields/codecs';
import { Field } from '../fields/Field';
import { tryEdit, useFormat, useScenario } from '../state';
import { SpeedField } from './Basics';
import { OversizedStops } from './OversizedStops';

export function Vehicles(): ReactElement {
  const rows = vehicleRows(useScenario());
  return (
    <Stack gap="xs" p="xs">
      {rows.map((vehicle, row) => (
        <VehicleCard key={row} vehicle={vehicle} row={row} isAlone={rows.length === 1} />
      ))}
      <OversizedStops />
      <Group>
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPlus size={14} />}
          onClick={() => tryEdit('add a vehicle', addVehicle)}
        >
          Add a different vehicle
        </Button>
      </Group>
    </Stack>
  );
}

interface CardProps {
  vehicle: Vehicle;
  row: number;
}

function VehicleCard({ vehicle, row, isAlone }: CardProps & { isAlone: boolean }): ReactElement {
  const format = useFormat();
  const isStraight = useScenario(({ travel }) => (travel?.model ?? 'straight') === 'straight');
  const field = <Key extends keyof Vehicle>(
    key: Key,
    label: string,
    codec: Codec<NonNullable<Vehicle[Key]>>,
    placeholder?: string,
  ): ReactElement => (
    <Field
      label={label}
      owner={`Vehicle in row ${row + 1} (${vehicle.id})`}
      path={['vehicles', row, key]}
      placeholder={placeholder}
      required={key === 'id'}
      codec={codec}
      value={vehicle[key] ?? undefined}
      set={(draft, value) => changeVehicle(draft, row, { [key]: value })}
    />
  );

  return (
    <Fieldset aria-label={`Vehicle ${vehicle.id}`} p="xs" pos="relative">
      <SimpleGrid cols={7} spacing="xs" verticalSpacing={6}>
        {field('id', 'Name', TEXT)}
        {field('count', 'How many', numberCodec(format, vehicleSchema.shape.count.unwrap()), '1')}
        {field('capacity', 'Capacity', numberCodec(format), 'No limit')}
        {field('shiftMinutes', 'Shift (minutes)', durationCodec(format, positive), 'No limit')}
        {vehicle.depot !== null &&
          field('reloadMinutes', 'Reload (minutes)', durationCodec(format), 'One trip only')}
        {isStraight && <SpeedField row={row} />}
        <Start vehicle={vehicle} row={row} />
      </SimpleGrid>
      {!isAlone && (
        <ActionIcon
          variant="subtle"
          color="gray"
          size={24}
          pos="absolute"
          top={6}
          right={8}
          aria-label={`Delete ${vehicle.id}`}
          onClick={() => tryEdit(`delete ${vehicle.id}`, (draft) => deleteVehicle(draft, row))}
        >
          <IconTrash size={15} />
        </ActionIcon>
      )}
    </Fieldset>
  );
}

// Depots are listed under their ids in quotes, so that none can be mistaken for these.
const [CHOICE, FREE] = ['choice', 'free'];

function Start({ vehicle, row }: CardProps): ReactElement {
  const depots = useScenario((scenario) => scenario.depots);
  const names = new Map(depots.map((depot) => [depot.id, labelOf(depot)]));
  for (const id of depotsOf(vehicle)) if (!names.has(id)) names.set(id, 'No depot yet');
  const { depot } = vehicle;
  const set = (start: Vehicle['depot']): boolean =>
    tryEdit(`change where ${vehicle.id} starts`, (draft) =>
      changeVehicle(draft, row, { depot: start }),
    );

  return (
    <>
      <NativeSelect
        size="xs"
        label="Starts from"
        data={[
          ...[...names].map(([id, label]) => ({ value: JSON.stringify(id), label })),
          ...(depots.length > 1 || Array.isArray(depot)
            ? [{ value: CHOICE, label: 'A choice of depots' }]
            : []),
          { value: FREE, label: 'Its first stop (free start)' },
        ]}
        value={depot === null ? FREE : Array.isArray(depot) ? CHOICE : JSON.stringify(depot)}
        onChange={({ currentTarget: { value } }) =>
          set(
            value === FREE
              ? null
              : value === CHOICE
                ? depots.map(({ id }) => id)
                : JSON.parse(value),
          )
        }
      />
      {Array.isArray(depot) && (
        <MultiSelect
          size="xs"
          label="Depots to choose from"
          style={{ gridColumn: '1 / -1' }}
          data={[...names].map(([value, label]) => ({ value, label }))}
          value={depot}
          onChange={(chosen) => chosen.length > 0 && set(chosen)}
        />
      )}
    </>
  );
}
