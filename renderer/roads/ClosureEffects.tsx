import { Button, Group, Stack, Table, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ClosureCost } from '../../src/maps/closure-cost';
import type { Scenario } from '../../src/model/scenario';
import { capitalised } from '../../src/model/text';
import { countText } from '../../src/model/vocabulary';
import { api } from '../api';
import { notifyError, useFormat, useScenario, useVocabulary } from '../state';
import { Note } from '../ui/Note';
import { PlaceList } from './PlaceList';
import { useSurvey } from './survey';

/** A shorter delay would be shown as none. */
const LEAST_DELAY_MINUTES = 0.5;

/** Whom the closures cut off or delay, and on request what they cost the plan. */
export function ClosureEffects(): ReactNode {
  const format = useFormat();
  const words = useVocabulary();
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
          <b>{countText(cutOff.length, words)} cut off:</b> <PlaceList places={cutOff} />. The rest
          can be planned.
        </Note>
      )}
      {delayed.length > 0 && (
        <Text size="xs">
          <b>A longer drive from the depot to {countText(delayed.length, words)}:</b>{' '}
          <PlaceList places={delayed} note={({ delay }) => ` (+${format.duration(delay!)})`} />.
        </Text>
      )}
      {cutOff.length + delayed.length === 0 && scenario.depots.length > 0 && (
        <Text size="xs">No {words.stop} is cut off, or much farther from the depot.</Text>
      )}
      {priced?.scenario === scenario ? (
        <CostTable cost={priced.cost} />
      ) : (
        <Group>
          <Button size="xs" variant="default" loading={isPricing} onClick={price}>
            What do they cost the plan?
          </Button>
        </Group>
      )}
    </Stack>
  );
}

function CostTable({ cost: { open, closed, unreachable } }: { cost: ClosureCost }): ReactNode {
  const format = useFormat();
  const words = useVocabulary();
  const row = (
    label: string,
    figure: keyof typeof open,
    write: (value: number) => string,
  ): ReactNode => {
    const change = closed[figure] - open[figure];
    return (
      <Table.Tr>
        <Table.Th scope="row" fw={400} ta="left">
          {label}
        </Table.Th>
        <Table.Td>{write(open[figure])}</Table.Td>
        <Table.Td>{write(closed[figure])}</Table.Td>
        <Table.Td fw={600}>
          {change === 0 ? 'same' : (change > 0 ? '+' : '−') + write(Math.abs(change))}
        </Table.Td>
      </Table.Tr>
    );
  };
  return (
    <Table
      fz="xs"
      ta="right"
      verticalSpacing={3}
      horizontalSpacing={4}
      aria-label="Cost of the closures"
    >
      {unreachable > 0 && (
        <Table.Caption ta="left">
          Both plans leave out the {unreachable} that cannot be reached.
        </Table.Caption>
      )}
      <Table.Thead>
        <Table.Tr>
          <Table.Td />
          {['Roads open', 'With closures', 'Change'].map((title) => (
            <Table.Th key={title} ta="right">
              {title}
            </Table.Th>
          ))}
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {open.unserved + closed.unserved > 0 && row('Not served', 'unserved', format.number)}
        {row(capitalised(words.loss), 'loss', format.loss)}
        {row('Last arrival', 'minutes', format.duration)}
        {row('Distance', 'km', format.distance)}
      </Table.Tbody>
    </Table>
  );
}
