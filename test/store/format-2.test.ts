import { expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { fixturesOf } from './support';

const { json, oldStore } = fixturesOf(2);

test.each(['job', 'roads'])(
  'the %s scenario opens whole, as a file and from the database',
  (name) => {
    expect(parseScenario(json(name))).toMatchObject(json(name));
    expect(oldStore().scenarios.get(name).scenario).toMatchObject(json(name));
  },
);

test('a stored plan opens whole, with its costs in the history, and the language is kept', () => {
  const { scenarios, settings } = oldStore();
  const { shownPlan, history } = scenarios.get('job');
  const { cost, total } = json('plan');
  expect(shownPlan).toMatchObject({ scenario: json('job'), plan: json('plan') });
  expect(history).toMatchObject([{ cost, total }]);
  expect(settings.get('preferences')).toMatchObject({ language: 'ar' });
});
