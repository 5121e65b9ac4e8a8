import { ActionIcon, Tooltip } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ComponentProps, ReactNode } from 'react';

interface Props extends Omit<ComponentProps<'button'>, 'color' | 'style'> {
  icon: Icon;
  /** The accessible name. */
  label: string;
  /** The tooltip, if it says more than the label. */
  hint?: string;
}

export function IconButton({ icon: Glyph, label, hint = label, ...button }: Props): ReactNode {
  return (
    <Tooltip label={hint}>
      <ActionIcon
        variant="subtle"
        color="gray"
        size={30}
        aria-label={label}
        bg={button.disabled ? 'transparent' : undefined}
        {...button}
      >
        <Glyph size={18} stroke={1.75} />
      </ActionIcon>
    </Tooltip>
  );
}
