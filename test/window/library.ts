import { parseScenario } from '../../src/model/parse-scenario';
import { changeBetween } from '../../src/store/change';
import { Store } from '../../src/store/store';
import { expect } from '../support/app';

/** Uses the app's database as a second program would. */
export function withStore(app, work) {
  const store = new Store(app.dataFolder);
  try {
    return work(store);
  } finally {
    store.close();
  }
}

/** Stores a scenario under its name as id, with a plan if given, and shows it on the first screen. */
export async function seed(app, json, plan?) {
  // By then the app has made its database.
  await expect(
    app.page.getByText('will be listed here').or(listed(app.page).first()),
  ).toBeVisible();
  const scenario = parseScenario(json);
  const marks = { name: null, basedOn: null, printedAt: null };
  const stored = { id: 'p', revision: 1, createdAt: new Date().toISOString(), ...marks, plan };
  withStore(app, ({ scenarios }) =>
    scenarios.save({
      id: scenario.name,
      revision: null,
      change: changeBetween(null, scenario),
      plans: plan ? [stored] : [],
      shownPlan: plan ? stored.id : null,
    }),
  );
  await app.page.reload();
}

export const nameField = (page) => page.getByRole('textbox', { name: 'Scenario name' });

export const listed = (page) => page.getByRole('main').getByRole('listitem');

export async function open(page, name) {
  await listed(page).filter({ hasText: name }).getByRole('button').first().click();
  await expect(nameField(page)).toHaveValue(name);
}

export async function openScenario(app, json) {
  await seed(app, json);
  await open(app.page, parseScenario(json).name);
}

/** A sample plans itself as it opens. */
export async function openSample(page, title) {
  await page.getByRole('button', { name: `Sample: ${title}` }).click();
  await expect(page.getByRole('region', { name: 'Result' })).toBeVisible({ timeout: 120_000 });
}

export function click(scope, name) {
  return scope.getByRole('button', { name, exact: true }).click();
}
