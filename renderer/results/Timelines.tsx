import { bare } from '../../src/model/amounts';
import { Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { vehicleColour } from '../../src/display/palette';
import { fleetOf } from '../../src/model/fleet';
import type { Route } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { capitalised, someOf } from '../../src/model/text';
import { countText, vocabularyOf } from '../../src/model/vocabulary';
import { loadsOf, timelineOf, type Timeline, type Span } from '../../src/planning/timeline';
import type { StoredPlan } from '../../src/store/records';
import { useFormat, type Format } from '../state';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import classes from './Timelines.module.css';
import { VehicleMark } from './VehicleMark';
import { namerOf } from './words';

const FIRST_LISTED = 12;
/** The width of a bar in its own units, which are close to pixels. */
const WIDTH = 340;

export function Timelines({ stored: { scenario, plan } }: { stored: StoredPlan }): ReactNode {
  const format = useFormat(scenario);
  const [listsAll, setListsAll] = useState(false);
  const routes = listsAll ? plan.routes : plan.routes.slice(0, FIRST_LISTED);
  const timelines = routes.map((route) => timelineOf(route, scenario.progress?.now));
  const end = Math.max(
    ...plan.routes.map(({ stops, returnAt }) => returnAt ?? stops.at(-1)?.departure ?? 0),
  );
  const used = (['driving', 'serving', 'waiting', 'reloading'] as const).filter((activity) =>
    timelines.some((timeline) => timeline[activity].length > 0),
  );
  return (
    <Section title="Vehicles">
      {routes.map((route, index) => (
        <div key={route.vehicle} role="group" aria-label={route.vehicle}>
          <Group gap={6} wrap="nowrap">
            <VehicleMark index={index} />
            <Text size="xs" fw={600} truncate flex={1}>
              {route.vehicle}
            </Text>
            <Text size="xs">{extentOf(route, scenario, format)}</Text>
          </Group>
          <Bar spans={timelines[index]} end={end} colour={vehicleColour(index)} />
          <Text size="xs" c="dimmed">
            {detailsOf(route, scenario, format)}
          </Text>
        </div>
      ))}
      <Group justify="space-between" gap={4} fz="xs" c="dimmed" aria-hidden>
        {format.clock(0)}
        {used.map((activity) => (
          <Group key={activity} gap={3}>
            <svg width={12} height={16} className={classes.key}>
              <path d="M0 8h12" className={classes[activity]} />
            </svg>
            {activity}
          </Group>
        ))}
        {format.clock(end)}
      </Group>
      {routes.length < plan.routes.length && (
        <SmallButton onClick={() => setListsAll(true)}>
          Show all {plan.routes.length} vehicles
        </SmallButton>
      )}
    </Section>
  );
}

interface BarProps {
  spans: Timeline;
  end: number;
  colour: string;
}

function Bar({ spans, end, colour }: BarProps): ReactNode {
  const scale = (WIDTH - 2) / (end || 1);
  const stroke = ([from, to]: Span): string =>
    `M${(from * scale).toFixed(1)} 8h${Math.max(2, (to - from) * scale).toFixed(1)}`;
  return (
    <svg
      className={classes.bar}
      viewBox={`0 0 ${WIDTH} 16`}
      preserveAspectRatio="none"
      color={colour}
      aria-hidden
    >
      {Object.entries(spans).map(([activity, list]) => (
        <path
          key={activity}
          className={classes[activity]}
          d={[...new Set(list.map(stroke))].join('')}
        />
      ))}
    </svg>
  );
}

function extentOf({ stops, km, minutes }: Route, scenario: Scenario, format: Format): string {
  if (stops.length === 0) return 'Not used';
  const served = countText(stops.filter(({ reload }) => !reload).length, vocabularyOf(scenario));
  return `${served}, ${format.distance(km)}, last at ${format.clock(minutes)}`;
}

function detailsOf(route: Route, scenario: Scenario, format: Format): string {
  const { capacity } = fleetOf(scenario).find(({ id }) => id === route.vehicle)!;
  const loads = loadsOf(route).map(bare);
  const waiting = route.stops.reduce((sum, { wait = 0 }) => sum + wait, 0);
  const trips = loads.length > 1 ? `${loads.length} trips with loads` : 'load';
  const amounts = someOf(
    loads.map((load) => format.number(load)),
    5,
  );
  const parts = [
    scenario.depots.length > 1 && route.depot !== null && `from ${namerOf(scenario)(route.depot)}`,
    loads.some(Boolean) &&
      `${trips} ${amounts}${capacity ? ` of ${format.number(bare(capacity))}` : ''}`,
    waiting > 0 && `waits ${format.duration(waiting)}`,
  ];
  return capitalised(parts.filter(Boolean).join(' · '));
}
