import { Group, Loader, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import classes from './files.module.css';

export function Waiting(): ReactNode {
  return (
    <Group role="status" className={classes.alone}>
      <Loader size="sm" />
      <Text size="sm">{t('Reading the file…')}</Text>
    </Group>
  );
}
