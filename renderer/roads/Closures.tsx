import { Button, Group, NativeSelect, Stack, Text, TextInput } from '@mantine/core';
import { IconBarrierBlock, IconMapPin, IconPolygon, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { setField } from '../../src/editing/drafts';
import { assertSize } from '../../src/formats/limits';
import type { Closure, RoadsSpec } from '../../src/model/roads-spec';
import { shapesOf } from '../../src/travel/roads/area';
import { boundsOf } from '../../src/travel/roads/geometry';
import { api } from '../api';
import { chooseFile } from '../host';
import { notifyError, useFormat } from '../state';
import { IconButton } from '../ui/IconButton';
import { ClosureEffects } from './ClosureEffects';
import { addClosures, editRoads } from './edits';
import classes from './roads.module.css';
import { useSurvey } from './survey';
import { ToolButton } from './ToolButton';
import { focusOn } from './tools';

const AREA_EXTENSIONS = ['.geojson', '.json', '.kml', '.kmz', '.zip'];
const SLOWDOWNS = [1.5, 2, 3, 5, 10];

export function Closures({ spec }: { spec: RoadsSpec }): ReactNode {
  const { closures = [] } = spec;
  return (
    <Stack gap="xs">
      <Group gap={6}>
        <ToolButton tool="close-road" icon={IconBarrierBlock}>
          Close a road
        </ToolButton>
        <ToolButton tool="close-area" icon={IconPolygon}>
          Close an area
        </ToolButton>
        <Button
          size="xs"
          px="xs"
          variant="default"
          onClick={() => importAreas().catch(notifyError)}
        >
          Import areas…
        </Button>
      </Group>
      {closures.length === 0 ? (
        <Text size="xs" c="dimmed">
          Mark a broken bridge or a flood, and routes go around it. A closure can also only slow the
          traffic.
        </Text>
      ) : (
        <>
          <ul className={classes.rows} aria-label="Closures">
            {closures.map((closure, index) => (
              <ClosureRow key={`${index} ${closure.name}`} closure={closure} index={index} />
            ))}
          </ul>
          <ClosureEffects />
        </>
      )}
    </Stack>
  );
}

function ClosureRow({ closure, index }: { closure: Closure; index: number }): ReactNode {
  const format = useFormat();
  const isIdle = useSurvey()?.covered.get(closure)?.metres === 0;
  const label = closure.name || `Closure ${index + 1}`;
  const slowdowns = new Set([...SLOWDOWNS, closure.slowdown ?? SLOWDOWNS[0]]);
  const change = <Key extends 'name' | 'slowdown'>(key: Key, value: Closure[Key]): void =>
    editRoads(`change ${label}`, (draft) => setField(draft.closures![index], key, value));

  return (
    <li>
      <Group gap={4} wrap="nowrap">
        <TextInput
          size="xs"
          flex={1}
          aria-label={`Name of closure ${index + 1}`}
          placeholder={label}
          defaultValue={closure.name}
          onBlur={({ currentTarget }) => change('name', currentTarget.value.trim() || undefined)}
          onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
        />
        <NativeSelect
          size="xs"
          w={112}
          aria-label={`Effect of ${label}`}
          data={[
            { value: '', label: 'Closed' },
            ...[...slowdowns].map((times) => ({
              value: String(times),
              label: `${format.number(times)}× as slow`,
            })),
          ]}
          value={String(closure.slowdown ?? '')}
          onChange={({ currentTarget }) =>
            change('slowdown', Number(currentTarget.value) || undefined)
          }
        />
        <IconButton
          icon={IconMapPin}
          label={`Show ${label} on the map`}
          onClick={() => show(closure)}
        />
        <IconButton
          icon={IconX}
          label={`Reopen ${label}`}
          onClick={() =>
            editRoads(`reopen ${label}`, (draft) => void draft.closures!.splice(index, 1))
          }
        />
      </Group>
      {isIdle && (
        <Text size="xs" c="dimmed">
          It lies on no usable road, so it changes nothing.
        </Text>
      )}
    </li>
  );
}

function show(closure: Closure): void {
  const { points, lines, polygons } = shapesOf(closure);
  const corners = [...points, ...lines.flat(), ...polygons.flat(2)];
  if (corners.length > 0) focusOn(boundsOf(corners));
}

async function importAreas(): Promise<void> {
  const file = await chooseFile(AREA_EXTENSIONS);
  if (!file) return;
  assertSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const closures = await api('readClosures', { name: file.name, bytes });
  addClosures(`import ${file.name}`, closures);
  show({ type: 'GeometryCollection', geometries: closures });
}
