import {
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  LocaleModule,
  RenderApiModule,
  RowApiModule,
  RowSelectionModule,
  ScrollApiModule,
  TextEditorModule,
  themeQuartz,
  TooltipModule,
} from 'ag-grid-community';
import { t } from '../../src/messages';

export const GRID_MODULES = [
  CellStyleModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  LocaleModule,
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

/** What the grid says by itself, all of it to screen readers. */
export function gridTexts(): Record<string, string> {
  return {
    ariaInputEditor: t('New value'),
    ariaSortableColumn: t('Press Enter to sort.'),
    ariaRowSelect: t('Press Space to select this row.'),
    ariaRowDeselect: t('Press Space to unselect this row.'),
  };
}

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
  headerHeight: 32,
  rowHeight: 26,
  spacing: 4,
  cellHorizontalPadding: 7,
  columnBorder: true,
  borderRadius: 2,
  wrapperBorder: false,
  wrapperBorderRadius: 0,
  selectedRowBackgroundColor: 'color-mix(in srgb, var(--mantine-primary-color-5) 9%, transparent)',
});
