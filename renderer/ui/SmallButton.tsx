import { Button, type ButtonProps } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';

/** The panel's secondary button: there is only one primary. */
export function SmallButton(props: ButtonProps & ComponentProps<'button'>): ReactNode {
  return <Button size="compact-xs" variant="default" h={24} flex="none" {...props} />;
}
