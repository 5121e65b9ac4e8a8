import { NativeSelect, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { DayRoute } from '../../src/planning/day-routes';
import { namerOf } from '../../src/display/names';
import { useFormat, useScenario } from '../state';
import { CallForm } from './CallForm';
import { useArrivals } from './use-arrivals';

/** A report on any of a vehicle's calls. It starts at the one that the vehicle is going to, or else the last. */
export function CallChoice({ route, onDone }: { route: DayRoute; onDone(): void }): ReactNode {
  const format = useFormat();
  const nameOf = namerOf(useScenario());
  const arrivalOf = useArrivals(route.vehicle);
  const past = route.done.flatMap(({ visit }) => (visit && !visit.reload ? visit : []));
  const calls = [...past, ...route.ahead.filter(({ reload }) => !reload)];
  const [chosen, setChosen] = useState(
    Math.min(calls.length - 1, Math.max(0, past.length - 1 + route.settled)),
  );
  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label={t('Call')}
        data={calls.map((visit, index) => ({
          value: String(index),
          label: `${nameOf(visit.id)} · ${format.clock(arrivalOf(visit))}`,
        }))}
        value={chosen}
        onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
      />
      {calls[chosen] && (
        <CallForm key={chosen} route={route} visit={calls[chosen]} onDone={onDone} />
      )}
    </Stack>
  );
}
