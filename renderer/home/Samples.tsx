import { Stack, Text, Title, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { placesOf, pointOf } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { TOWNS_EXERCISE } from '../../src/samples/towns';
import { getShownPlan, notifyError, showPane } from '../state';
import { openOrCreate } from '../state/library';
import classes from './Home.module.css';

const SAMPLES = [
  {
    scenario: CYCLONE,
    title: () => t('Cyclone exercise'),
    text: () => t('Four days with trucks, a boat and a helicopter, and too little water.'),
  },
  {
    scenario: DAIRY,
    title: () => t('Dairy round'),
    text: () => t('Three vans and 24 shops, with opening hours, breaks and costs.'),
  },
  {
    scenario: TOWNS_EXERCISE,
    title: () => t('Relief exercise'),
    text: () => t('56 real towns in Türkiye and four trucks. The urgencies are made up.'),
  },
  {
    scenario: THESIS_RELIEF,
    title: () => t('Earthquake relief'),
    text: () => t('Eight villages and one truck, from Ziqi Wei’s thesis.'),
  },
  {
    scenario: THESIS_PERISHABLES,
    title: () => t('Perishable deliveries'),
    text: () => t('Six stores and one truck, from the same thesis.'),
  },
];

async function openSample(scenario: Scenario): Promise<void> {
  if (!(await openOrCreate(scenario))) return;
  showPane('map');
  if (!getShownPlan()) await (await import('../plan/plan-routes')).planRoutes();
}

export function Samples(): ReactNode {
  return (
    <Stack component="section" gap="xs">
      <Title order={2} size="h5">
        {t('Try a sample')}
      </Title>
      <div className={classes.samples}>
        {SAMPLES.map(({ scenario, title, text }) => (
          <UnstyledButton
            key={scenario.name}
            className={`${classes.card} ${classes.sample}`}
            aria-label={`${t('Sample: {title}.', { title: title() })} ${text()}`}
            onClick={() => openSample(scenario).catch(notifyError)}
          >
            <Thumbnail scenario={scenario} />
            <Text span size="sm" fw={650}>
              {title()}
            </Text>
            <Text span size="xs" c="dimmed">
              {text()}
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
