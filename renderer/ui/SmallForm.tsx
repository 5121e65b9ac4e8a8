import { Button, Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  action: string;
  /** Null while the fields hold nothing that can be used. */
  onSubmit: (() => void) | null;
  /** Shown beside the action. */
  beside?: ReactNode;
  children: ReactNode;
}

export function SmallForm({ action, onSubmit, beside, children }: Props): ReactNode {
  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit?.();
      }}
    >
      <Stack gap="xs">
        {children}
        <Group gap="xs">
          <Button type="submit" size="xs" disabled={!onSubmit}>
            {action}
          </Button>
          {beside}
        </Group>
      </Stack>
    </form>
  );
}
