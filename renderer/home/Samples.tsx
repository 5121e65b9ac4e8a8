import { Stack, Text, Title, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { placesOf, pointOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { TOWNS_EXERCISE } from '../../src/samples/towns';
import { planRoutes } from '../plan/plan-routes';
import { getShownPlan, notifyError, showPane } from '../state';
import { openOrCreate } from '../state/library';
import classes from './Home.module.css';

const SAMPLES = [
  {
    scenario: THESIS_RELIEF,
    title: THESIS_RELIEF.name,
    text: 'Eight villages and one truck, from Ziqi Wei’s thesis.',
  },
  {
    scenario: THESIS_PERISHABLES,
    title: THESIS_PERISHABLES.name,
    text: 'Six stores and one truck, from the same thesis.',
  },
  {
    scenario: TOWNS_EXERCISE,
    title: 'Relief exercise',
    text: `${TOWNS_EXERCISE.stops.length} real towns in Türkiye and four trucks. Weights are illustrative.`,
  },
];

async function openSample(scenario: Scenario): Promise<void> {
  if (!(await openOrCreate(scenario))) return;
  showPane('map');
  if (!getShownPlan()) await planRoutes();
}

export function Samples(): ReactNode {
  return (
    <Stack component="section" gap="xs">
      <Title order={2} size="h5">
        Try a sample
      </Title>
      <div className={classes.cards}>
        {SAMPLES.map(({ scenario, title, text }) => (
          <UnstyledButton
            key={title}
            className={classes.card}
            aria-label={`Sample: ${title}. ${text}`}
            onClick={() => openSample(scenario).catch(notifyError)}
          >
            <Thumbnail scenario={scenario} />
            <Text span fw={650}>
              {title}
            </Text>
            <Text span size="sm" c="dimmed">
              {text}
            </Text>
          </UnstyledButton>
        ))}
      </div>
    </Stack>
  );
}

/** The stops as dots sized by weight, and the depot as a square. */
function Thumbnail({ scenario }: { scenario: Scenario }): ReactNode {
  const points = placesOf(scenario).map((place) => pointOf(place)!);
  const [xs, ys] = [points.map(([x]) => x), points.map(([, y]) => -y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) - left, Math.max(...ys) - top];
  const unit = height / 80;
  const heaviest = Math.max(...scenario.stops.map(({ weight }) => weight));
  const box = [left - 12 * unit, top - 12 * unit, width + 24 * unit, height + 24 * unit];
  return (
    <svg className={classes.picture} viewBox={box.join(' ')} fill="currentColor" aria-hidden>
      {scenario.stops.map(({ id, weight }, i) => {
        const radius = (1.2 + 5 * Math.sqrt(weight / heaviest)) * unit;
        return <circle key={id} cx={xs[i]} cy={ys[i]} r={radius} opacity={0.65} />;
      })}
      <rect
        x={xs.at(-1)! - 4 * unit}
        y={ys.at(-1)! - 4 * unit}
        width={8 * unit}
        height={8 * unit}
      />
    </svg>
  );
}
