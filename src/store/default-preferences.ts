/** Apart from their schema, so that the first screen need not load that. */
export const DEFAULT_PREFERENCES = {
  theme: 'auto',
  units: 'km',
  language: null,
  locale: null,
  clock: '24',
  paper: 'A4',
  onlineTiles: false,
} as const;
