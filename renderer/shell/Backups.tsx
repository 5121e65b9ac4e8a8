import { Alert, Button, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import type { Backup, BackupReason } from '../../src/store/backups';
import type { Trouble } from '../../src/store/trouble';
import { api } from '../api';
import { confirm, notify, useFormat } from '../state';
import { replaceLibrary } from '../state/library';
import { useLoaded } from '../ui/use-loaded';

const REASONS: Record<BackupReason, () => string> = {
  daily: () => t('Daily'),
  'before-update': () => t('Before an update'),
  'before-restore': () => t('Before restoring'),
  manual: () => t('Made by you'),
};

async function load(): Promise<{ folder: string; backups: Backup[]; trouble: Trouble | null }> {
  return { ...(await api('listBackups', {})), ...(await api('checkStorage', {})) };
}

export function Backups(): ReactNode {
  const format = useFormat();
  const { value, error, reload } = useLoaded(load);
  if (!value) return error && <Alert color="red">{error.message}</Alert>;
  const { folder, backups, trouble } = value;

  const restore = async ({ name, createdAt }: Backup): Promise<void> => {
    const when = format.dateTime(createdAt);
    const sure = await confirm({
      title: t('Restore this backup?'),
      message: t(
        'All scenarios go back to how they were on {when}. The present database is kept, so you can return to it.',
        { when },
      ),
      action: t('Restore'),
    });
    if (!sure) return;
    await replaceLibrary(() => api('restoreBackup', { name }));
    notify(t('Restored the backup of {when}.', { when }));
  };

  return (
    <Stack gap="sm">
      {trouble && <Alert color="red">{trouble.message}</Alert>}
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        {t(
          'Soonest copies all your scenarios before each day’s first change and before an update. The copies are in the “backups” folder of {folder}.',
          { folder },
        )}
      </Text>
      {backups.length === 0 && (
        <Text c="dimmed" size="sm">
          {t('There are no backups yet.')}
        </Text>
      )}
      <Table aria-label={t('Backups')}>
        <Table.Tbody>
          {backups.map((backup) => (
            <Table.Tr key={backup.name}>
              <Table.Th>{format.dateTime(backup.createdAt)}</Table.Th>
              <Table.Td>{REASONS[backup.reason]()}</Table.Td>
              <Table.Td ta="end">
                {t('{size} MB', { size: format.number(backup.bytes / 1e6, 1) })}
              </Table.Td>
              <Table.Td ta="end">
                <Button size="compact-xs" variant="default" onClick={() => restore(backup)}>
                  {t('Restore')}
                </Button>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      <Group justify="flex-end">
        {trouble?.kind === 'damaged' ? (
          <Button
            variant="default"
            onClick={() => replaceLibrary(() => api('startEmptyDatabase', {}))}
          >
            {t('Start an empty database')}
          </Button>
        ) : (
          <Button variant="default" onClick={() => api('makeBackup', {}).then(reload)}>
            {t('Back up now')}
          </Button>
        )}
      </Group>
    </Stack>
  );
}
