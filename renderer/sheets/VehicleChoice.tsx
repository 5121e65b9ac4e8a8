import { Checkbox, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Plan } from '../../src/model/plan';
import { countText } from '../../src/model/vocabulary';
import { useVocabulary } from '../state';

interface Props {
  plan: Plan;
  /** Undefined is the whole set. */
  chosen: string[] | undefined;
  onChange(chosen: string[] | undefined): void;
}

/** Whose sheets to print. Not shown to someone with one vehicle. */
export function VehicleChoice({ plan: { routes }, chosen, onChange }: Props): ReactNode {
  const words = useVocabulary();
  if (routes.length < 2) return null;
  const ticked = chosen ?? routes.filter(({ stops }) => stops.length).map(({ vehicle }) => vehicle);
  return (
    <Stack gap="xs" role="group" aria-label="Vehicles">
      <Checkbox
        label="All vehicles"
        fw={600}
        checked={!chosen}
        indeterminate={chosen && chosen.length > 0}
        onChange={() => onChange(chosen ? undefined : [])}
      />
      {routes.map(({ vehicle, stops }) => (
        <Checkbox
          key={vehicle}
          label={vehicle}
          description={countText(stops.filter(({ reload }) => !reload).length, words)}
          checked={ticked.includes(vehicle)}
          onChange={({ target }) =>
            onChange(target.checked ? [...ticked, vehicle] : ticked.filter((id) => id !== vehicle))
          }
        />
      ))}
    </Stack>
  );
}
