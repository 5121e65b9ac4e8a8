import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { printJob } from '../../src/sheets/print';
import { DEFAULT_PREFERENCES } from '../../src/store/preferences';
import { inlineWorkers } from '../../src/workers/inline';
import { plan } from '../support/plan';

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/format-1/${name}.json`, 'utf8'));

async function print(json, { preferences = {}, method = 'nn', ...job } = {}) {
  return printJob(
    {
      scenario: parseScenario(json),
      plan: job.plan ?? (await plan(json, { method })),
      revision: 7,
      name: null,
      createdAt: '2026-03-22T06:00:00.000Z',
      page: 'sheets',
      preferences: { ...DEFAULT_PREFERENCES, locale: 'en-GB', ...preferences },
      ...job,
    },
    { workers: inlineWorkers() },
  );
}

/** The words of each section, without its drawings. */
function sectionsOf(html) {
  return html
    .split('<section>')
    .slice(1)
    .map((part) => part.replace(/<svg[^]*?<\/figure>|<[^>]*>/g, ' ').replace(/\s+/g, ' '));
}

/** One truck at 1 km a minute, with stops 10 km apart along a line. */
function line(stops, vehicle = {}, rest = {}) {
  return {
    depots: [{ id: 'yard', x: 0, y: 0 }],
    stops: stops.map((stop, i) => ({ id: `s${i + 1}`, x: 10 * (i + 1), y: 0, ...stop })),
    vehicles: [{ id: 'truck', depot: 'yard', ...vehicle }],
    ...rest,
  };
}

describe('a route sheet', () => {
  test('gives order, name, position, leg and clock arrival', async () => {
    const [sheet] = sectionsOf(await print(THESIS_RELIEF, { method: 'dp' }));
    expect(sheet.match(/Village \d/g).map((name) => +name.at(-1))).toEqual([
      6, 1, 2, 7, 5, 8, 4, 3,
    ]);
    expect(sheet).toContain('1 Village 6 156, 187 70.7 09:11');
    expect(sheet).toContain('8 villages · 472.3 km');
    expect(sheet).toContain('Revision 7');
  });

  test('follows the preferences, and counts the days of a long route', async () => {
    const preferences = { units: 'miles', locale: 'de-DE', paper: 'Letter' };
    const html = await print(line([{}], {}, { startTime: '23:55' }), { preferences });
    expect(sectionsOf(html)[0]).toContain('1 s1 10, 0 6,2 00:05 +1 d');
    expect(html).toContain('size: Letter');
  });

  test('shows waiting, the window and when to leave', async () => {
    const [sheet] = sectionsOf(await print(line([{ opensAt: 45, dueBy: 90, serviceMinutes: 5 }])));
    expect(sheet).toContain('08:45 there 08:10 wait 35 min opens 08:45 due by 09:30 leave 08:50');
  });

  test('has a loading list for each trip, last delivery first', async () => {
    const json = line([{ demand: 4 }, { demand: 5 }, { demand: 7 }], {
      capacity: 10,
      reloadMinutes: 5,
    });
    const [sheet] = sectionsOf(await print(json));
    expect(sheet).toContain('Reload at yard');
    expect(sheet).toMatch(/trip 1 of 2 Total 9 of 10.* For 5 2 s2 4 1 s1 Loading list/);
    expect(sheet).toMatch(/trip 2 of 2 Total 7 of 10.* For 7 3 s3 $/);
  });

  test('marks done stops, and leaves their load off the list', async () => {
    const progress = { now: 20, done: [{ stop: 's1', vehicle: 'truck', arrival: 17 }] };
    const [sheet] = sectionsOf(await print(line([{ demand: 4 }, { demand: 5 }], {}, { progress })));
    expect(sheet).toMatch(/1 s1 10, 0 10.0 4 08:17 Done 2 s2 20, 0 10.0 08:30/);
    expect(sheet).toContain('Still on board Total 5');
  });

  test('names the places passed, and has no map without positions', async () => {
    const links = [
      { from: 'yard', to: 'Ford', minutes: 5 },
      { from: 'Ford', to: 'a', minutes: 5 },
    ];
    const travel = { model: 'links', links };
    const html = await print({ depots: [{ id: 'yard' }], stops: [{ id: 'a' }], travel });
    expect(sectionsOf(html)[0]).toContain('1 a Through Ford');
    expect(html).not.toContain('<svg');
  });

  test('says that a preview is cut short', async () => {
    const [sheet] = sectionsOf(await print(line([{}, {}, {}, {}]), { maxRows: 2 }));
    expect(sheet).toContain('3 more rows');
    expect(sheet).not.toContain('s2');
  });
});

describe('a set of sheets', () => {
  const [json, made] = [fixture('globe'), fixture('plan')];
  const subjects = (html) => sectionsOf(html).map((text) => text.split(' · ')[0].trim());

  test('has one for each vehicle with stops, then the stops left out', async () => {
    expect(subjects(await print(json, { plan: made }))).toEqual(['truck', 'van-1', 'Not served']);
  });

  test('can be only some, and tells a driver whose stops have all gone', async () => {
    const html = await print(json, { plan: made, vehicles: ['van-1', 'van-2'] });
    expect(subjects(html)).toEqual(['van-1', 'van-2']);
    expect(sectionsOf(html)[1]).toContain('no stops in this revision');
  });

  test('is refused for a plan that breaks a rule', async () => {
    const broken = [{ rule: 'shift', vehicle: 'truck', message: 'The shift is over.' }];
    await expect(print(json, { plan: { ...made, broken } })).rejects.toThrow(/cannot be printed/);
  });
});

describe('the summary', () => {
  test('sets the plan beside nearest-first', async () => {
    const [page] = sectionsOf(await print(THESIS_RELIEF, { method: 'dp', page: 'summary' }));
    expect(page).toContain('12.2 % less loss than nearest-first');
    expect(page).toContain('Casualty index 1038.3 1182.3');
    expect(page).toContain('Proven best');
  });

  test.each([
    [2, 2, undefined],
    [9, 4, '5'],
  ])('of %i unserved stops, names %i and counts the rest', async (count, named, rest) => {
    const json = line([{}, ...Array(count).fill({ demand: 9 })], { capacity: 1 });
    const pages = sectionsOf(await print(json, { page: 'summary' }));
    expect(pages[0]).toContain(`Not served: ${count} stops`);
    expect(pages).toHaveLength(1);
    expect(pages[0].match(/s\d+ Too large/g)).toHaveLength(named);
    expect(pages[0].match(/And (\d+) more/)?.[1]).toBe(rest);
  });
});

test.each(['sheets', 'summary'])('the planner’s text stays text in the %s', async (page) => {
  const text = `"'></title></style><img src=x onerror=alert(1)>`;
  const json = {
    name: text,
    notes: text,
    depots: [{ id: 'd', name: text, x: 0, y: 0 }],
    stops: [
      { id: text, notes: text, x: 1, y: 1, demand: 1 },
      { id: 'big', name: text, x: 2, y: 1, demand: 9 },
    ],
    vehicles: [{ id: text, depot: 'd', capacity: 1 }],
  };
  const html = await print(json, { page, name: text });
  expect(html).toContain('&#60;img src=x onerror=alert(1)&#62;');
  expect(html).not.toMatch(/<img|href=|url\(/);
});

const onGlobe = (...points) => points.map(([lat, lon], i) => ({ id: `p${i}`, lat, lon }));

test.each([
  ['no stops', line([])],
  ['stops on the depot', line([{ x: 0 }, { x: 0 }])],
  ['no weight', line([{ weight: 0 }])],
  ['a free start', line([{}, {}], { depot: null })],
  ['a pole', { depots: [{ id: 'd', lat: 90, lon: 0 }], stops: onGlobe([89, 10], [88, -170]) }],
  ['the world', { depots: [{ id: 'd', lat: 0, lon: 0 }], stops: onGlobe([60, 120], [-50, -120]) }],
])('%s gives pages with no undefined figure', async (_, json) => {
  for (const page of ['sheets', 'summary']) {
    const html = await print(json, { page });
    expect(html).toContain('Revision 7');
    expect(html).not.toMatch(/NaN|undefined|Infinity|\bnull\b/);
  }
});
