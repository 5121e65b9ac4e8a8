import { Menu } from '@mantine/core';
import {
  IconAdjustmentsHorizontal,
  IconChartHistogram,
  IconFileImport,
  IconHistory,
  IconInfoCircle,
  IconMenu2,
  IconPrinter,
  IconSettings,
  type Icon,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { t } from '../../src/messages';
import { chooseAndOpenFile } from '../files/open-file';
import { openDialog } from '../state';
import { IconButton } from '../ui/IconButton';

interface Action {
  label(): string;
  icon: Icon;
  run(): void;
}

export const FILE_ACTIONS: Action[] = [
  { label: () => t('Import'), icon: IconFileImport, run: () => void chooseAndOpenFile() },
  { label: () => t('Route sheets'), icon: IconPrinter, run: () => openDialog('sheets') },
];

export const METHOD_ACTIONS: Action[] = [
  {
    label: () => t('Method and time'),
    icon: IconAdjustmentsHorizontal,
    run: () => openDialog('method'),
  },
  { label: () => t('Compare methods'), icon: IconChartHistogram, run: () => openDialog('compare') },
];

const APP_ACTIONS: Action[] = [
  { label: () => t('Preferences'), icon: IconSettings, run: () => openDialog('preferences') },
  { label: () => t('Backups'), icon: IconHistory, run: () => openDialog('backups') },
  { label: () => t('About and shortcuts'), icon: IconInfoCircle, run: () => openDialog('about') },
];

/** `actions` are those that have no room of their own. */
export function AppMenu({ actions }: { actions: Action[] }): ReactNode {
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <IconButton icon={IconMenu2} label={t('Menu')} />
      </Menu.Target>
      <Menu.Dropdown>
        {[...actions, ...APP_ACTIONS].map(({ label, icon: Glyph, run }) => (
          <Menu.Item key={label()} leftSection={<Glyph size={16} />} onClick={run}>
            {label()}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
