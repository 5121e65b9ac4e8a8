import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { NO_DOCUMENT, useDocument } from '../../renderer/state/document';
import { deletePlans, getShownPlan, keepPlan, showPlan } from '../../renderer/state/plans';
import { sameInputs } from '../../renderer/state/same-inputs';
import { edit, getScenario } from '../../renderer/state/scenario';
import { redo, undo } from '../../renderer/state/undo';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { plan } from '../support/plan';

const made = await plan(THESIS_RELIEF, { method: 'nn' });
const weigh = (weight, options?) =>
  edit('weigh', (draft) => void (draft.stops[0].weight = weight), options);
const weight = () => getScenario().stops[0].weight;

beforeEach(() => useDocument.setState({ ...NO_DOCUMENT, id: 'a', scenario: THESIS_RELIEF }));
afterEach(() => vi.useRealTimers());

test('an edit is one step, shares what it leaves alone, and ends what could be redone', () => {
  weigh(2);
  weigh(2);
  expect(getScenario().stops[1]).toBe(THESIS_RELIEF.stops[1]);
  undo();
  expect(getScenario()).toBe(THESIS_RELIEF);
  redo();
  expect(weight()).toBe(2);
  undo();
  weigh(3);
  redo();
  expect(weight()).toBe(3);
});

test('keystrokes in one field share a step until there is a pause', () => {
  vi.useFakeTimers();
  weigh(2, { merge: 'weight' });
  weigh(25, { merge: 'weight' });
  vi.advanceTimersByTime(5000);
  weigh(250, { merge: 'weight' });
  undo();
  expect(weight()).toBe(25);
  undo();
  expect(weight()).toBe(1);
});

test('undoing an edit leaves a later plan, and undoing a restore takes back both parts', () => {
  const first = keepPlan(THESIS_RELIEF, made);
  weigh(2);
  const second = keepPlan(getScenario(), made);
  expect(second).toMatchObject({ revision: 2, basedOn: first.id });

  showPlan(first, { undo: 'restore', withScenario: true });
  expect([weight(), getShownPlan()]).toEqual([1, first]);
  undo();
  expect([weight(), getShownPlan()]).toEqual([2, second]);
  undo();
  expect([weight(), getShownPlan()]).toEqual([1, second]);
});

test('planning again and again holds only the last plans, and pushes out no edit', () => {
  weigh(2);
  for (let i = 0; i < 300; i++) keepPlan(getScenario(), made, { undo: 'plan again' });
  for (let i = 0; i < 30; i++) undo();
  expect([weight(), getShownPlan().revision]).toEqual([2, 270]);
  undo();
  expect([weight(), getShownPlan().revision]).toEqual([1, 270]);
});

test('a plan is out of date after any change but the scenario’s name', () => {
  const copy = structuredClone(THESIS_RELIEF);
  expect(sameInputs(THESIS_RELIEF, { ...copy, name: 'Other', notes: undefined })).toBe(true);
  copy.stops[7].dueBy = 0;
  expect(sameInputs(THESIS_RELIEF, copy)).toBe(false);
  expect(sameInputs(copy, THESIS_RELIEF)).toBe(false);
});

test('undo never brings back a deleted plan, and still undoes the edit that came with it', () => {
  const [first, second] = [1, 2].map(() => keepPlan(THESIS_RELIEF, made, { undo: 'plan' }));
  weigh(2);
  const third = keepPlan(getScenario(), made, { undo: 'plan' });
  showPlan(first, { undo: 'restore', withScenario: true });

  deletePlans([second.id, third.id]);
  undo();
  expect([weight(), getShownPlan()]).toEqual([2, first]);
  undo();
  expect([weight(), getShownPlan()]).toEqual([1, first]);
});
