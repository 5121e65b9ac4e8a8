import { Group, Loader, Select, Table, Text } from '@mantine/core';
import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react';
import { sequencesOf } from '../../src/model/plan';
import { vocabularyOf, type Vocabulary } from '../../src/model/vocabulary';
import { fleetOf } from '../../src/model/fleet';
import { countText } from '../../src/planning/count-text';
import type { FleetSize } from '../../src/planning/fleet-sizes';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { notifyError, useFormat, type Format } from '../state';
import { Section } from './Section';
import { SmallButton } from './SmallButton';
import { capitalised } from './words';

const FleetChart = lazy(() => import('./FleetChart'));
const CHART_HEIGHT = 150;

export function FleetQuestion({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const words = vocabularyOf(scenario);
  const kinds = scenario.vehicles.map((vehicle) => ({
    label: vehicle.id,
    value: fleetOf({ ...scenario, vehicles: [vehicle] })[0].id,
  }));
  const [like, setLike] = useState(plan.routes[0].vehicle);
  const [sizes, setSizes] = useState<FleetSize[]>([]);
  const [running, setRunning] = useState<AbortController | null>(null);
  useEffect(() => () => running?.abort(), [running]);

  const ask = (): void => {
    const controller = new AbortController();
    const seconds = Math.min(5, 0.5 + scenario.stops.length / 100);
    const question = { scenario, like, seconds, start: sequencesOf(plan) };
    setRunning(controller);
    setSizes([]);
    api('planFleetSizes', question, { signal: controller.signal, onProgress: setSizes })
      .then(setSizes, notifyError)
      .finally(() => setRunning(null));
  };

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
            onChange={(id) => {
              setLike(id ?? like);
              setSizes([]);
            }}
          />
        )}
        <SmallButton onClick={running ? () => running.abort() : ask}>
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
