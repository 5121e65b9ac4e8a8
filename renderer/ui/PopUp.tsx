import { Popover } from '@mantine/core';
import { useDisclosure } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { SmallButton } from './SmallButton';

interface Props {
  label: string;
  children(close: () => void): ReactNode;
}

/** A button that opens a small form below itself or, where that has no room, above or over itself. */
export function PopUp({ label, children }: Props): ReactNode {
  const [isOpen, { toggle, close }] = useDisclosure();
  return (
    <Popover
      opened={isOpen}
      onDismiss={close}
      position="bottom-start"
      width={300}
      shadow="md"
      trapFocus
      returnFocus
      middlewares={{ flip: true, shift: { crossAxis: true, padding: 4 } }}
      hideDetached={false}
    >
      <Popover.Target>
        <SmallButton onClick={toggle}>{label}</SmallButton>
      </Popover.Target>
      <Popover.Dropdown
        p="sm"
        bd="1px solid var(--mantine-color-default-border)"
        mah="calc(100dvh - 8px)"
        style={{ overflowY: 'auto' }}
      >
        {isOpen && children(close)}
      </Popover.Dropdown>
    </Popover>
  );
}
