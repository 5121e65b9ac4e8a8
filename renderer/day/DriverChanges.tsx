import { Button, NativeSelect, Text } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import { useCallback, useMemo, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { someOf } from '../../src/model/text';
import { routeChanges, type RouteChange } from '../../src/planning/route-changes';
import type { StoredPlan } from '../../src/store/records';
import { namerOf, revisionText } from '../../src/display/names';
import { loadPlan, openDialog, useFormat, usePlanHistory, type Format } from '../state';
import { Section } from '../ui/Section';
import { useLoaded } from '../ui/use-loaded';
import { planInHand } from '../history/lineage';

const MOST_NAMED = 6;

/** What differs for each driver from an earlier revision, and a way to reprint just those sheets. */
export function DriverChanges({ stored }: { stored: StoredPlan }): ReactNode {
  const history = usePlanHistory();
  const [chosen, setChosen] = useState<string>();
  const since = chosen ?? planInHand(stored, history)?.id;
  const load = useCallback(async () => (since ? loadPlan(since) : undefined), [since]);
  const { value: before, error } = useLoaded(load);
  // Another day's routes are no news to anyone.
  const isOtherDay = before && before.scenario.startDate !== stored.scenario.startDate;
  if (!since || (isOtherDay && !chosen)) return null;
  return (
    <Section title={t('What changed for the drivers')}>
      <NativeSelect
        size="xs"
        label={t('Compared with')}
        data={history
          .filter(({ id }) => id !== stored.id)
          .map((plan) => ({
            value: plan.id,
            label: plan.printedAt ? `${revisionText(plan)} · ${t('Printed')}` : revisionText(plan),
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
          <b>{change.vehicle}</b>: {sentencesOf(change, before, after, format).join(' ')}{' '}
          {!vehicles.includes(change.vehicle) && t('It makes no more calls.')}
        </Text>
      ))}
      {same.length > 0 && (
        <Text size="xs" c="dimmed">
          {t('No change for {names}.', {
            names: someOf(
              same.map(({ vehicle }) => vehicle),
              MOST_NAMED,
            ),
          })}
        </Text>
      )}
      {vehicles.length > 0 && (
        <Button
          size="xs"
          variant="default"
          leftSection={<IconPrinter size={14} />}
          onClick={() => openDialog('sheets', { vehicles })}
        >
          {t('{count, plural, one {Reprint # sheet} other {Reprint # sheets}}', {
            count: vehicles.length,
          })}
        </Button>
      )}
    </>
  );
}

function sentencesOf(
  change: RouteChange,
  before: StoredPlan,
  after: StoredPlan,
  format: Format,
): string[] {
  const { added, removed, reordered, altered, restarted, restated, shiftMinutes } = change;
  const duration = format.duration(Math.abs(shiftMinutes));
  return [
    added.length > 0 && t('Adds {names}.', { names: someOf(added.map(namerOf(after.scenario))) }),
    removed.length > 0 &&
      t('Drops {names}.', { names: someOf(removed.map(namerOf(before.scenario))) }),
    reordered && t('The order is new.'),
    altered && t('Roads or loads differ.'),
    restarted && t('The start time is new.'),
    restated && t('Notes or details differ.'),
    shiftMinutes > 0 && t('Up to {duration} later.', { duration }),
    shiftMinutes < 0 && t('Up to {duration} sooner.', { duration }),
  ].filter((sentence) => sentence !== false);
}
