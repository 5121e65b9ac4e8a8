import { Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconExclamationCircle, IconInfoCircle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import classes from './Note.module.css';

const ICONS = { info: IconInfoCircle, warning: IconAlertTriangle, error: IconExclamationCircle };

interface Props {
  tone: keyof typeof ICONS;
  title?: string;
  actions?: ReactNode;
  children?: ReactNode;
}

/** An alert small enough for several to leave room for the plan. */
export function Note({ tone, title, actions, children }: Props): ReactNode {
  const Icon = ICONS[tone];
  return (
    <div className={classes.note} data-tone={tone} role={tone === 'error' ? 'alert' : 'status'}>
      <Icon size={16} className={classes.icon} aria-hidden />
      <div className={classes.body}>
        {title && (
          <Text inherit fw={600}>
            {title}
          </Text>
        )}
        {children}
        {actions && (
          <Group gap={6} mt={6}>
            {actions}
          </Group>
        )}
      </div>
    </div>
  );
}
