import { t } from '../messages';

/** What the menus and the keyboard can ask of the screen. `keys` go with Ctrl, or ⌘ on a Mac. */
export const COMMANDS = {
  'new-relief': { label: 'New relief plan', title: () => t('New relief plan'), keys: 'N' },
  'new-delivery': {
    label: 'New delivery plan',
    title: () => t('New delivery plan'),
    keys: 'Shift+N',
  },
  open: { label: 'Open a file…', title: () => t('Open a file…'), keys: 'O' },
  home: { label: 'All scenarios', title: () => t('All scenarios'), keys: 'Shift+O' },
  import: { label: 'Import stops…', title: () => t('Import stops…'), keys: 'I' },
  export: { label: 'Export…', title: () => t('Export…'), keys: 'E' },
  sheets: { label: 'Print route sheets…', title: () => t('Print route sheets…'), keys: 'P' },
  backups: { label: 'Restore a backup…', title: () => t('Restore a backup…'), keys: null },
  preferences: { label: 'Preferences…', title: () => t('Preferences…'), keys: ',' },
  undo: { label: 'Undo', title: () => t('Undo'), keys: 'Z' },
  redo: { label: 'Redo', title: () => t('Redo'), keys: 'Shift+Z' },
  plan: { label: 'Plan routes', title: () => t('Plan routes'), keys: 'Enter' },
  compare: { label: 'Compare methods', title: () => t('Compare methods'), keys: null },
  shortcuts: { label: 'Keyboard shortcuts', title: () => t('Keyboard shortcuts'), keys: '/' },
} satisfies Record<string, { label: string; title(): string; keys: string | null }>;

export type MenuCommand = keyof typeof COMMANDS;
