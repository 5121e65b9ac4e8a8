import { Button, Group, Menu, Select } from '@mantine/core';
import { IconDownload, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { comparisonCsv, type CsvTable } from '../../src/compare/csv';
import { t } from '../../src/messages';
import { saveFile } from '../host';
import { confirm, notifyError, useFormat } from '../state';
import { IconButton } from '../ui/IconButton';
import type { useComparisons } from './use-comparisons';

export function ComparisonBar({
  stored,
  shown,
  open,
  remove,
}: ReturnType<typeof useComparisons>): ReactNode {
  const format = useFormat();
  if (stored.length === 0 && !shown) return null;
  const save = (table: CsvTable): void => {
    const csv = comparisonCsv(shown!.comparison, table);
    saveFile(`comparison-${table}.csv`, csv).catch(notifyError);
  };
  const askToRemove = async (id: string): Promise<void> => {
    const question = {
      title: t('Delete this comparison?'),
      message: t('Its results cannot be brought back.'),
      action: t('Delete'),
    };
    if (await confirm(question)) remove(id);
  };
  return (
    <Group gap="xs">
      <Select
        size="xs"
        w={400}
        maw="100%"
        me="auto"
        aria-label={t('Stored comparisons')}
        placeholder={t('Open a stored comparison')}
        allowDeselect={false}
        data={stored.map(({ id, name, createdAt }) => ({
          value: id,
          label: `${name} · ${format.dateTime(createdAt)}`,
        }))}
        value={shown?.id ?? null}
        onChange={(id) => id && open(id)}
      />
      {shown && (
        <Menu position="bottom-end">
          <Menu.Target>
            <Button size="xs" variant="default" leftSection={<IconDownload size={14} />}>
              {t('Export CSV')}
            </Button>
          </Menu.Target>
          <Menu.Dropdown>
            <Menu.Item onClick={() => save('summary')}>{t('A row for each method')}</Menu.Item>
            <Menu.Item onClick={() => save('runs')}>{t('A row for each run')}</Menu.Item>
          </Menu.Dropdown>
        </Menu>
      )}
      {shown?.id && (
        <IconButton
          icon={IconTrash}
          label={t('Delete this comparison')}
          onClick={() => void askToRemove(shown.id!)}
        />
      )}
    </Group>
  );
}
