import { Group, Stack, Text } from '@mantine/core';
import { IconBarrierBlockOff, IconLine, IconMapPin, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { setField } from '../../src/editing/drafts';
import { t } from '../../src/messages';
import type { RoadsSpec } from '../../src/model/roads-spec';
import { IconButton } from '../ui/IconButton';
import { editRoads } from './edits';
import { NameInput } from './NameInput';
import classes from './roads.module.css';
import { ToolButton } from './ToolButton';
import { showShapeOnMap } from './tools';

const LISTS = {
  reopened: (number: number) => t('Reopened road {number}', { number }),
  newRoads: (number: number) => t('Drawn road {number}', { number }),
};

/** Where the planner knows better than the map: roads that are open again, and roads that it lacks. */
export function Corrections({ spec }: { spec: RoadsSpec }): ReactNode {
  const rows = (['reopened', 'newRoads'] as const).flatMap((list) =>
    (spec[list] ?? []).map((shape, index) => {
      const numbered = LISTS[list](index + 1);
      const name = shape.name || numbered;
      return (
        <Group component="li" key={`${list} ${index} ${shape.name}`} gap={4} wrap="nowrap">
          <NameInput
            label={numbered}
            placeholder={numbered}
            name={shape.name}
            onRename={(typed) =>
              editRoads(t('Rename a road'), (draft) => setField(draft[list]![index], 'name', typed))
            }
          />
          <Text size="xs" c="dimmed">
            {list === 'reopened' ? t('Reopened') : t('Drawn')}
          </Text>
          <IconButton
            icon={IconMapPin}
            label={t('Show {name} on the map', { name })}
            onClick={() => showShapeOnMap(shape)}
          />
          <IconButton
            icon={IconX}
            label={t('Remove {name}', { name })}
            onClick={() =>
              editRoads(t('Remove {name}', { name }), (draft) => void draft[list]!.splice(index, 1))
            }
          />
        </Group>
      );
    }),
  );
  return (
    <Stack gap="xs">
      <Group gap={6}>
        <ToolButton tool="reopen-road" icon={IconBarrierBlockOff}>
          {t('Reopen a road')}
        </ToolButton>
        <ToolButton tool="draw-road" icon={IconLine}>
          {t('Draw a road')}
        </ToolButton>
      </Group>
      {rows.length === 0 ? (
        <Text size="xs" c="dimmed">
          {t(
            'Open a road or a gate that the map has as shut, or draw one that it lacks, such as a temporary bridge.',
          )}
        </Text>
      ) : (
        <ul className={classes.rows} aria-label={t('Reopened and drawn roads')}>
          {rows}
        </ul>
      )}
    </Stack>
  );
}
