import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { THESIS_RELIEF } from '../../src/samples/thesis';
import { plan } from '../support/plan';
import { line, pagesOf, print, shops, wordsOf } from './support';

const fixture = (name) => JSON.parse(readFileSync(`test/fixtures/format-1/${name}.json`, 'utf8'));

/** At 60 km/h and 100 minutes a day, s2 is reached on the second day. */
const TWO_DAYS = line(
  [
    { x: 60, overnight: true, demand: 4 },
    { x: 120, demand: 5 },
  ],
  { hours: [0, 100], overnight: 'stops' },
  { days: 2, startDate: '2026-03-22' },
);

describe('a route sheet', () => {
  test('gives order, clock arrival, name, position and leg', async () => {
    const [sheet] = wordsOf(await print(THESIS_RELIEF, { method: 'dp' }));
    expect(sheet.match(/(?<=Village )\d/g).join('')).toBe('61275843');
    expect(sheet).toContain('1 70.7 09:11 Village 6 156, 187');
    expect(sheet).toContain('8 calls · 472.3 km');
    expect(sheet).toMatch(/Revision 7.*Page 1 of 1/);
  });

  test('follows the preferences, and counts the days of a long route', async () => {
    const preferences = { units: 'miles', locale: 'de-DE', paper: 'Letter' };
    const html = await print(line([{}], {}, { startTime: '23:55' }), { preferences });
    expect(wordsOf(html)[0]).toContain('1 6,2 00:05 +1 d s1 10, 0');
    expect(html).toContain('size: Letter');
  });

  test('shows waiting, the window and when to leave', async () => {
    const [sheet] = wordsOf(await print(line([{ opensAt: 45, dueBy: 90, serviceMinutes: 5 }])));
    expect(sheet).toContain('08:45–08:50 Opens 08:45 Due by 09:30 Wait from 08:10');
  });

  test('has address, contact, items, empties, the break and the way home', async () => {
    const stop = {
      address: '1 Mill Lane',
      contact: 'The cook',
      phone: '555-0101',
      located: 'street',
      details: { Dock: 'B' },
      demand: { water: 6 },
      pickup: { water: 2 },
      items: [{ name: 'Still', quantity: 6, unit: 'cans' }],
    };
    const truck = { returns: true, breaks: [{ minutes: 20, from: 15, to: 15 }] };
    const [sheet] = wordsOf(
      await print(line([stop], truck, { goods: [{ id: 'water', unit: 'cans' }] })),
    );
    expect(sheet).toMatch(
      /08:00 Leave yard Load 6 cans (of )?water 1 10.0 08:10 s1 The cook · 555-0101 1 Mill Lane/,
    );
    expect(sheet).toMatch(
      /Dock: B · The position shows only the street. 6 cans (of )?water Still 6 cans Take back 2 cans (of )?water/,
    );
    expect(sheet).toContain('08:15–08:35 Break of 20 min 10.0 08:40 Back at yard');
  });

  test('says what to load for each trip', async () => {
    const json = line([{ demand: 4 }, { demand: 5 }, { demand: 7 }], {
      capacity: 10,
      reloadMinutes: 5,
    });
    expect(wordsOf(await print(json))[0]).toMatch(
      /Leave yard Load 9 .* 20.0 08:40–08:45 Reload at yard Load 7 /,
    );
  });

  test('is one for each day, and the second sets out from where the crew slept', async () => {
    const [first, second, ...rest] = wordsOf(await print(TWO_DAYS));
    expect(first).toMatch(
      /Day 1 of 2 · Sunday,? 22 March.* Load 9 1 60.0 09:00 s1 .* Spend the night at s1/,
    );
    expect(second).toMatch(
      /Day 2 of 2 · Monday,? 23 March.* 08:00 Leave s1 Still to deliver: 5 2 60.0 09:00 s2/,
    );
    expect(rest).toEqual([]);
    expect(wordsOf(await print(TWO_DAYS, { day: 2 }))).toEqual([second]);
  });

  test('ends a day at the depot with nothing to load until the morning', async () => {
    const json = line(
      [
        { x: 45, demand: 4 },
        { x: -45, demand: 5 },
      ],
      { hours: [0, 100], returns: true },
      { days: 2 },
    );
    const [first, second] = wordsOf(await print(json));
    expect(first).toMatch(/Load 4 .* 09:30 Back at yard Spend the night at yard $/);
    expect(second).toContain('08:00 Leave yard Load 5');
  });

  test('leads with what is left, and lists the calls made at the end', async () => {
    const progress = {
      now: 20,
      done: [{ stop: 's1', vehicle: 'truck', arrival: 17, note: 'Left at gate' }],
    };
    const [sheet] = wordsOf(await print(line([{ demand: 4 }, { demand: 5 }], {}, { progress })));
    expect(sheet).toMatch(
      /1 call left.* 08:20 Under way Still to deliver: 5 2 10.0 08:30 s2 .* Calls already made .* 1 08:17 s1 Done · Left at gate/,
    );
  });

  test('names the places passed, and has no map without positions', async () => {
    const links = [
      { from: 'yard', to: 'Ford', minutes: 5 },
      { from: 'Ford', to: 'a', minutes: 5 },
    ];
    const html = await print({
      depots: [{ id: 'yard' }],
      stops: [{ id: 'a' }],
      travel: { model: 'links', links },
    });
    expect(wordsOf(html)[0]).toContain('a Through Ford');
    expect(html).not.toContain('<svg');
  });

  test('warns of hazards, and draws and names closures', async () => {
    const json = shops(1);
    const made = await plan(json, { method: 'nn' });
    made.routes[0].stops[0].hazards = [{ type: 'ford', name: 'Valira', at: [1.51, 42.505] }];
    const closures = [
      { type: 'Point', coordinates: [1.505, 42.505], name: 'Old bridge' },
      { type: 'Point', coordinates: [9, 9], name: 'Far away' },
    ];
    const html = await print(
      { ...json, travel: { model: 'roads', network: 'gone.osm', closures } },
      { plan: made },
    );
    expect(wordsOf(html)[0]).toContain('On the way: Ford (Valira)');
    expect(html).toContain('Closed: Old bridge.');
    expect(html.match(/class="closure"/g)).toHaveLength(1);
  });

  test('names the roads to an address by their numbers, and only for a long way', async () => {
    const json = line([{ address: '1 Mill Lane' }, { address: '2 Mill Lane', x: 11 }, {}]);
    const made = await plan(json, { method: 'nn' });
    for (const call of made.routes[0].stops)
      call.roads = ['High St (A4)', 'Bath Rd (A4)', 'Ash Way'];
    const [sheet] = wordsOf(await print(json, { plan: made }));
    expect(sheet).toContain('1 Mill Lane By A4, Ash Way');
    expect(sheet).not.toContain('2 Mill Lane By');
    expect(sheet).toContain('By High St (A4), Bath Rd (A4), Ash Way');
  });

  test('takes 12 calls on the first page and 20 on the next', async () => {
    const pages = pagesOf(await print(shops(40)));
    const [first, second] = pages.map((page) => page.match(/class="qr"/g).length);
    expect(first).toBeGreaterThanOrEqual(12);
    expect(second).toBeGreaterThanOrEqual(20);
    expect(pages.map((page) => page.match(/Page \d of \d/)[0])).toEqual(
      [1, 2, 3].map((n) => `Page ${n} of 3`),
    );
  });

  test.each([5, 40, 130])(
    'shows each of %i crowded calls’ numbers on a map, clear of the others',
    async (count) => {
      const html = await print(shops(count));
      const numbers = new Set();
      for (const panel of html.split(/<svg\s+x=/).slice(1)) {
        const marks = [
          ...panel.matchAll(/class="call"\s+x="([\d.]+)"\s+y="([\d.]+)"[^>]*>\s*(\d+)/g),
        ].map((found) => found.slice(1).map(Number));
        marks.forEach(([x, y, number], i) => {
          numbers.add(number);
          for (const other of marks.slice(0, i)) {
            expect(Math.max(Math.abs(other[0] - x), Math.abs(other[1] - y))).toBeGreaterThanOrEqual(
              16,
            );
          }
        });
      }
      expect(numbers.size).toBe(count);
    },
  );

  test('is in its driver’s language, from right to left in Arabic', async () => {
    const json = line([{}], { language: 'ar' }, { startDate: '2026-03-22' });
    expect(await print(json)).toMatch(/<html lang="en"[^]*<section lang="ar" dir="rtl">[^]*مارس/);
    expect(await print(json, { languages: { truck: 'fr' } })).toMatch(
      /<section lang="fr" dir="ltr">[^]*dimanche 22 mars/,
    );
  });

  test('says that a preview is cut short', async () => {
    const [sheet] = wordsOf(await print(line([{}, {}, {}, {}]), { maxRows: 2 }));
    expect(sheet).toContain('3 more rows');
    expect(sheet).not.toContain('s2');
  });
});

