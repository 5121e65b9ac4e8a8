import { Button, NativeSelect, NumberInput, SimpleGrid, Text, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { addStops, positionAt } from '../../src/editing/places';
import { derivedWeight } from '../../src/editing/weights';
import { t } from '../../src/messages';
import { isNothing } from '../../src/model/amounts';
import { surfaceOf } from '../../src/model/places';
import { stopSchema, type Scenario, type Stop } from '../../src/model/scenario';
import { nextPosition, type DayRoute } from '../../src/planning/day-routes';
import { useMapTool } from '../map/map-tool';
import { getScenario, notify, select, tryEdit, useScenario } from '../state';
import { URGENCY_WORDS } from '../stops/urgency-columns';
import { Section } from '../ui/Section';
import { amountTyped, GoodsInputs, type TypedGoods } from './GoodsInputs';
import { SmallForm } from '../ui/SmallForm';

type NumberField = 'lat' | 'lon' | 'x' | 'y' | 'weight' | 'quantity';

/** About a metre. */
const CLICK_DECIMALS = 5;

interface Props {
  routes: DayRoute[];
  onDone(): void;
}

/** A stop that is reported during the day. It starts out as urgent as the most urgent of the others. */
export function UrgentStop({ routes, onDone }: Props): ReactNode {
  const scenario = useScenario();
  const surface = surfaceOf(scenario);
  const [name, setName] = useState('');
  const [vehicle, setVehicle] = useState('');
  const [goods, setGoods] = useState<TypedGoods>({});
  const [typed, setTyped] = useState<Partial<Record<NumberField, number | string>>>({
    weight: highest(scenario, 'weight') ?? 1,
  });
  useMapTool(
    surface && {
      hint: t('Click where the new stop is'),
      onClick(point) {
        const [east, north] = point.map((value) => Number(value.toFixed(CLICK_DECIMALS)));
        const { x, y, lat, lon } = positionAt([east, north], surface);
        setTyped({ ...typed, x, y, lat, lon });
      },
      onCancel: onDone,
    },
  );

  const labels = fieldLabels(scenario);
  const given = labels.filter(([field]) => (typed[field] ?? '') !== '');
  const numbers: Partial<Stop> = Object.fromEntries(
    given.map(([field]) => [field, Number(typed[field])]),
  );
  const issues = stopSchema.partial().safeParse(numbers).error?.issues ?? [];

  const submit = (): void => {
    const route = routes.find((candidate) => candidate.vehicle === vehicle);
    const demand = amountTyped(goods);
    const rate = numbers.quantity === undefined ? undefined : highest(scenario, 'rate');
    const stop: Partial<Stop> = {
      name: name.trim() || t('Urgent stop'),
      weight: derivedWeight(scenario.kind, { ...numbers, rate }),
      ...numbers,
      ...(rate !== undefined && { rate }),
      ...(!isNothing(demand) && { demand }),
      ...(scenario.stops.every(({ splittable }) => splittable) && { splittable: true }),
      ...(route && { pin: { vehicle, position: nextPosition(route) } }),
    };
    if (!tryEdit(t('Add {name}', { name: stop.name! }), (draft) => addStops(draft, [stop]))) return;
    select([getScenario().stops.at(-1)!.id]);
    const model = scenario.travel?.model;
    if (model === 'matrix' || model === 'links') notify(t('Give it travel times under Setup.'));
    onDone();
  };

  return (
    <Section title={t('An urgent stop')}>
      <SmallForm
        action={t('Add')}
        onSubmit={issues.length === 0 && given.length === labels.length ? submit : null}
        beside={
          <Button size="xs" variant="default" onClick={onDone}>
            {t('Cancel')}
          </Button>
        }
      >
        {surface && (
          <Text size="xs" c="dimmed">
            {t('Click the map, or type its position.')}
          </Text>
        )}
        <TextInput
          size="xs"
          label={t('Name')}
          autoFocus
          value={name}
          onChange={(event) => setName(event.currentTarget.value)}
        />
        <SimpleGrid cols={2} spacing="xs">
          {labels.map(([field, label]) => (
            <NumberInput
              key={field}
              size="xs"
              label={label}
              hideControls
              error={issues.some(({ path }) => path[0] === field) && t('This is out of range.')}
              value={typed[field] ?? ''}
              onChange={(value) => setTyped((before) => ({ ...before, [field]: value }))}
            />
          ))}
          <GoodsInputs value={goods} onChange={setGoods} />
        </SimpleGrid>
        <NativeSelect
          size="xs"
          label={t('Serve it')}
          data={[
            { value: '', label: t('Where it fits best') },
            ...routes.map((route) => ({
              value: route.vehicle,
              label: t('Next, by {vehicle}', { vehicle: route.vehicle }),
            })),
          ]}
          value={vehicle}
          onChange={(event) => setVehicle(event.currentTarget.value)}
        />
      </SmallForm>
    </Section>
  );
}

/** Where the others' urgency is worked out from their people or their goods' value, so is this one's. */
function fieldLabels(scenario: Scenario): [NumberField, string][] {
  const surface = surfaceOf(scenario);
  const { kind, stops } = scenario;
  const isWorkedOut = stops.some((stop) => derivedWeight(kind, stop));
  return Object.entries({
    ...(surface === 'globe' && { lat: t('Latitude'), lon: t('Longitude') }),
    ...(surface === 'plane' && { x: t('x (km)'), y: t('y (km)') }),
    ...(isWorkedOut
      ? { quantity: URGENCY_WORDS[kind]().quantity.header }
      : { weight: t('Urgency') }),
  }) as [NumberField, string][];
}

function highest({ stops }: Scenario, field: 'weight' | 'rate' | 'quantity'): number | undefined {
  return stops.reduce((most, stop) => Math.max(most, stop[field] ?? 0), 0) || undefined;
}
