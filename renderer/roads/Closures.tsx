import { Button, Group, NativeSelect, Stack, Text } from '@mantine/core';
import { IconBarrierBlock, IconMapPin, IconPolygon, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { setField } from '../../src/editing/drafts';
import { assertSize } from '../../src/formats/limits';
import type { Closure, RoadsSpec } from '../../src/model/roads-spec';
import { api } from '../api';
import { chooseFile } from '../host';
import { notifyError } from '../state';
import { IconButton } from '../ui/IconButton';
import { ClosureEffects } from './ClosureEffects';
import { addClosures, editRoads } from './edits';
import { NameInput } from './NameInput';
import classes from './roads.module.css';
import { useSurvey } from './survey';
import { ToolButton } from './ToolButton';
import { showShapeOnMap } from './tools';

const AREA_EXTENSIONS = ['.geojson', '.json', '.kml', '.kmz', '.zip'];
const SLOWDOWNS = [1.5, 2, 3, 5, 10];

export function Closures({ spec }: { spec: RoadsSpec }): ReactNode {
  const { closures = [] } = spec;
  return (
    <Stack gap="xs">
      <Group gap={6}>
        <ToolButton tool="close-road" icon={IconBarrierBlock}>
          {t('Close a road')}
        </ToolButton>
        <ToolButton tool="close-area" icon={IconPolygon}>
          {t('Close an area')}
        </ToolButton>
        <Button
          size="xs"
          px="xs"
          variant="default"
          onClick={() => importAreas().catch(notifyError)}
        >
          {t('Import areas…')}
        </Button>
      </Group>
      {closures.length === 0 ? (
        <Text size="xs" c="dimmed">
          {t(
            'Mark a broken bridge or a flood, and routes go around it. A closure can also only slow the traffic.',
          )}
        </Text>
      ) : (
        <>
          <ul className={classes.rows} aria-label={t('Closures')}>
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
  const isIdle = useSurvey()?.covered.get(closure)?.metres === 0;
  const name = closure.name || t('Closure {number}', { number: index + 1 });
  const slowdowns = new Set([...SLOWDOWNS, closure.slowdown ?? SLOWDOWNS[0]]);
  const change = <Key extends 'name' | 'slowdown'>(key: Key, value: Closure[Key]): void =>
    editRoads(t('Change a closure'), (draft) => setField(draft.closures![index], key, value));

  return (
    <li>
      <Group gap={4} wrap="nowrap">
        <NameInput
          label={t('Name of closure {number}', { number: index + 1 })}
          placeholder={name}
          name={closure.name}
          onRename={(typed) => change('name', typed)}
        />
        <NativeSelect
          size="xs"
          w={112}
          aria-label={t('Effect of {name}', { name })}
          data={[
            { value: '', label: t('Closed') },
            ...[...slowdowns].map((times) => ({
              value: String(times),
              label: t('{times, number}× as slow', { times }),
            })),
          ]}
          value={String(closure.slowdown ?? '')}
          onChange={({ currentTarget }) =>
            change('slowdown', Number(currentTarget.value) || undefined)
          }
        />
        <IconButton
          icon={IconMapPin}
          label={t('Show {name} on the map', { name })}
          onClick={() => showShapeOnMap(closure)}
        />
        <IconButton
          icon={IconX}
          label={t('Reopen {name}', { name })}
          onClick={() =>
            editRoads(
              t('Reopen {name}', { name }),
              (draft) => void draft.closures!.splice(index, 1),
            )
          }
        />
      </Group>
      {isIdle && (
        <Text size="xs" c="dimmed">
          {t('It lies on no usable road, so it changes nothing.')}
        </Text>
      )}
    </li>
  );
}

async function importAreas(): Promise<void> {
  const file = await chooseFile(AREA_EXTENSIONS);
  if (!file) return;
  assertSize(file.size);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const closures = await api('readClosures', { name: file.name, bytes });
  addClosures(t('Import {name}', { name: file.name }), closures);
  showShapeOnMap({ type: 'GeometryCollection', geometries: closures });
}