describe('a set of sheets', () => {
  const [json, made] = [fixture('globe'), fixture('plan')];
  const subjects = (html) => wordsOf(html).map((text) => text.split(' · ')[0].trim());

  test('has one for each vehicle with stops, then the stops left out', async () => {
    expect(subjects(await print(json, { plan: made }))).toEqual(['truck', 'van-1', 'Not served']);
  });

  test('can be only some, and tells a driver whose stops have all gone', async () => {
    const html = await print(json, { plan: made, vehicles: ['van-1', 'van-2'] });
    expect(subjects(html)).toEqual(['van-1', 'van-2']);
    expect(wordsOf(html)[1]).toContain('no stops in this revision');
  });

  test('with a broken rule is printed only once that is accepted, with the rule on its sheet', async () => {
    const breaking = (rule) => ({
      ...made,
      broken: [{ rule, vehicle: 'truck', message: 'One crate too many.' }],
    });
    await expect(print(json, { plan: breaking('capacity') })).rejects.toThrow(/cannot be printed/);
    const pages = wordsOf(await print(json, { plan: breaking('capacity'), acceptBroken: true }));
    expect(pages.map((page) => page.includes('One crate too many.'))).toEqual([true, false, false]);
    await expect(print(json, { plan: breaking('way'), acceptBroken: true })).rejects.toThrow(
      /cannot be printed/,
    );
  });
});

