import { Button, NativeSelect, NumberInput, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { addStops, positionAt } from '../../src/editing/places';
import { surfaceOf } from '../../src/model/places';
import { stopSchema } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { nextPosition, type DayRoute } from '../../src/planning/day-routes';
import { useMapTool } from '../map/map-tool';
import { getScenario, notify, select, tryEdit, useScenario, useVocabulary } from '../state';
import { Section } from '../ui/Section';
import { SmallForm } from './SmallForm';

const POSITION_FIELDS = {
  globe: { lat: 'Latitude', lon: 'Longitude' },
  plane: { x: 'x (km)', y: 'y (km)' },
};

const OPTIONAL = 'demand';

interface Props {
  routes: DayRoute[];
  onDone(): void;
}

export function UrgentStop({ routes, onDone }: Props): ReactNode {
  const scenario = useScenario();
  const words = useVocabulary();
  const surface = surfaceOf(scenario);
  const heaviest = scenario.stops.reduce((most, { weight }) => Math.max(most, weight), 0);
  const [name, setName] = useState('');
  const [vehicle, setVehicle] = useState('');
  const [typed, setTyped] = useState<Record<string, number | string | undefined>>({
    weight: heaviest || 1,
  });
  useMapTool(
    surface && {
      hint: `Click where the urgent ${words.stop} is`,
      onClick: ([east, north]) => {
        const position = positionAt([Number(east.toFixed(5)), Number(north.toFixed(5))], surface);
        setTyped({ ...typed, x: position.x, y: position.y, lat: position.lat, lon: position.lon });
      },
      onCancel: onDone,
    },
  );

  const labels: Record<string, string> = {
    ...(surface && POSITION_FIELDS[surface]),
    weight: capitalised(words.weight),
    ...(scenario.stops.some(({ demand }) => demand) && { demand: 'Demand' }),
  };
  const given = Object.keys(labels).filter((field) => (typed[field] ?? '') !== '');
  const numbers = Object.fromEntries(given.map((field) => [field, Number(typed[field])]));
  const issues = stopSchema.partial().safeParse(numbers).error?.issues ?? [];
  const isReady =
    issues.length === 0 &&
    Object.keys(labels).every((field) => field === OPTIONAL || given.includes(field));

  const submit = (): void => {
    const route = routes.find((candidate) => candidate.vehicle === vehicle);
    const stop = {
      name: name.trim() || `Urgent ${words.stop}`,
      ...numbers,
      ...(route && { pin: { vehicle, position: nextPosition(route) } }),
    };
    if (!tryEdit(`add ${stop.name}`, (draft) => addStops(draft, [stop]))) return;
    select([getScenario().stops.at(-1)!.id]);
    const model = scenario.travel?.model;
    if (model === 'matrix' || model === 'links') notify('Give it travel times under Setup.');
    onDone();
  };

  return (
    <Section title={`An urgent ${words.stop}`}>
      <SmallForm
        action="Add"
        onSubmit={isReady ? submit : null}
        beside={
          <Button size="xs" variant="default" onClick={onDone}>
            Cancel
          </Button>
        }
      >
        {surface && (
          <Text size="xs" c="dimmed">
            Click the map, or type its position.
          </Text>
        )}
        <TextInput
          size="xs"
          label="Name"
          autoFocus
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <SimpleGrid cols={2} spacing="xs">
          {Object.entries(labels).map(([field, label]) => (
            <NumberInput
              key={field}
              size="xs"
              label={label}
              placeholder={field === OPTIONAL ? 'None' : undefined}
              hideControls
              error={issues.find(({ path }) => path[0] === field)?.message}
              value={typed[field] ?? ''}
              onChange={(value) => setTyped((before) => ({ ...before, [field]: value }))}
            />
          ))}
        </SimpleGrid>
        <NativeSelect
          size="xs"
          label="Serve it"
          data={[
            { value: '', label: 'Where it makes the loss least' },
            ...routes.map((route) => ({
              value: route.vehicle,
              label: `Next, by ${route.vehicle}`,
            })),
          ]}
          value={vehicle}
          onChange={(event) => setVehicle(event.currentTarget.value)}
        />
      </SmallForm>
    </Section>
  );
}
