import { Button, NativeSelect, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { someOf } from '../../src/model/text';
import { routeChanges, type RouteChange } from '../../src/planning/route-changes';
import type { StoredPlan } from '../../src/store/records';
import { namerOf, revisionText } from '../results/words';
import { loadPlan, openDialog, useFormat, usePlanHistory, type Format } from '../state';
import { Section } from '../ui/Section';
import { useLoaded } from '../ui/use-loaded';
import { planInHand } from './lineage';

/** What differs for each driver from an earlier revision, and a way to reprint just those sheets. */
export function DriverChanges({ stored }: { stored: StoredPlan }): ReactNode {
  const history = usePlanHistory();
  const [chosen, setChosen] = useState<string>();
  const since = chosen ?? planInHand(stored, history)?.id;
  const load = useCallback(async () => (since ? loadPlan(since) : undefined), [since]);
  const { value: before, error } = useLoaded(load);
  if (!since) return null;
  return (
    <Section title="What changed for the drivers">
      <NativeSelect
        size="xs"
        aria-label="Changes since"
        data={history
          .filter(({ id }) => id !== stored.id)
          .map((plan) => ({
            value: plan.id,
            label: `Since ${revisionText(plan).replace('R', 'r')}${plan.printedAt ? ' (printed)' : ''}`,
          }))}
        value={since}
        error={error?.message}
        onChange={(event) => setChosen(event.currentTarget.value)}
      />
      {before && <Changes before={before} after={stored} />}
    </Section>
  );
}

function Changes({ before, after }: { before: StoredPlan; after: StoredPlan }): ReactNode {
  const format = useFormat();
  const changes = useMemo(() => routeChanges(before, after), [before, after]);
  const changed = changes.map(({ vehicle }) => vehicle);
  const same = after.plan.routes.filter(({ vehicle }) => !changed.includes(vehicle));
  // A vehicle with nothing left to do has no sheet; its driver is simply told.
  const vehicles = after.plan.routes
    .filter(({ vehicle, stops }) => changed.includes(vehicle) && stops.some(({ done }) => !done))
    .map(({ vehicle }) => vehicle);
  return (
    <>
      {changes.map((change) => (
        <Text key={change.vehicle} size="xs">
          <b>{change.vehicle}</b>: {wordsFor(change, before, after, format)}
          {!vehicles.includes(change.vehicle) && '; makes no more stops'}.
        </Text>
      ))}
      {same.length > 0 && (
        <Text size="xs" c="dimmed">
          No change for{' '}
          {someOf(
            same.map(({ vehicle }) => vehicle),
            6,
          )}
          .
        </Text>
      )}
      {vehicles.length > 0 && (
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPrinter size={14} />}
          disabled={after.plan.broken !== undefined}
          onClick={() => openDialog('sheets', { vehicles })}
        >
          Reprint {vehicles.length === 1 ? '1 sheet' : `${vehicles.length} sheets`}
        </Button>
      )}
    </>
  );
}

function wordsFor(
  change: RouteChange,
  before: StoredPlan,
  after: StoredPlan,
  format: Format,
): string {
  const { added, removed, reordered, altered, restarted, restated, shiftMinutes } = change;
  const direction = shiftMinutes > 0 ? 'later' : 'sooner';
  return [
    added.length > 0 && `adds ${someOf(added.map(namerOf(after.scenario)))}`,
    removed.length > 0 && `drops ${someOf(removed.map(namerOf(before.scenario)))}`,
    reordered && 'new order',
    altered && 'other roads or loads',
    restarted && 'new start time',
    restated && 'other notes or details',
    shiftMinutes !== 0 && `up to ${format.duration(Math.abs(shiftMinutes))} ${direction}`,
  ]
    .filter(Boolean)
    .join('; ');
}
