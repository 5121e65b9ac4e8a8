import { Button, Group, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import type { ClosureCost } from '../../src/maps/closure-cost';
import type { Scenario } from '../../src/model/scenario';
import { api } from '../api';
import { notifyError, useFormat, useScenario } from '../state';
import { Note } from '../ui/Note';
import { PlaceList } from './PlaceList';
import { useSurvey } from './survey';

/** A shorter delay would be shown as none. */
const LEAST_DELAY_MINUTES = 0.5;

/** Whom the closures cut off or delay, and on request what they cost the plan. */
export function ClosureEffects(): ReactNode {
  const format = useFormat();
  const scenario = useScenario();
  const places = useSurvey()?.places;
  const [priced, setPriced] = useState<{ scenario: Scenario; cost: ClosureCost } | null>(null);
  const [isPricing, setIsPricing] = useState(false);
  if (!places || scenario.stops.length === 0) return null;

  const cutOff = places.filter(({ delay }) => delay === null);
  const delayed = places
    .filter(({ delay }) => (delay ?? 0) >= LEAST_DELAY_MINUTES)
    .sort((a, b) => b.delay! - a.delay!);

  function price(): void {
    setIsPricing(true);
    api('closureCost', { scenario })
      .then((cost) => setPriced({ scenario, cost }), notifyError)
      .finally(() => setIsPricing(false));
  }

  return (
    <Stack gap="xs">
      {cutOff.length > 0 && (
        <Note tone="warning">
          <b>
            {t('{count, plural, one {# stop is} other {# stops are}} cut off:', {
              count: cutOff.length,
            })}
          </b>{' '}
          <PlaceList places={cutOff} />
        </Note>
      )}
      {delayed.length > 0 && (
        <Text size="xs">
          <b>
            {t('A longer drive from the depot to {count, plural, one {# stop} other {# stops}}:', {
              count: delayed.length,
            })}
          </b>{' '}
          <PlaceList places={delayed} note={({ delay }) => ` (+${format.duration(delay!)})`} />
        </Text>
      )}
      {cutOff.length + delayed.length === 0 && scenario.depots.length > 0 && (
        <Text size="xs">{t('No stop is cut off, or much farther from the depot.')}</Text>
      )}
      {priced?.scenario === scenario ? (
        <CostTable cost={priced.cost} />
      ) : (
        <Group>
          <Button size="xs" variant="default" loading={isPricing} onClick={price}>
            {t('What do they cost the plan?')}
          </Button>
        </Group>
      )}
    </Stack>
  );
}

function CostTable({ cost: { open, closed, unreachable } }: { cost: ClosureCost }): ReactNode {
  const format = useFormat();
  const row = (
    label: string,
    figure: keyof typeof open,
    write: (value: number) => string,
  ): ReactNode => {
    const change = closed[figure] - open[figure];
    return (
      <Table.Tr>
        <Table.Th scope="row" fw={400} ta="start">
          {label}
        </Table.Th>
        <Table.Td>{write(open[figure])}</Table.Td>
        <Table.Td>{write(closed[figure])}</Table.Td>
        <Table.Td fw={600}>
          {change === 0 ? t('same') : (change > 0 ? '+' : '−') + write(Math.abs(change))}
        </Table.Td>
      </Table.Tr>
    );
  };
  return (
    <Table
      fz="xs"
      ta="end"
      verticalSpacing={3}
      horizontalSpacing={4}
      aria-label={t('Cost of the closures')}
    >
      {unreachable > 0 && (
        <Table.Caption ta="start">
          {t(
            'Both plans leave out {count, plural, one {the stop} other {the # stops}} that cannot be reached.',
            { count: unreachable },
          )}
        </Table.Caption>
      )}
      <Table.Thead>
        <Table.Tr>
          <Table.Td />
          {[t('Roads open'), t('With closures'), t('Difference')].map((title) => (
            <Table.Th key={title} ta="end">
              {title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {open.unserved + closed.unserved > 0 && row(t('Not served'), 'unserved', format.number)}
        {row(t('Loss'), 'loss', format.loss)}
        {row(t('Last arrival'), 'minutes', format.duration)}
        {row(t('Distance'), 'km', format.distance)}
      </Table.Tbody>
    </Table>
  );
}
