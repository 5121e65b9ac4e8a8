import { Text } from '@mantine/core';
import { IconInfoCircle } from '@tabler/icons-react';
import type { ReactElement, ReactNode } from 'react';
import classes from './grid.module.css';

/** Something under a table that is no fault, but is unlikely to be what the planner wants. */
export function Advice({ text, children }: { text: string; children?: ReactNode }): ReactElement {
  return (
    <div className={classes.fault}>
      <IconInfoCircle size={16} aria-hidden />
      <Text size="xs" flex={1}>
        {text}
      </Text>
      {children}
    </div>
  );
}
