/** What the menus and the keyboard can ask of the screen. `keys` go with Ctrl, or ⌘ on a Mac. */
export const COMMANDS = {
  'new-relief': { label: 'New relief plan', keys: 'N' },
  'new-delivery': { label: 'New delivery plan', keys: 'Shift+N' },
  open: { label: 'Open a file…', keys: 'O' },
  home: { label: 'All scenarios', keys: 'Shift+O' },
  import: { label: 'Import stops…', keys: 'I' },
  export: { label: 'Export…', keys: 'E' },
  sheets: { label: 'Print route sheets…', keys: 'P' },
  backups: { label: 'Restore a backup…', keys: null },
  preferences: { label: 'Preferences…', keys: ',' },
  undo: { label: 'Undo', keys: 'Z' },
  redo: { label: 'Redo', keys: 'Shift+Z' },
  plan: { label: 'Plan routes', keys: 'Enter' },
  compare: { label: 'Compare methods', keys: null },
  shortcuts: { label: 'Keyboard shortcuts', keys: '/' },
} satisfies Record<string, { label: string; keys: string | null }>;

export type MenuCommand = keyof typeof COMMANDS;
