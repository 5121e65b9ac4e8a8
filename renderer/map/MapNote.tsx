import { Button, Group, Paper, Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { t } from '../../src/messages';
import { useActiveTool } from './map-tool';

/** What a click on the map will do, while a tool has taken clicks over. */
export function ToolHint(): ReactNode {
  const tool = useActiveTool();
  if (!tool) return null;
  return (
    <MapNote>
      {tool.hint}
      {tool.onFinish && (
        <Button size="compact-xs" onClick={tool.onFinish}>
          {t('Finish')}
        </Button>
      )}
      <Button size="compact-xs" variant="default" onClick={tool.onCancel}>
        {tool.isRepeated ? t('Done') : t('Cancel')}
      </Button>
    </MapNote>
  );
}

export function MapNote({ children }: { children: ReactNode }): ReactElement {
  return (
    <Paper withBorder px={8} py={4} role="status">
      <Text component={Group} size="xs" gap={6}>
        {children}
      </Text>
    </Paper>
  );
}
