import type { Page } from '@playwright/test';
import { expect } from './app';

// Ways to work the grids and the map as a planner does.

export async function newPlan(page: Page, kind: 'relief' | 'delivery', surface?: 'km') {
  await page.getByRole('button', { name: `New ${kind} plan` }).click();
  // The first screen has the same choice, and stays until the plan has opened.
  await expect(cell(page, 0, 'name')).toBeVisible();
  if (surface) await page.getByText('Km on a grid').click();
  await expect(cell(page, 0, surface ? 'x' : 'lat')).toBeVisible();
}

/** Goes to one of the four steps in the header. */
export function goTo(page: Page, step: 'Stops' | 'Vehicles' | 'Plan' | 'The day') {
  return page
    .getByRole('navigation', { name: 'Steps' })
    .getByRole('button', { name: step, exact: true })
    .click();
}

/** Setup and Roads are beside the map in the first two steps. The others are under the map. */
export async function openTab(
  page: Page,
  name: 'Stops' | 'Vehicles' | 'Timeline' | 'Setup' | 'Roads',
) {
  const isBeside = name === 'Setup' || name === 'Roads';
  const tab = page
    .getByRole('tablist', { name: isBeside ? 'Settings' : 'Tables' })
    .getByRole('tab', { name, exact: true });
  if (isBeside && !(await tab.isVisible())) await goTo(page, 'Stops');
  await tab.click();
}

/** Chooses an item of an open scenario's menu. */
export async function fromMenu(page: Page, name: string) {
  // The first screen has a menu too, and stays until the scenario has opened.
  await expect(page.getByRole('navigation', { name: 'Steps' })).toBeVisible();
  await press(page, 'Menu');
  await page.getByRole('menuitem', { name }).click();
}

/**
 * Sets how plans are made. `method` is an id, such as `mip`. With `iterations` the search gets one
 * core, so that it makes the same plan on any machine and under any load.
 */
export async function chooseMethod(
  page: Page,
  choices: { method?: string; seconds?: number; iterations?: number },
) {
  await fromMenu(page, 'Method and time');
  const dialog = page.getByRole('dialog', { name: 'Method and time' });
  if (choices.method) {
    await dialog.getByRole('combobox', { name: 'Method' }).click();
    await page.getByRole('option', { name: `(${choices.method})` }).click();
  }
  if (choices.seconds) await dialog.getByLabel('Seconds').fill(`${choices.seconds}`);
  if (choices.iterations) {
    await dialog.getByLabel('Iterations').fill(`${choices.iterations}`);
    await dialog.getByLabel('Cores').fill('1');
  }
  await dialog.getByRole('button', { name: 'Done' }).click();
  await expect(dialog).toBeHidden();
}

/** `row` counts the rows on screen from 0, depots included. */
export function cell(page: Page, row: number, column: string, grid = 'Depots and stops') {
  return page
    .getByRole('grid', { name: grid })
    .locator(`[row-index="${row}"] [col-id="${column}"]`);
}

/** Types over the focused cell, and ends with `key`. */
export async function type(page: Page, text: string, key = 'Enter') {
  await page.keyboard.press(text[0]);
  await expect(page.locator('.ag-cell input:focus')).toHaveValue(text[0]);
  await page.keyboard.insertText(text.slice(1));
  await page.keyboard.press(key);
  await expect(page.locator('.ag-cell:focus')).toBeVisible();
}

/** Types whole rows from the focused cell on, with Tab between cells and Enter after each row. */
export async function typeRows(page: Page, rows: string[][]) {
  for (const row of rows) {
    for (const [i, text] of row.entries())
      await type(page, text, i < row.length - 1 ? 'Tab' : 'Enter');
  }
}

export async function retype(page: Page, row: number, column: string, text: string, grid?: string) {
  await cell(page, row, column, grid).click();
  await type(page, text);
}

/** Sets a field of the Setup. */
export async function fill(page: Page, label: string, text: string) {
  const field = page.getByRole('textbox', { name: label, exact: true });
  await field.fill(text);
  await field.press('Enter');
}

/** Shows columns of the table that is open. */
export async function addColumns(page: Page, ...names: string[]) {
  await press(page, 'More columns');
  for (const name of names) await page.getByRole('checkbox', { name, exact: true }).check();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('checkbox', { name: names[0], exact: true })).toBeHidden();
}

/** Moves the cursor to a cell by the keys, since a grid draws only the cells that are in sight. */
export async function goToCell(page: Page, row: number, column: string, grid = 'Depots and stops') {
  const focused = page.locator('.ag-cell:focus');
  await page
    .getByRole('grid', { name: grid })
    .locator('.ag-cell[col-id="#"]:visible')
    .nth(1)
    .click();
  const from = Number(
    await focused.locator('xpath=ancestor::*[@row-index]').getAttribute('row-index'),
  );
  for (let at = from; at !== row;) {
    await page.keyboard.press(row > at ? 'ArrowDown' : 'ArrowUp');
    at += Math.sign(row - at);
    await expect(cell(page, at, '#', grid)).toBeFocused();
  }
  for (let at = '#'; at !== column; at = await focused.getAttribute('col-id')) {
    await page.keyboard.press('ArrowRight');
    // A cell that has yet to be drawn takes the focus a moment later.
    await expect(focused).not.toHaveAttribute('col-id', at);
  }
  await expect(cell(page, row, column, grid)).toBeFocused();
}

/** Pastes as the system would, without touching the clipboard that other tests may be using. */
export function paste(page: Page, text: string) {
  return page.evaluate((pasted) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', pasted);
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    document.activeElement.dispatchEvent(event);
  }, text);
}

export function mapOf(page: Page) {
  return page.getByRole('application', { name: 'Map', exact: true });
}

/** The map hears of a new size, or of new places to fit, only in the next frames. */
export async function mapAtRest(page: Page) {
  await mapOf(page).evaluate(async (map) => {
    const frame = () => new Promise(requestAnimationFrame);
    const view = () =>
      [...map.querySelectorAll('.leaflet-map-pane, canvas')]
        .map((layer) => layer.getAttribute('style'))
        .join();
    for (let last; !map.querySelector('canvas[width]') || view() !== last;) {
      last = view();
      await frame().then(frame);
    }
  });
  return mapOf(page);
}

export function expectSaved(page: Page) {
  return expect(page.getByRole('banner').getByText('Saved', { exact: true })).toBeAttached();
}

export function press(page: Page, name: string | RegExp) {
  return page.getByRole('button', { name, exact: true }).click();
}
