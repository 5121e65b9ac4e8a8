import { Group, NativeSelect, Text } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { fleetOf } from '../../src/model/fleet';
import { sequencesOf } from '../../src/model/plan';
import type { FleetSize } from '../../src/planning/fleet-sizes';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { useFormat, type Format } from '../state';
import { Section } from '../ui/Section';
import { AskButton } from './AskButton';
import { FigureTable } from '../ui/FigureTable';
import { createQuestion } from './question';

const FleetChart = lazy(() => import('./FleetChart'));
const CHART_HEIGHT = 150;
/** A smaller saving would be written as 0.0 %. */
const LEAST_SAVING = 0.0005;

const question = createQuestion<FleetSize[]>((about, shown) => about.id === shown.id);

function askSizes(stored: StoredPlan, like: string): void {
  const { scenario, plan } = stored;
  const seconds = Math.min(5, 0.5 + scenario.stops.length / 100);
  const input = { scenario, like, seconds, start: sequencesOf(plan) };
  question.ask(stored, (signal, onProgress) =>
    api('planFleetSizes', input, { signal, onProgress }),
  );
}

export function FleetQuestion({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario, plan } = stored;
  const format = useFormat(scenario);
  const kinds = scenario.vehicles.map((vehicle) => ({
    label: vehicle.id,
    value: fleetOf({ ...scenario, vehicles: [vehicle] })[0].id,
  }));
  const [chosen, choose] = useState<string | null>(null);
  const like = kinds.find(({ value }) => value === chosen)?.value ?? plan.routes[0].vehicle;
  const { answer, isRunning } = question.useAnswer();
  const sizes = answer?.toSorted((a, b) => a.extra - b.extra) ?? [];
  const hasCosts = plan.cost > 0;

  return (
    <Section title={t('What would one more vehicle buy?')}>
      <Group gap="xs" align="flex-end">
        {kinds.length > 1 && (
          <NativeSelect
            size="xs"
            w={150}
            label={t('One more like')}
            data={kinds}
            value={like}
            disabled={isRunning}
            onChange={({ currentTarget }) => {
              choose(currentTarget.value);
              if (answer) askSizes(stored, currentTarget.value);
            }}
          />
        )}
        <AskButton
          label={t('Try other fleet sizes')}
          isRunning={isRunning}
          onAsk={() => askSizes(stored, like)}
          onStop={question.stop}
        />
      </Group>
      <Text size="sm" role="status">
        {verdictOf(sizes, hasCosts, format)}
      </Text>
      {sizes.length > 1 && (
        <>
          <div style={{ height: CHART_HEIGHT }}>
            <Suspense>
              <FleetChart sizes={sizes} />
            </Suspense>
          </div>
          <FigureTable
            label={t('Loss by fleet size')}
            head={[
              t('Vehicles'),
              hasCosts ? t('Loss and cost') : t('Loss'),
              t('Last arrival'),
              t('Not served'),
            ]}
            rows={sizes.map(({ vehicles, extra, total, minutes, unserved }) => ({
              label:
                extra === 0 ? t('{vehicles, number} (now)', { vehicles }) : format.number(vehicles),
              cells: [
                hasCosts ? format.money(total) : format.loss(total),
                format.clock(minutes),
                format.number(unserved),
              ],
            }))}
          />
        </>
      )}
      {sizes.some(({ unserved }) => unserved > 0) && (
        <Text size="xs" c="dimmed">
          {t(
            'Hollow points leave stops out. Those add no loss, so a lower point may be a worse plan.',
          )}
        </Text>
      )}
    </Section>
  );
}

function verdictOf(sizes: FleetSize[], hasCosts: boolean, format: Format): string | null {
  const [now, next] = [0, 1].map((extra) => sizes.find((size) => size.extra === extra));
  if (!now || !next) return null;
  if (!next.sameStops) {
    return t(
      'With one more, {count, plural, =0 {no stop} one {# stop} other {# stops}} would be left out, against {now, number} now.',
      { count: next.unserved, now: now.unserved },
    );
  }
  const saved = now.total > 0 ? 1 - next.total / now.total : 0;
  if (saved < LEAST_SAVING) return t('One more would not make the plan better.');
  return hasCosts
    ? t('One more would save {sum} in loss and cost together.', {
        sum: format.money(now.total - next.total),
      })
    : t('One more would lower the loss by {percent}.', { percent: format.percent(saved) });
}
