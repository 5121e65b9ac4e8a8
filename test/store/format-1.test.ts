import { copyFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { printJob } from '../../src/sheets/print';
import { DEFAULT_PREFERENCES } from '../../src/store/default-preferences';
import { inlineWorkers } from '../../src/workers/inline';
import { fixturesOf, openStore, save } from './support';

const SCENARIOS = ['globe', 'tsplib', 'matrix', 'links', 'roads', 'osrm'];

const { database, json, oldStore } = fixturesOf(1);

test.each(SCENARIOS)('the %s scenario opens whole, as a file and from the database', (name) => {
  expect(parseScenario(json(name))).toMatchObject(json(name));
  expect(oldStore().scenarios.get(name).scenario).toMatchObject(json(name));
});

test('a stored plan opens whole with its history, and still prints', async () => {
  const { shownPlan, history } = oldStore().scenarios.get('globe');
  expect(shownPlan).toMatchObject({ scenario: json('globe'), plan: json('plan') });
  expect(history).toMatchObject([
    { revision: 2, name: 'Morning', basedOn: 'plan-1', printedAt: '2026-03-22T06:10:00.000Z' },
    { revision: 1, name: null, basedOn: null, printedAt: null },
  ]);
  const job = { ...shownPlan, page: 'sheets', preferences: DEFAULT_PREFERENCES };
  expect(await printJob(job, { workers: inlineWorkers() })).toContain('Revision 2');
});

test('its plans get totals, and it can be restored as a backup into a database of today', () => {
  const store = openStore();
  save(store, 'today');
  mkdirSync(join(store.database.folder, 'backups'), { recursive: true });
  const name = '2026-03-22T06-00-00.000Z-manual.db';
  copyFileSync(database, join(store.database.folder, 'backups', name));
  store.database.restore(name);

  expect(
    store.scenarios
      .list()
      .map(({ id }) => id)
      .sort(),
  ).toEqual([...SCENARIOS].sort());
  const { shownPlan, history } = store.scenarios.get('globe');
  const { loss } = json('plan');
  expect(shownPlan.plan).toMatchObject({ ...json('plan'), cost: 0, total: loss });
  expect(history[0]).toMatchObject({ loss, cost: 0, total: loss });
});

test('the bin, the comparisons and the preferences are kept', () => {
  const { scenarios, comparisons, settings } = oldStore();
  expect(comparisons.get(comparisons.list()[0].id).result).toMatchObject(json('comparison'));
  expect(scenarios.list().filter(({ deletedAt }) => deletedAt)).toMatchObject([{ id: 'osrm' }]);
  expect(settings.get('preferences')).toMatchObject({
    theme: 'dark',
    units: 'miles',
    locale: 'de-DE',
    clock: '12',
    paper: 'Letter',
    onlineTiles: false,
  });
});
