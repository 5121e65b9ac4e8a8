import { Button, Group, Paper, Switch, Text, Tooltip } from '@mantine/core';
import { IconHomePlus, IconMapPinPlus } from '@tabler/icons-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { positionAt } from '../../src/editing/places';
import type { Surface } from '../../src/model/places';
import { setPreferences, usePreferences, useVocabulary } from '../state';
import { addPlace } from '../stops/actions';
import { useLeafletMap } from './map-context';
import { useActiveTool, useMapTool } from './map-tool';

/** Adding places by clicking, and the switch for online tiles. */
export function MapToolbar({ surface }: { surface: Surface }): ReactElement {
  const map = useLeafletMap();
  const words = useVocabulary();
  const onlineTiles = usePreferences((preferences) => preferences.onlineTiles);
  const [adding, setAdding] = useState<'stops' | 'depots' | null>(null);

  useMapTool(
    adding && {
      hint: `Click the map to add ${adding === 'stops' ? `each ${words.stop}` : 'a depot'}.`,
      onClick: (point) => {
        addPlace(adding, positionAt(point, surface));
        if (adding === 'depots') setAdding(null);
      },
      onCancel: () => setAdding(null),
    },
  );

  const buttons = [
    { list: 'stops', text: `Add ${words.stops}`, Icon: IconMapPinPlus },
    { list: 'depots', text: 'Add depot', Icon: IconHomePlus },
  ] as const;
  return (
    <Group gap={6}>
      <Button.Group>
        {buttons.map(({ list, text, Icon }) => (
          <Button
            key={list}
            size="xs"
            variant={adding === list ? 'filled' : 'default'}
            leftSection={<Icon size={16} />}
            aria-pressed={adding === list}
            onClick={() => {
              setAdding(adding === list ? null : list);
              map.getContainer().focus();
            }}
          >
            {text}
          </Button>
        ))}
      </Button.Group>
      {surface === 'globe' && (
        <Tooltip label="Fetches map tiles from OpenStreetMap, which then sees the area you look at">
          <Paper withBorder px={8} py={6}>
            <Switch
              size="xs"
              label="Online map"
              checked={onlineTiles}
              onChange={(event) => setPreferences({ onlineTiles: event.currentTarget.checked })}
            />
          </Paper>
        </Tooltip>
      )}
    </Group>
  );
}

/** What a click on the map will do, while a tool has taken clicks over. */
export function ToolHint(): ReactNode {
  const tool = useActiveTool();
  if (!tool) return null;
  return (
    <MapNote>
      {tool.hint}
      {tool.onFinish && (
        <Button size="compact-xs" onClick={tool.onFinish}>
          Finish
        </Button>
      )}
      <Button size="compact-xs" variant="default" onClick={tool.onCancel}>
        {tool.onFinish ? 'Cancel' : 'Done'}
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
