import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

export function RoadsPanel(): ReactNode {
  return <Text size="sm">Travel times follow straight lines.</Text>;
}
