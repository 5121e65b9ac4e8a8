import { Button } from '@mantine/core';
import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { pickTool, useTools, type ToolName } from './tools';

interface Props {
  tool: ToolName;
  icon: Icon;
  children: ReactNode;
}

export function ToolButton({ tool, icon: Glyph, children }: Props): ReactNode {
  const isActive = useTools((tools) => tools.tool === tool);
  return (
    <Button
      size="xs"
      px="xs"
      variant={isActive ? 'light' : 'default'}
      aria-pressed={isActive}
      leftSection={<Glyph size={16} />}
      onClick={() => pickTool(isActive ? null : tool)}
    >
      {children}
    </Button>
  );
}
