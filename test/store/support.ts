import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { changeBetween, saveSchema } from '../../src/store/change';
import { Store } from '../../src/store/store';
import { scratchFolder } from '../support/folder';

export function openStore(folder = scratchFolder()) {
  const store = new Store(folder);
  onTestFinished(() => store.close());
  return store;
}

/** The files of one stored format. They stand for what planners already have, and never change. */
export function fixturesOf(format: number) {
  const pathOf = (name: string) => join(`test/fixtures/format-${format}`, name);
  return {
    database: pathOf('soonest.db'),
    json: (name: string) => JSON.parse(readFileSync(pathOf(`${name}.json`), 'utf8')),
    oldStore() {
      const folder = scratchFolder();
      copyFileSync(pathOf('soonest.db'), join(folder, 'soonest.db'));
      return openStore(folder);
    },
  };
}

/** Saves as a window does: through JSON, on top of what it last saw. */
export function save(store, id, scenario = THESIS_RELIEF, seen = null, plans = []) {
  const request = {
    id,
    revision: seen?.revision ?? null,
    change: changeBetween(seen?.scenario ?? null, scenario),
    plans,
    shownPlan: plans.at(-1)?.id ?? null,
  };
  const outcome = store.scenarios.save(saveSchema.parse(JSON.parse(JSON.stringify(request))));
  return { ...outcome, scenario };
}

export function storedPlan(revision, plan, scenario?) {
  const createdAt = '2026-03-22T06:00:00.000Z';
  const marks = { name: null, basedOn: null, printedAt: null };
  return { id: `plan-${revision}`, revision, createdAt, ...marks, plan, scenario };
}

export function names(store) {
  return store.scenarios.list().map(({ name }) => name);
}
