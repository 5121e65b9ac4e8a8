import { Button, Checkbox, Popover, Stack, Text } from '@mantine/core';
import { IconColumns3 } from '@tabler/icons-react';
import type { ReactElement } from 'react';
import { t } from '../../src/messages';
import classes from './grid.module.css';
import type { Column } from './table';

interface Props {
  all: Column[];
  shown: Column[];
  onChange: (keys: string[], isShown: boolean) => void;
}

/** The rules that a simple plan does without. Each is a column, shown once it is ticked. */
export function ColumnMenu({ all, shown, onChange }: Props): ReactElement {
  const groups = [...new Set(all.flatMap(({ group }) => group ?? []))];
  return (
    <Popover
      position="top-end"
      shadow="md"
      trapFocus
      returnFocus
      middlewares={{ flip: true, shift: { crossAxis: true, padding: 8 } }}
    >
      <Popover.Target>
        <Button size="xs" variant="default" flex="none" leftSection={<IconColumns3 size={16} />}>
          {t('More columns')}
        </Button>
      </Popover.Target>
      <Popover.Dropdown className={classes.columnMenu}>
        {groups.map((group) => (
          <Stack key={group} gap={8} role="group" aria-label={group}>
            <Text size="xs" fw={650}>
              {group}
            </Text>
            {all
              .filter((column) => column.group === group)
              .map((column) => (
                <Checkbox
                  key={column.key}
                  size="xs"
                  label={column.header}
                  title={column.help}
                  checked={shown.includes(column)}
                  onChange={(event) => onChange([column.key], event.currentTarget.checked)}
                />
              ))}
          </Stack>
        ))}
      </Popover.Dropdown>
    </Popover>
  );
}
