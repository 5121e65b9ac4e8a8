import { Group, Radio } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { api } from '../api';
import { confirm } from '../state';
import { IconButton } from '../ui/IconButton';
import { changeLibrary } from './library';

/** A loaded file as one of a group of radio buttons. */
export function MapChoice({
  name,
  description,
}: {
  name: string;
  description?: string;
}): ReactNode {
  async function remove(): Promise<void> {
    const isSure = await confirm({
      title: t('Remove {name}?', { name }),
      message: t(
        'Soonest’s copy is deleted, and your own file stays. Scenarios that use it will ask for it again.',
      ),
      action: t('Remove'),
    });
    if (isSure) changeLibrary(api('removeMap', { name }));
  }
  return (
    <Group justify="space-between" wrap="nowrap" gap="xs">
      <Radio
        size="xs"
        value={name}
        label={name}
        description={description}
        style={{ overflowWrap: 'anywhere' }}
      />
      <IconButton icon={IconTrash} label={t('Remove {name}', { name })} onClick={remove} />
    </Group>
  );
}
