import { Alert, Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  message: string;
  /** Each button's label and what it does. */
  ways: Record<string, () => unknown>;
}

/** Trouble that lasts, across the top of the window. */
export function Banner({ title, message, ways }: Props): ReactNode {
  return (
    <Alert color="red" radius={0} py="xs" flex="none" icon={<IconAlertTriangle />} title={title}>
      <Group gap="xs">
        <Text size="sm" flex="1 1 24em" style={{ overflowWrap: 'anywhere' }}>
          {message}
        </Text>
        {Object.entries(ways).map(([label, run]) => (
          <Button key={label} size="xs" variant="default" onClick={() => run()}>
            {label}
          </Button>
        ))}
      </Group>
    </Alert>
  );
}
