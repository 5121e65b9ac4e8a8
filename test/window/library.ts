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

export function click(scope, name) {
  return scope.getByRole('button', { name, exact: true }).click();
}
