import type { Page } from '@playwright/test';
import { extractText } from 'unpdf';
import { expect, type App } from '../support/app';
import { goTo } from '../support/editor';

export function panelOf(page: Page) {
  const pane = page.getByRole('complementary', { name: 'Plan' });
  const rows = pane.getByRole('listbox', { name: 'Routes' }).getByRole('option');
  return {
    pane,
    rows,
    result: pane.getByRole('region', { name: 'Result' }),
    row: (text: string) => rows.filter({ hasText: text }),
    press: (name: string) => pane.getByRole('button', { name, exact: true }).click(),
    async showTab(name: string) {
      await goTo(page, name === 'Day' ? 'The day' : 'Plan');
      if (name !== 'Day') await pane.getByRole('tab', { name }).click();
    },
  };
}

export function timelineOf(page: Page) {
  const grid = page.getByRole('grid', { name: 'Timeline' });
  const row = (name: string) =>
    grid.getByRole('row').filter({ has: page.getByRole('rowheader', { name }) });
  return {
    grid,
    row,
    calls: (vehicle: string) => row(vehicle).getByRole('gridcell'),
    call: (stop: string) => grid.getByRole('gridcell', { name: stop }),
    /** Waits until a vehicle calls at these stops, in this order. */
    async expectRoute(vehicle: string, stops: string[]) {
      const names = () =>
        row(vehicle)
          .getByRole('gridcell')
          .evaluateAll((cells) => cells.map(({ title }) => title.replace(/^\d+\. | · .*/g, '')));
      await expect.poll(names).toEqual(stops);
    },
  };
}

/** Saves the sheets that the open dialog shows, closes it, and gives the text of each page. */
export async function saveSheets(app: App): Promise<string[]> {
  const dialog = app.page.getByRole('dialog', { name: 'Route sheets' });
  const { bytes } = await app.saved(() =>
    dialog.getByRole('button', { name: 'Save as PDF' }).click(),
  );
  await dialog.getByRole('button', { name: 'Close' }).click();
  return (await extractText(new Uint8Array(bytes))).text;
}
