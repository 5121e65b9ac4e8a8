import { t } from '../messages';

/** What the menus and the keyboard can ask of the screen. `keys` go with Ctrl, or ⌘ on a Mac. */
export const COMMANDS = {
  'new-relief': { title: () => t('New relief plan'), keys: 'N' },
  'new-delivery': {
    title: () => t('New delivery plan'),
    keys: 'Shift+N',
  },
  open: { title: () => t('Open a file…'), keys: 'O' },
  home: { title: () => t('All scenarios'), keys: 'Shift+O' },
  import: { title: () => t('Import stops…'), keys: 'I' },
  export: { title: () => t('Export…'), keys: 'E' },
  sheets: { title: () => t('Print route sheets…'), keys: 'P' },
  backups: { title: () => t('Restore a backup…'), keys: null },
  preferences: { title: () => t('Preferences…'), keys: ',' },
  undo: { title: () => t('Undo'), keys: 'Z' },
  redo: { title: () => t('Redo'), keys: 'Shift+Z' },
  plan: { title: () => t('Plan routes'), keys: 'Enter' },
  compare: { title: () => t('Compare methods'), keys: null },
  shortcuts: { title: () => t('Keyboard shortcuts'), keys: '/' },
} satisfies Record<string, { title(): string; keys: string | null }>;

export type MenuCommand = keyof typeof COMMANDS;
