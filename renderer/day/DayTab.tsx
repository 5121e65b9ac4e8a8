import { Group, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import { countText } from '../../src/model/vocabulary';
import { markDoneUpTo, setNow } from '../../src/planning/commitments';
import { dayRoutesOf, nextPosition, type DayRoute } from '../../src/planning/day-routes';
import type { StoredPlan } from '../../src/store/records';
import { VehicleMark } from '../results/VehicleMark';
import { edit, useScenario, useVocabulary } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { ClockInput } from './ClockInput';
import { DriverChanges } from './DriverChanges';
import { UrgentStop } from './UrgentStop';
import { VehicleButtons } from './VehicleButtons';

/** What has happened since the vehicles left, and what the drivers must be told. */
export function DayTab({ stored }: { stored: StoredPlan }): ReactNode {
  const scenario = useScenario();
  const words = useVocabulary();
  const [isAdding, setIsAdding] = useState(false);
  const routes = useMemo(() => dayRoutesOf(scenario, stored.plan), [scenario, stored.plan]);
  const changeNow = (now: number | null): void => {
    if (now !== null) edit('set the time', (draft) => setNow(draft, now), { merge: 'now' });
  };
  const forget = (): void => edit('clear the day', (draft) => void delete draft.progress);
  if (isAdding) return <UrgentStop routes={routes} onDone={() => setIsAdding(false)} />;
  return (
    <>
      <DriverChanges key={stored.id} stored={stored} />
      <Section title="The day so far">
        <Text size="xs" c="dimmed">
          Mark {words.stops} as done under Routes, set the time, and press Replan from now. Each
          vehicle goes on from its last {words.stop} with the load that it has left.
        </Text>
        <ClockInput label="Time now" value={scenario.progress?.now ?? 0} onChange={changeNow} />
        <Overdue routes={routes} />
        <Group gap={6}>
          <SmallButton onClick={() => setIsAdding(true)}>Add an urgent {words.stop}</SmallButton>
          {scenario.progress && <SmallButton onClick={forget}>Clear the day</SmallButton>}
        </Group>
      </Section>
      <Section title="Vehicles">
        {routes.map((route, index) => (
          <Group key={route.vehicle} gap={6} wrap="nowrap" role="group" aria-label={route.vehicle}>
            <VehicleMark index={index} />
            <Text size="xs" flex={1} truncate>
              <b>{route.vehicle}</b>: {nextPosition(route) - 1} done,{' '}
              {route.ahead.filter(({ reload }) => !reload).length} left
            </Text>
            <VehicleButtons route={route} />
          </Group>
        ))}
      </Section>
    </>
  );
}

/** A stop that was made but never marked would be planned a second time. */
function Overdue({ routes }: { routes: DayRoute[] }): ReactNode {
  const words = useVocabulary();
  const { now = 0, withdrawn = [] } = useScenario(({ progress }) => progress) ?? {};
  const late = routes
    .filter(({ vehicle }) => !withdrawn.includes(vehicle))
    .map((route) => ({ route, calls: route.ahead.filter(({ arrival }) => arrival < now) }))
    .filter(({ calls }) => calls.length > 0);
  const count = late.flatMap(({ calls }) => calls).filter(({ reload }) => !reload).length;
  if (count === 0) return null;
  const markAll = (): void =>
    edit(`mark ${countText(count, words)} as done`, (draft) => {
      for (const { route, calls } of late) {
        markDoneUpTo(draft, route, calls.length - 1, calls.at(-1)!.arrival);
      }
    });
  return (
    <Note
      tone="info"
      actions={<SmallButton onClick={markAll}>Mark as done, as planned</SmallButton>}
    >
      Planned before now, and not marked as done: {countText(count, words)}.
    </Note>
  );
}
