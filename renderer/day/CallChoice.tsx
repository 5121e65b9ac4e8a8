import { NativeSelect, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { DayRoute } from '../../src/planning/day-routes';
import { namerOf } from '../results/words';
import { useFormat, useScenario } from '../state';
import { CallForm } from './CallForm';

/** A report on any of a vehicle's calls. It starts at the one that the vehicle is going to, or else the last. */
export function CallChoice({ route, onDone }: { route: DayRoute; onDone(): void }): ReactNode {
  const format = useFormat();
  const nameOf = namerOf(useScenario());
  const past = route.done.flatMap(({ visit, arrival }) =>
    visit && !visit.reload ? [{ visit, arrival }] : [],
  );
  const calls = [
    ...past,
    ...route.ahead
      .filter(({ reload }) => !reload)
      .map((visit) => ({ visit, arrival: visit.arrival })),
  ];
  const [chosen, setChosen] = useState(
    Math.min(calls.length - 1, Math.max(0, past.length - 1 + route.settled)),
  );
  return (
    <Stack gap="xs">
      <NativeSelect
        size="xs"
        label={t('Call')}
        data={calls.map(({ visit, arrival }, index) => ({
          value: String(index),
          label: `${nameOf(visit.id)} · ${format.clock(arrival)}`,
        }))}
        value={chosen}
        onChange={({ currentTarget }) => setChosen(Number(currentTarget.value))}
      />
      {calls[chosen] && (
        <CallForm key={chosen} route={route} visit={calls[chosen].visit} onDone={onDone} />
      )}
    </Stack>
  );
}
