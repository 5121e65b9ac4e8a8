import { Group, Paper, Text } from '@mantine/core';
import { IconCircleCheck, IconCircleX, IconPin } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import { BASELINE_COLOUR, BASELINE_DASH, vehicleColour } from '../../src/display/palette';
import classes from './map.module.css';
import type { Scene } from './scene/use-scene';

const MOST_VEHICLES = 6;

interface Props {
  scene: Scene;
  /** Names the routes. With several vehicles, their own names follow it. */
  label?: string;
  /** Further entries. */
  children?: ReactNode;
}

/** Explains the marks that are on the map, and no others. */
export function Legend({ scene, label, children }: Props): ReactNode {
  const drawn = [...scene.tracks.entries()].filter(([, { legs }]) => legs.length > 0);
  // A lone route needs no key, unless there is something to tell it from.
  const used = drawn.length > 1 || label ? drawn : [];
  const signs = [
    { Icon: IconCircleCheck, text: 'Done', shown: scene.markers.some(({ done }) => done) },
    { Icon: IconPin, text: 'Pinned', shown: scene.markers.some(({ pinned }) => pinned) },
    {
      Icon: IconCircleX,
      text: `Not served (${scene.unserved.size})`,
      shown: !!scene.unserved.size,
    },
  ].filter(({ shown }) => shown);
  if (used.length === 0 && signs.length === 0 && !children) return null;

  return (
    <Paper withBorder className={classes.legend} role="group" aria-label="Legend">
      {used.length > 1 && label && <Text size="xs">{label}:</Text>}
      {used.slice(0, MOST_VEHICLES).map(([index, { vehicle }]) => (
        <LineKey
          key={vehicle}
          colour={vehicleColour(index)}
          text={used.length === 1 && label ? label : vehicle}
        />
      ))}
      {used.length > MOST_VEHICLES && <Text size="xs">and {used.length - MOST_VEHICLES} more</Text>}
      {signs.map(({ Icon, text }) => (
        <Group key={text} gap={4}>
          <Icon size={15} aria-hidden />
          <Text size="xs">{text}</Text>
        </Group>
      ))}
      {children}
    </Paper>
  );
}

/** Without a colour it stands for the dashed routes. */
export function LineKey({ colour, text }: { colour?: string; text: string }): ReactElement {
  return (
    <Group component="span" gap={6} wrap="nowrap">
      <svg width={27} height={6} aria-hidden>
        <path
          d="M0 3H27"
          stroke={colour ?? BASELINE_COLOUR}
          strokeWidth={colour ? 3 : 2}
          strokeDasharray={colour ? undefined : BASELINE_DASH}
        />
      </svg>
      <Text span size="xs" truncate maw={180}>
        {text}
      </Text>
    </Group>
  );
}
