import { Button, Paper, Switch, Tooltip } from '@mantine/core';
import {
  IconArrowsMove,
  IconHomePlus,
  IconLasso,
  IconMapPinPlus,
  type Icon,
} from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { positionAt } from '../../src/editing/places';
import { t } from '../../src/messages';
import type { Surface } from '../../src/model/places';
import { setPreferences, usePreferences } from '../state';
import { addPlace } from '../stops/actions';
import { useLeafletMap } from './map-context';
import { useActiveTool, useMapTool } from './map-tool';
import type { Gesture } from './use-drag';

/** Adding places by clicking. */
export function AddButtons({ surface }: { surface: Surface }): ReactElement {
  const [adding, setAdding] = useState<'stops' | 'depots' | null>(null);
  useMapTool(
    adding && {
      hint:
        adding === 'stops'
          ? t('Click the map to add each stop.')
          : t('Click the map to add a depot.'),
      isRepeated: adding === 'stops',
      onClick: (point) => {
        addPlace(adding, positionAt(point, surface));
        if (adding === 'depots') setAdding(null);
      },
      onCancel: () => setAdding(null),
    },
  );
  const tools: Tool<'stops' | 'depots'>[] = [
    { value: 'stops', text: t('Add stops'), icon: IconMapPinPlus },
    { value: 'depots', text: t('Add depot'), icon: IconHomePlus },
  ];
  return <ToolButtons tools={tools} chosen={adding} onChoose={setAdding} />;
}

interface GestureProps {
  chosen: Gesture | null;
  /** Whether moving a position has to be asked for. */
  offersMove: boolean;
  onChoose(gesture: Gesture | null): void;
}

export function GestureButtons({ chosen, offersMove, onChoose }: GestureProps): ReactElement {
  const tools: Tool<Gesture>[] = [{ value: 'lasso', text: t('Lasso'), icon: IconLasso }];
  if (offersMove) tools.push({ value: 'move', text: t('Move'), icon: IconArrowsMove });
  const choose = (gesture: Gesture | null): void => {
    useActiveTool.getState()?.onCancel();
    onChoose(gesture);
  };
  return <ToolButtons tools={tools} chosen={chosen} onChoose={choose} />;
}

interface Tool<Value> {
  value: Value;
  text: string;
  icon: Icon;
}

interface ToolProps<Value> {
  tools: Tool<Value>[];
  chosen: Value | null;
  onChoose(value: Value | null): void;
}

function ToolButtons<Value>({ tools, chosen, onChoose }: ToolProps<Value>): ReactElement {
  const map = useLeafletMap();
  return (
    <Button.Group>
      {tools.map(({ value, text, icon: Glyph }) => (
        <Button
          key={text}
          size="xs"
          px={8}
          variant={chosen === value ? 'filled' : 'default'}
          leftSection={<Glyph size={16} />}
          aria-pressed={chosen === value}
          onClick={() => {
            onChoose(chosen === value ? null : value);
            map.getContainer().focus();
          }}
        >
          {text}
        </Button>
      ))}
    </Button.Group>
  );
}

export function OnlineSwitch(): ReactElement {
  const onlineTiles = usePreferences((preferences) => preferences.onlineTiles);
  return (
    <Tooltip
      label={t('Fetches map tiles from OpenStreetMap, which then sees the area you look at')}
    >
      <Paper withBorder px={8} py={6}>
        <Switch
          size="xs"
          label={t('Online map')}
          checked={onlineTiles}
          onChange={(event) => setPreferences({ onlineTiles: event.currentTarget.checked })}
        />
      </Paper>
    </Tooltip>
  );
}
