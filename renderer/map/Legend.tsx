import { Group, Paper, Text } from '@mantine/core';
import { IconCircleCheck, IconCircleMinus, IconCircleX, IconPin } from '@tabler/icons-react';
import type { ComponentProps, ReactElement, ReactNode } from 'react';
import { BASELINE_COLOUR, BASELINE_DASH } from '../../src/display/palette';
import { t } from '../../src/messages';
import { VehicleMark } from '../ui/VehicleMark';
import classes from './map.module.css';
import { FLIGHT_DASH, HOME_DASH } from './paint/routes';
import type { Scene } from './scene/use-scene';

export const MOST_VEHICLE_KEYS = 8;
const WAVE = 'M0 4q3.5-6 7 0t7 0t7 0t7 0';

interface Props {
  scene: Scene;
  /** Entries that come before the signs, and after them. */
  lead?: ReactNode;
  children?: ReactNode;
  /** A column at the side, for a map that is wide and low. */
  upright?: boolean;
}

/** Explains the marks that are on the map, and no others. */
export function Legend({ scene, lead, children, upright }: Props): ReactNode {
  const { markers, unserved } = scene;
  const drawn = scene.tracks.filter(({ legs }) => legs.length > 0);
  const signs: [isShown: boolean, text: string, sign: ReactNode][] = [
    [drawn.some(({ mode }) => mode === 'boat'), t('By boat'), <Line key="boat" d={WAVE} />],
    [
      drawn.some(({ mode }) => mode === 'helicopter'),
      t('By air'),
      <Line key="air" strokeDasharray={FLIGHT_DASH} strokeWidth={3} />,
    ],
    [
      drawn.some(({ legs }) => legs.at(-1)!.home),
      t('Way home'),
      <Line key="home" strokeDasharray={HOME_DASH} />,
    ],
    [markers.some(({ done }) => done), t('Done'), <IconCircleCheck key="done" {...ICON} />],
    [markers.some(({ pinned }) => pinned), t('Pinned'), <IconPin key="pinned" {...ICON} />],
    [
      markers.some(({ skipped }) => skipped),
      t('Skipped'),
      <IconCircleMinus key="skip" {...ICON} />,
    ],
    [
      unserved.size > 0,
      [...unserved.values()].some(({ id }) => scene.turns.has(id))
        ? t('Not served in full ({count, number})', { count: unserved.size })
        : t('Not served ({count, number})', { count: unserved.size }),
      <IconCircleX key="unserved" {...ICON} />,
    ],
  ];
  const shown = signs.filter(([isShown]) => isShown);
  if (shown.length === 0 && !lead && !children) return null;

  return (
    <Paper
      withBorder
      className={classes.legend}
      data-upright={upright}
      role="group"
      aria-label={t('Legend')}
    >
      {lead}
      {shown.map(([, text, sign]) => (
        <Key key={text} text={text}>
          {sign}
        </Key>
      ))}
      {children}
    </Paper>
  );
}

const ICON = { size: 15, 'aria-hidden': true, style: { flex: 'none', width: 22 } };

/** `label` names the routes. With several vehicles, their own names follow it. */
export function VehicleKeys({
  scene: { fleet },
  label,
}: {
  scene: Scene;
  label?: string;
}): ReactNode {
  const count = fleet.length - MOST_VEHICLE_KEYS;
  return (
    <>
      {fleet.length > 1 && label && (
        <Text size="xs" fw={600}>
          {label}
        </Text>
      )}
      {fleet.slice(0, MOST_VEHICLE_KEYS).map(({ vehicle, index }) => (
        <Key key={vehicle} text={fleet.length === 1 && label ? label : vehicle}>
          <VehicleMark index={index} />
        </Key>
      ))}
      {count > 0 && <Text size="xs">{t('and {count, number} more', { count })}</Text>}
    </>
  );
}

/** Stands for the dashed routes. */
export function LineKey({ text }: { text: string }): ReactElement {
  return (
    <Key text={text}>
      <Line stroke={BASELINE_COLOUR} strokeWidth={2} strokeDasharray={BASELINE_DASH} />
    </Key>
  );
}

function Key({ text, children }: { text: string; children: ReactNode }): ReactElement {
  return (
    <Group component="span" gap={4} wrap="nowrap">
      {children}
      <Text span size="xs" lh={1.25} maw={180} lineClamp={2}>
        {text}
      </Text>
    </Group>
  );
}

function Line(path: ComponentProps<'path'>): ReactElement {
  return (
    <svg width={22} height={8} aria-hidden style={{ flex: 'none' }}>
      <path d="M0 4h24" fill="none" stroke="currentColor" strokeWidth={1.5} {...path} />
    </svg>
  );
}
