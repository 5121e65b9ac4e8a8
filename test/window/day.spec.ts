import { THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test } from '../support/app';
import { expectSaved } from '../support/editor';
import { openScenario } from './library';
import { panelOf, saveSheets } from './plan-panel';

// One valley to the east and one to the west, a truck for each, and ten minutes between villages.
const VALLEYS = {
  name: 'Two valleys',
  kind: 'relief',
  depots: [{ id: 'depot', name: 'Depot', x: 0, y: 0 }],
  stops: [1, 2, 3, 4].flatMap((n) => [
    { id: `e${n}`, name: `East ${n}`, x: 10 * n, y: 0, pin: { vehicle: 'east' } },
    { id: `w${n}`, name: `West ${n}`, x: -10 * n, y: 0 },
  ]),
  vehicles: ['east', 'west'].map((id) => ({ id, depot: 'depot' })),
};

test('lives through a day: plan, two stops done, one added, replan, reprint @desktop-only', async ({
  app,
  page,
}) => {
  const { pane, result, rows, row, press, showTab } = panelOf(page);
  await openScenario(app, VALLEYS);
  await press('Plan routes');
  await expect(result).toContainText('All 8 villages are served');
  await page.getByRole('button', { name: 'Route sheets' }).click();
  expect(await saveSheets(app)).toHaveLength(2);

  await showTab('Routes');
  for (const [name, time] of Object.entries({ 'East 1': '08:09', 'West 1': '08:10' })) {
    await row(name).click();
    await press('Report…');
    await page.getByLabel('Arrived at').fill(time);
    await page.getByRole('button', { name: 'Record' }).click();
    await expect(row(name).getByRole('img', { name: 'Done' })).toBeVisible();
  }

  await showTab('Day');
  await expect(pane.getByLabel('Time now')).toHaveValue('08:10');
  await expect(pane.getByRole('group', { name: 'east' })).toContainText(
    'On its way to East 2, there at 08:19. 1 min ahead of the plan.',
  );
  await press('Add an urgent stop');
  for (const [label, value] of Object.entries({
    Name: 'Clinic',
    'x (km)': 20,
    'y (km)': 5,
    Urgency: 9,
  })) {
    await pane.getByLabel(label).fill(String(value));
  }
  await app.expectAccessible();
  await press('Add');
  await press('Replan from now');

  const changes = pane.getByRole('region', { name: 'What changed for the drivers' });
  await expect(changes).toContainText('east: Adds Clinic. Up to 5 min later.');
  await expect(changes).toContainText('No change for west.');
  await app.expectAccessible();
  await press('Reprint 1 sheet');
  const [sheet, ...others] = await saveSheets(app);
  expect(others).toEqual([]);
  expect(sheet).toMatch(/Revision 2/i);
  expect(sheet).toMatch(/East 2[^]*Clinic[^]*East 3[^]*East 4/);
  expect(sheet).not.toContain('West 2');

  await showTab('Routes');
  await expect(rows.nth(1)).toContainText(/East 1.*08:09/);
  await expect(rows.nth(2).getByRole('img', { name: 'On its way' })).toBeVisible();
  await expect(rows.nth(3)).toContainText(/Clinic.*08:24/);

  await row('East 4').dragTo(row('West 4'), { steps: 5 });
  await expect(pane.getByRole('alert')).toContainText('East 4 is pinned to east.');
  await app.expectAccessible();
});

test('edits, explains, pins and restores a plan', async ({ app, page }) => {
  const { pane, result, rows, row, press, showTab } = panelOf(page);
  const order = async () =>
    (await rows.allTextContents()).map((text) => /(?<=Village )\d/.exec(text)?.[0]).join('');
  await openScenario(app, THESIS_RELIEF);
  await press('Plan routes');
  await showTab('Routes');
  await expect.poll(order).toBe('61275843');

  await row('Village 3').dragTo(rows.first(), { steps: 5 });
  await expect.poll(order).toBe('36127584');
  await expect(pane).toContainText(/Edited\. Since the first edit: loss \+/);
  await expect(result).not.toContainText('Proven best');
  await pane.getByRole('listbox').focus();
  for (let step = 0; step < 3; step++) await page.keyboard.press('Alt+ArrowDown');
  await expect.poll(order).toBe('61237584');
  for (let step = 0; step < 4; step++) await page.getByRole('button', { name: 'Undo' }).click();
  await expect(result).toContainText('Proven best');

  // From 472.3 minutes to 43.7, at a weight of a half.
  await press('Why so late?');
  await expect(page.getByRole('dialog')).toContainText('7 h 9 min sooner, which saves 214.3 there');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Pin it first and plan again' }).click();
  await expect.poll(order).toMatch(/^3/);

  await row('Village 1').click();
  await press('Pin…');
  await page.getByRole('menuitem', { name: 'First' }).click();
  await expect(pane.getByRole('alert')).toContainText('place 1 on truck, and so does Village 1');
  await press('Unpin');
  await expect(pane.getByRole('alert')).toHaveCount(0);

  await showTab('History');
  const first = pane.getByRole('group', { name: 'Revision 1' });
  await first.getByRole('textbox').fill('Morning');
  await first.getByRole('button', { name: 'Compare' }).click();
  const comparison = page.getByRole('dialog', { name: 'Compare two plans' });
  await expect(comparison).toContainText(/% worse than plan B/);
  await expect(comparison.getByRole('combobox', { name: 'Plan B' })).toContainText(
    'Revision 1: Morning',
  );
  await app.expectAccessible();
  await comparison.getByRole('button', { name: 'Close' }).click();
  await first.getByRole('button', { name: 'Restore' }).click();
  await expect(result).toContainText('Proven best');
  await expect(pane).not.toContainText('have changed');

  // Four edits and a second solve came after it. The newest stays, so no number is used twice.
  await press('Delete 4 unnamed plans…');
  await page.getByRole('button', { name: 'Delete for good' }).click();
  await expectSaved(page);
  await page.reload();
  await showTab('History');
  await expect(pane.getByRole('group', { name: /^Revision/ })).toHaveText([/^6/, /^1/]);
});
