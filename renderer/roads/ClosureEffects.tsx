import { Button, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { signed, type FigureRow } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { ClosureCost } from '../../src/maps/closure-cost';
import type { Scenario } from '../../src/model/scenario';
import { api } from '../api';
import { notifyError, useFormat, useScenario } from '../state';
import { FigureTable } from '../ui/FigureTable';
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
          <PlaceList places={delayed} note={({ delay }) => `(+${format.duration(delay!)})`} />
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
  ): FigureRow => ({
    label,
    cells: [
      write(open[figure]),
      write(closed[figure]),
      signed(closed[figure] - open[figure], write),
    ],
  });
  const leavesOut = open.unserved + closed.unserved > 0;
  return (
    <>
      <FigureTable
        label={t('Cost of the closures')}
        head={[null, t('Roads open'), t('With closures'), t('Difference')]}
        rows={[
          ...(leavesOut ? [row(t('Not served'), 'unserved', format.number)] : []),
          row(t('Loss'), 'loss', format.loss),
          row(t('Time to the last stop'), 'minutes', format.duration),
          row(t('Distance'), 'km', format.distance),
        ]}
      />
      {unreachable > 0 && (
        <Text size="xs" c="dimmed">
          {t(
            'Both plans leave out {count, plural, one {the stop} other {the # stops}} that cannot be reached.',
            { count: unreachable },
          )}
        </Text>
      )}
    </>
  );
}