describe('the pick list', () => {
  test('adds up each product, by vehicle too', async () => {
    const json = shops(4, { count: 2, capacity: { crates: 6 } });
    const [page] = wordsOf(await print(json, { page: 'pick-list' }));
    expect(page).toContain('Hake 8 crates van-1: 4 · van-2: 4 Milk 4 crates van-1: 2 · van-2: 2');
    expect(page.match(/Released by/g)).toHaveLength(2);
  });

  test('has each trip with its last delivery first, and no load that has left', async () => {
    const trips = [
      [{ demand: 4 }, { demand: 5 }, { demand: 7 }],
      { capacity: 10, reloadMinutes: 5 },
    ];
    const [page] = wordsOf(await print(line(...trips), { page: 'pick-list' }));
    expect(page).toMatch(
      /Goods 16 truck: 16 .* 08:00 · 9 .* 2 s2 5 1 s1 4 .* 08:45 · 7 .* 3 s3 7 /,
    );
    const progress = { now: 12, done: [{ stop: 's1', vehicle: 'truck', arrival: 10 }] };
    const [later] = wordsOf(await print(line(...trips, { progress }), { page: 'pick-list' }));
    expect(later).toContain('Goods 7 truck: 7');
  });
});

describe('the summary', () => {
  test('sets the plan beside nearest-first', async () => {
    const [page] = wordsOf(await print(THESIS_RELIEF, { method: 'dp', page: 'summary' }));
    expect(page).toContain('All 8 villages are served');
    expect(page).toContain('12.2 %');
    expect(page).toContain('Proven best');
  });

  test('speaks of money where goods spoil', async () => {
    const stop = { quantity: 600, rate: 0.1, weight: 1 };
    const json = line([stop], { cost: { perKm: 2 } }, { kind: 'perishable', currency: 'EUR' });
    const [page] = wordsOf(await print(json, { page: 'summary' }));
    expect(page).toContain('€10 of goods spoil, and the day costs €20.');
  });

  test.each([2, 40])(
    'stays one page, and names or counts each of %i unserved stops',
    async (count) => {
      const json = line([{}, ...Array(count).fill({ demand: 9 })], { capacity: 1 });
      const pages = wordsOf(await print(json, { page: 'summary' }));
      expect(pages).toHaveLength(1);
      const named = pages[0].split('Not served Why')[1].match(/ s\d+ /g).length;
      expect(named).toBeGreaterThanOrEqual(2);
      expect(named + Number(pages[0].match(/(\d+) more stops/)?.[1] ?? 0)).toBe(count);
    },
  );
});

test.each(['sheets', 'summary', 'pick-list', 'phone'])(
  'the planner’s text stays text in the %s',
  async (page) => {
    const text = `"'></title></style><img src=x onerror=alert(1)>`;
    const json = {
      name: text,
      notes: text,
      depots: [{ id: 'd', name: text, x: 0, y: 0 }],
      stops: [
        {
          id: text,
          notes: text,
          x: 1,
          y: 1,
          demand: 1,
          address: text,
          contact: text,
          phone: '<a href=x>',
          details: { [text]: text },
          items: [{ name: text, unit: text, quantity: 1 }],
        },
        { id: 'big', name: text, x: 2, y: 1, demand: 9 },
      ],
      vehicles: [{ id: text, depot: 'd', capacity: 1 }],
    };
    const html = await print(json, { page, name: text });
    expect(html).toContain('&#60;img src=x onerror=alert(1)&#62;');
    expect(html).not.toMatch(/<img|<a |url\(/);
  },
);

const onGlobe = (...points) => points.map(([lat, lon], i) => ({ id: `p${i}`, lat, lon }));

test.each([
  ['no stops', line([])],
  ['stops on the depot', line([{ x: 0 }, { x: 0 }])],
  ['no weight', line([{ weight: 0 }])],
  ['a free start', line([{}, {}], { depot: null })],
  ['a pole', { depots: [{ id: 'd', lat: 90, lon: 0 }], stops: onGlobe([89, 10], [88, -170]) }],
  ['the world', { depots: [{ id: 'd', lat: 0, lon: 0 }], stops: onGlobe([60, 120], [-50, -120]) }],
])('%s gives pages with no undefined figure', async (_, json) => {
  for (const page of ['sheets', 'summary', 'pick-list', 'phone', 'message']) {
    const html = await print(json, { page, vehicles: ['truck'] });
    expect(html).toContain('Revision 7');
    expect(html).not.toMatch(/NaN|undefined|Infinity|\bnull\b/);
  }
});
