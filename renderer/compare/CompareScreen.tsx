import { Title } from '@mantine/core';
import type { ReactElement } from 'react';

export function CompareScreen(): ReactElement {
  return <Title order={2}>Compare methods</Title>;
}
