import { Paper, Portal, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { useScenario } from '../state';
import { useStopDrag, type Drop } from './stop-drag';
import { namerOf, type Namer } from '../../src/display/names';

const GAP_PX = 14;

/** Follows the pointer while stops are dragged, and says what a drop would do. */
export function DraggedStops(): ReactNode {
  const drag = useStopDrag();
  const scenario = useScenario();
  if (!drag) return null;
  const { stops, pointer, to } = drag;
  const nameOf = namerOf(scenario);
  const side =
    pointer.x < innerWidth / 2
      ? { left: pointer.x + GAP_PX }
      : { right: innerWidth - pointer.x + GAP_PX };
  return (
    <Portal>
      <Paper
        role="status"
        withBorder
        shadow="md"
        px={8}
        py={4}
        pos="fixed"
        style={{
          ...side,
          bottom: innerHeight - pointer.y + GAP_PX,
          zIndex: 400,
          pointerEvents: 'none',
        }}
      >
        <Text size="xs" fw={600}>
          {stops.length === 1
            ? nameOf(stops[0])
            : t('{count, plural, one {# stop} other {# stops}}', { count: stops.length })}
        </Text>
        <Text size="xs">
          {to ? destinationText(to, nameOf) : t('Drop on another route, or on a vehicle’s name')}
        </Text>
      </Paper>
    </Portal>
  );
}

function destinationText({ vehicle, day, before }: Drop, nameOf: Namer): string {
  if (before) return t('To {vehicle}, before {stop}', { vehicle, stop: nameOf(before) });
  if (before === null) return t('To {vehicle}, at the end', { vehicle });
  return day === undefined
    ? t('To {vehicle}, where it fits best', { vehicle })
    : t('To {vehicle}, where it fits best on day {day, number}', { vehicle, day: day + 1 });
}
