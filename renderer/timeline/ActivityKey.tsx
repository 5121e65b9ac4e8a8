import { Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Activity } from '../../src/planning/timeline';
import { useSelection } from '../state';
import type { TimeRow } from './rows';
import classes from './timeline.module.css';

const NAMES: Record<Activity, () => string> = {
  driving: () => t('Driving'),
  serving: () => t('Call'),
  waiting: () => t('Waiting'),
  reloading: () => t('Reloading'),
  break: () => t('Break'),
  night: () => t('Night'),
};

/** Explains the marks that are in the timeline, and no others. */
export function ActivityKey({ rows }: { rows: TimeRow[] }): ReactNode {
  const hasSelection = useSelection().size > 0;
  const used = (Object.keys(NAMES) as Activity[])
    .filter((activity) => rows.some(({ timeline }) => timeline?.[activity]?.length))
    .map((activity) => ({ mark: activity as string, name: NAMES[activity]() }));
  if (hasSelection && rows.some(({ cells }) => cells[0]?.visit?.likely)) {
    used.push({ mark: 'likely', name: t('Likely arrival') });
  }
  return (
    <Group className={classes.key} aria-hidden>
      {used.map(({ mark, name }) => (
        <Group key={mark} gap={4} wrap="nowrap">
          <svg width={14} height={18}>
            {mark === 'serving' ? (
              <rect x={1} y={2} width={12} height={14} rx={3} className={classes.callKey} />
            ) : (
              <path d="M0 9h14" className={classes[mark]} />
            )}
          </svg>
          {name}
        </Group>
      ))}
    </Group>
  );
}
