import { unitFor } from '../../src/display/amounts';
import { accent } from '../../src/messages/pattern';
import { CYCLONE } from '../../src/samples/cyclone';
import { DAIRY } from '../../src/samples/dairy';
import { expect, test } from '../support/app';
import { plan } from '../support/plan';
import { open, seed } from './library';

/** The same in every language. `and` and the days and months come from the system's own tables. */
const NAMES =
  /Soonest|English|http:\S+|Leaflet|OpenStreetMap|Natural Earth|GeoNames|\bmin\b|\band\b|\b(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day\b|\b(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*/g;

const wordsIn = (text: string) =>
  text.match(/(?<![\p{L}\p{M}])[A-Za-z]{3,}(?![\p{L}\p{M}])/gu) ?? [];

function textsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value ? Object.values(value).flatMap(textsIn) : [];
}

/** All that can be read or heard on a page. */
const textOf = (frame) =>
  frame.evaluate(() => {
    const said = [...document.querySelectorAll('[aria-label], [title], [placeholder]')].flatMap(
      (element) =>
        ['aria-label', 'title', 'placeholder'].map((name) => element.getAttribute(name) ?? ''),
    );
    return [document.body.innerText, ...said].join('\n');
  });

for (const scenario of [CYCLONE, DAIRY]) {
  test(`in the pseudo-language no English is left in ${scenario.name} @desktop-only`, async ({
    app,
    page,
  }) => {
    await seed(app, scenario, await plan(scenario, { method: 'nn' }));
    await open(page, scenario.name);
    await app.call('setPreferences', { language: 'en-XA' });
    await page.reload();

    const measures = scenario.vehicles.flatMap(({ capacity }) => Object.keys(capacity));
    const typed = wordsIn([...textsIn(scenario), ...measures].join(' '));
    const own = new Set(typed.flatMap((word) => [word, unitFor(1, word)]));
    const escaped = new Set<string>();
    const read = async (frame = page.mainFrame()) => {
      for (const line of (await textOf(frame)).split('\n'))
        if (wordsIn(line.replace(NAMES, '')).some((word) => !own.has(word))) escaped.add(line);
    };

    const steps = page.getByRole('navigation', { name: accent('Steps') }).getByRole('button');
    await expect(steps).toHaveCount(4);
    const seen = new Set<string>();
    for (const step of await steps.all()) {
      await step.click();
      await read();
      for (const name of await page.getByRole('tab').allInnerTexts()) {
        if (seen.has(name)) continue;
        seen.add(name);
        await step.click();
        const tab = page.getByRole('tab').filter({ hasText: name }).first();
        await tab.click();
        await expect(tab).toHaveAttribute('aria-selected', 'true');
        await read();
      }
    }
    expect(seen.size).toBeGreaterThan(5);

    await app.menu('sheets');
    const preview = page.frameLocator('iframe');
    await expect(preview.getByRole('heading').first()).toBeVisible();
    for (const frame of page.frames()) await read(frame);
    const menus = await app.electron.evaluate(({ Menu }) =>
      Menu.getApplicationMenu()
        .items.flatMap((menu) => [menu, ...menu.submenu.items])
        .filter(({ visible }) => visible)
        .map(({ label }) => label),
    );
    expect([...escaped, ...menus.filter((label) => wordsIn(label).length > 0)]).toEqual([]);
  });
}
