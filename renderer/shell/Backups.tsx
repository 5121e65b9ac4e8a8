import { Alert, Button, Group, Stack, Table, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Backup, BackupReason } from '../../src/store/backups';
import type { Trouble } from '../../src/store/trouble';
import { api } from '../api';
import { confirm, notify, useFormat } from '../state';
import { replaceLibrary } from '../state/library';
import { useLoaded } from '../ui/use-loaded';

const REASONS: Record<BackupReason, string> = {
  daily: 'Daily',
  'before-update': 'Before an update',
  'before-restore': 'Before restoring',
  manual: 'Made by you',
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
      title: 'Restore this backup?',
      message: `All scenarios go back to how they were on ${when}. The present database is kept, so you can return to it.`,
      action: 'Restore',
    });
    if (!sure) return;
    await replaceLibrary(() => api('restoreBackup', { name }));
    notify(`Restored the backup of ${when}.`);
  };

  return (
    <Stack gap="sm">
      {trouble && <Alert color="red">{trouble.message}</Alert>}
      <Text size="sm" style={{ overflowWrap: 'anywhere' }}>
        Soonest copies all your scenarios before each day’s first change and before an update. The
        copies are in the “backups” folder of {folder}.
      </Text>
      {backups.length === 0 && (
        <Text c="dimmed" size="sm">
          There are no backups yet.
        </Text>
      )}
      <Table aria-label="Backups">
        <Table.Tbody>
          {backups.map((backup) => (
            <Table.Tr key={backup.name}>
              <Table.Th>{format.dateTime(backup.createdAt)}</Table.Th>
              <Table.Td>{REASONS[backup.reason]}</Table.Td>
              <Table.Td ta="right">{format.number(backup.bytes / 1e6, 1)} MB</Table.Td>
              <Table.Td ta="right">
                <Button size="compact-xs" variant="default" onClick={() => restore(backup)}>
                  Restore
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
            Start an empty database
          </Button>
        ) : (
          <Button variant="default" onClick={() => api('makeBackup', {}).then(reload)}>
            Back up now
          </Button>
        )}
      </Group>
    </Stack>
  );
}
