import fc from 'fast-check';
import { produce } from 'immer';
import { expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { changeBetween } from '../../src/store/change';
import { plan } from '../support/plan';
import { names, openStore, save, storedPlan } from './support';

const renamed = (name) => ({ ...THESIS_RELIEF, name });

test('any run of edits, saved as differences, reads back as the last scenario', () => {
  const store = openStore();
  const edits = [
    (draft, n) => void draft.stops.splice(n % 9, n % 3),
    (draft, n) => void draft.stops.splice(n % 9, 0, { id: `s${n}`, weight: n }),
    (draft, n) => void draft.stops.forEach((stop, i) => i % 4 === n % 4 && (stop.weight = n)),
    (draft) => void draft.stops.push(...draft.stops.slice(0, 2)),
    (draft) => void draft.stops.reverse(),
    (draft, n) => void (draft.notes = n % 2 ? `"'); DROP TABLE plans; -- ${n}` : undefined),
    (draft, n) => void (draft.name = `名前 ${n}`),
  ];
  const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.nat(99)), { maxLength: 8 });
  let count = 0;
  const property = fc.property(steps, (run) => {
    const id = `s${count++}`;
    let seen = save(store, id);
    for (const [change, n] of run) {
      const next = produce(seen.scenario, (draft) => change(draft, n));
      seen = save(store, id, next, seen);
      expect(store.scenarios.get(id).scenario).toEqual(next);
    }
    const { name, stops } = seen.scenario;
    const listed = store.scenarios.list().find((summary) => summary.id === id);
    expect(listed).toMatchObject({ name, stops: stops.length });
  });
  fc.assert(property, { seed: 1, numRuns: 30 });
});

test('an edit of one stop sends that stop alone', () => {
  const edited = produce(THESIS_RELIEF, (draft) => void (draft.stops[3].weight = 9));
  expect(changeBetween(THESIS_RELIEF, edited)).toEqual({
    set: {},
    unset: [],
    stops: { start: 3, remove: 1, insert: [edited.stops[3]] },
  });
});

test('a save that builds on an old revision is refused, even from another connection', () => {
  const first = openStore();
  const second = openStore(first.database.folder);
  const seen = save(first, 'a');
  save(second, 'a', renamed('Theirs'), seen);
  expect(save(first, 'a', renamed('Mine'), seen).conflict).toBe(true);
  expect(save(first, 'a', renamed('Mine')).conflict).toBe(true);
  expect(names(first)).toEqual(['Theirs']);
});

test('a value that could not be opened again is refused, and nothing of that save is kept', () => {
  const store = openStore();
  const seen = save(store, 'a');
  const bad = { ...renamed('Bad'), startTime: '25:00' };
  expect(() => save(store, 'a', bad, seen)).toThrow(/startTime must be a time/);
  expect(store.scenarios.get('a')).toMatchObject(seen);
});

test('a plan keeps the inputs that it was made from, and its marks', async () => {
  const store = openStore();
  const made = await plan(THESIS_RELIEF, { method: 'nn' });
  const seen = save(store, 'a', THESIS_RELIEF, null, [storedPlan(1, made)]);
  const emptied = { ...THESIS_RELIEF, stops: [] };
  save(store, 'a', emptied, seen, [storedPlan(2, made, renamed('Earlier'))]);
  store.scenarios.markPlan('a', 'plan-1', { name: 'Morning' });
  store.scenarios.markPlan('a', 'plan-1', { printedAt: '2026-03-22T07:00:00.000Z' });

  const { scenario, shownPlan, history } = store.scenarios.get('a');
  expect(scenario).toEqual(emptied);
  expect(shownPlan).toEqual(storedPlan(2, made, renamed('Earlier')));
  expect(store.scenarios.getPlan('a', 'plan-1').scenario).toEqual(THESIS_RELIEF);
  expect(history).toMatchObject([
    { revision: 2, name: null, loss: expect.closeTo(1182.33, 2) },
    { revision: 1, name: 'Morning', printedAt: '2026-03-22T07:00:00.000Z' },
  ]);
});

test('a copy has the plans too, and outlives its original', async () => {
  const store = openStore();
  const made = await plan(THESIS_RELIEF, { method: 'nn' });
  save(store, 'a', THESIS_RELIEF, null, [storedPlan(1, made)]);
  const copy = store.scenarios.duplicate('a', 'Copy');
  store.scenarios.setDeleted('a', true);
  store.scenarios.purge('a');
  expect(names(store)).toEqual(['Copy']);
  expect(store.scenarios.get(copy)).toMatchObject({
    scenario: renamed('Copy'),
    shownPlan: { plan: made },
  });
});

test('only a scenario in the bin can be purged, and saving one takes it out', () => {
  const store = openStore();
  const seen = save(store, 'a');
  store.scenarios.purge('a');
  store.scenarios.setDeleted('a', true);
  expect(store.scenarios.list()[0].deletedAt).not.toBeNull();
  save(store, 'a', renamed('Still wanted'), seen);
  expect(store.scenarios.list()).toMatchObject([{ name: 'Still wanted', deletedAt: null }]);
});

test('comparisons are kept, newest first, until removed', () => {
  const { comparisons } = openStore();
  const first = comparisons.add({ scenarioId: null, name: 'First', result: { runs: [1, 2] } });
  const second = comparisons.add({ scenarioId: 'a', name: 'Second', result: {} });
  expect(comparisons.list()).toEqual([second, first]);
  expect(comparisons.get(first.id).result).toEqual({ runs: [1, 2] });
  comparisons.remove(first.id);
  expect(() => comparisons.get(first.id)).toThrow('no longer exists');
});
