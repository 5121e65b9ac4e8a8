import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  themeQuartz,
  TooltipModule,
} from 'ag-grid-community';

export const GRID_MODULES = [
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  TooltipModule,
];

/** The theme's own icons are CSS masks, which Chrome draws only from version 120. */
export const GRID_ICONS = {
  sortAscending: '<span aria-hidden="true">↑</span>',
  sortDescending: '<span aria-hidden="true">↓</span>',
};

/** Mantine's variables change with the colour scheme, so one theme serves both. */
export const GRID_THEME = themeQuartz.withParams({
  accentColor: 'var(--mantine-primary-color-filled)',
  backgroundColor: 'var(--mantine-color-body)',
  foregroundColor: 'var(--mantine-color-text)',
  borderColor: 'color-mix(in srgb, var(--mantine-color-default-border) 60%, transparent)',
  headerBackgroundColor: 'var(--mantine-color-default-hover)',
  browserColorScheme: 'inherit',
  fontFamily: 'inherit',
  fontSize: 13,
  dataFontSize: 13,
  headerFontSize: 12,
  headerFontWeight: 600,
  headerHeight: 30,
  rowHeight: 28,
  spacing: 4,
  cellHorizontalPadding: 7,
  columnBorder: true,
  borderRadius: 2,
  wrapperBorder: { color: 'var(--mantine-color-default-border)' },
  wrapperBorderRadius: 'var(--mantine-radius-sm)',
});
