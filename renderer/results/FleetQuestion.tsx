import { Group, Loader, Select, Table, Text } from '@mantine/core';
import { lazy, Suspense, type ReactNode } from 'react';
import { fleetOf } from '../../src/model/fleet';
import { capitalised } from '../../src/model/text';
import { countText, vocabularyOf, type Vocabulary } from '../../src/model/vocabulary';
import type { FleetSize } from '../../src/planning/fleet-sizes';
import type { StoredPlan } from '../../src/store/records';
import { useFormat, type Format } from '../state';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { askFleetSizes, chooseLike, useFleetAnswer } from './fleet-answer';

const FleetChart = lazy(() => import('./FleetChart'));
const CHART_HEIGHT = 150;

export function FleetQuestion({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario } = stored;
  const format = useFormat(scenario);
  const words = vocabularyOf(scenario);
  const kinds = scenario.vehicles.map((vehicle) => ({
    label: vehicle.id,
    value: fleetOf({ ...scenario, vehicles: [vehicle] })[0].id,
  }));
  const { like, sizes, running } = useFleetAnswer(stored);

  const ordered = [...sizes].sort((a, b) => a.extra - b.extra);
  return (
    <Section title="What would one more vehicle buy?">
      <Group gap="xs" align="flex-end">
        {kinds.length > 1 && (
          <Select
            size="xs"
            w={150}
            label="One more like"
            allowDeselect={false}
            data={kinds}
            value={like}
            disabled={running !== null}
            onChange={(id) => chooseLike(stored, id ?? like)}
          />
        )}
        <SmallButton onClick={running ? () => running.abort() : () => askFleetSizes(stored, like)}>
          {running ? 'Stop' : 'Try other fleet sizes'}
        </SmallButton>
        {running && <Loader size="xs" />}
      </Group>
      <Text size="sm" role="status">
        {answerOf(sizes, words, format)}
      </Text>
      {sizes.length > 1 && (
        <>
          <div style={{ height: CHART_HEIGHT }}>
            <Suspense>
              <FleetChart sizes={ordered} />
            </Suspense>
          </div>
          <Table
            fz="xs"
            verticalSpacing={2}
            horizontalSpacing={4}
            aria-label="Loss by fleet size"
            data={{
              head: ['Vehicles', capitalised(words.loss), 'Last arrival', 'Not served'],
              body: ordered.map(({ vehicles, extra, loss, minutes, unserved }) => [
                extra === 0 ? `${vehicles} (now)` : vehicles,
                format.loss(loss),
                format.clock(minutes),
                unserved,
              ]),
            }}
          />
        </>
      )}
      {sizes.some(({ unserved }) => unserved > 0) && (
        <Text size="xs" c="dimmed">
          Hollow points leave {words.stops} out. Those add no loss, so a lower point may be a worse
          plan.
        </Text>
      )}
    </Section>
  );
}

function answerOf(sizes: FleetSize[], words: Vocabulary, format: Format): string | null {
  const [now, next] = [0, 1].map((extra) => sizes.find((size) => size.extra === extra));
  if (!now || !next) return null;
  if (!next.sameStops) {
    return `With one more, ${countText(next.unserved, words)} would be left out instead of ${now.unserved}.`;
  }
  const saved = now.loss > 0 ? 1 - next.loss / now.loss : 0;
  if (saved < 0.0005) return 'One more would not lower the loss.';
  return `One more would lower the loss by ${format.number(100 * saved, 1)} %, to ${format.loss(next.loss)}.`;
}
