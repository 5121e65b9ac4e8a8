import type { Locator, Page } from '@playwright/test';
import { extractText } from 'unpdf';
import type { Plan } from '../../src/model/plan';
import type { StoredPlan } from '../../src/store/records';
import { expect, type App } from '../support/app';
import { expectSaved, press } from '../support/editor';
import { click, withStore } from './library';

// What the two jobs share. Each is done in the window alone, and checked against the database.

/** Gives a file to the Import button, and returns the preview. */
export async function preview(app: App, file: Parameters<App['choose']>[0]) {
  // The last preview, which may still be closing, has a button of that name too.
  await app.choose(file, () => click(app.page.getByRole('banner'), 'Import'));
  return app.page.getByRole('dialog', { name: /^Import/ });
}

/** The plan that is shown, with the scenario that it was made from. */
export function shownPlan(app: App): StoredPlan {
  return withStore(app, ({ scenarios }) => scenarios.get(scenarios.list()[0].id).shownPlan);
}

/** Clicks, and waits for the plan that comes of it. */
export async function planAfter(app: App, target: Locator | string): Promise<StoredPlan> {
  await expectSaved(app.page);
  const before = shownPlan(app)?.id;
  await (typeof target === 'string' ? press(app.page, target) : target.click());
  await expect.poll(() => shownPlan(app)?.id, { timeout: 120_000 }).not.toBe(before);
  return shownPlan(app);
}

export function callsOf({ routes }: Plan) {
  return routes.flatMap(({ vehicle, stops }) =>
    stops.filter(({ reload }) => !reload).map((call) => ({ ...call, vehicle })),
  );
}

/** The first vehicle on the day that has goods and is at a stop or driving to one. */
export async function loadedVehicle(page: Page, name: RegExp) {
  const first = page
    .getByRole('region', { name: 'Vehicles' })
    .getByRole('group')
    .filter({ hasText: name })
    .filter({ hasText: /On board/ })
    .first();
  const [id, text] = [await first.getAttribute('aria-label'), await first.textContent()];
  // Its name stays as its state changes.
  const card = page.getByRole('group', { name: id, exact: true });
  return {
    id,
    card,
    heading: /(?:On its way to|At) (.*?)(?:, there at| since)/.exec(text)[1],
    press: (button: string) => card.getByRole('button', { name: button }).click(),
  };
}

export function sheetsOf(page: Page) {
  return page.getByRole('dialog', { name: 'Route sheets' });
}

/** The text of each page of one of the things that the open dialog hands out. */
export async function pagesOf(app: App, what: string): Promise<string[]> {
  await sheetsOf(app.page).getByText(what, { exact: true }).click();
  const { bytes } = await app.saved(() => press(app.page, 'Save as PDF'));
  return (await extractText(new Uint8Array(bytes))).text;
}
