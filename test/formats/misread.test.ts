import { describe, expect, test } from 'vitest';
import { blockingQuestions } from '../../src/formats/reading';
import { fixture, questionOf, read, shapefile, stopsOf, withColumns, zip } from './support';

// Each file here was once read wrongly, or refused. Beside it stand others of its kind.

const misread = (name) => fixture(`misread/${name}`);
const pluck = async (content, field, choices = {}) =>
  (await stopsOf(content, choices)).map((stop) => stop[field]);
const windowsOf = async (content, choices = {}) =>
  (await stopsOf(content, choices)).map(({ opensAt, dueBy, hours }) => hours ?? [opensAt, dueBy]);
const [NONE, _] = [[undefined, undefined], undefined];

describe('times', () => {
  test.each([
    ['survey-times-a.csv', [NONE, NONE, NONE]],
    ['false-field-a.csv', [NONE, NONE, NONE]],
    ['false-field-d.csv', [NONE, NONE, NONE]],
    [
      'bare-clock-a.csv',
      [
        [0, 240],
        [60, 540],
        [300, 600],
      ],
    ],
    [
      'no-pm-a.csv',
      [
        [60, 540],
        [30, 510],
        [120, 360],
      ],
    ],
    [
      'hours-ignored-a.csv',
      [
        [0, 240],
        [360, 600],
        [60, 180],
      ],
    ],
    [
      'hours-ignored-c.csv',
      [
        [60, 600],
        [60, 780],
        [120, 480],
      ],
    ],
    ['hours-drop-a.csv', [NONE, [0, 600], [60, 540]]],
    [
      'hours-drop-c.csv',
      [
        [_, 240],
        [_, 120],
        [_, 210],
      ],
    ],
  ])('%s', async (name, windows) => {
    expect(await windowsOf(misread(name))).toEqual(windows);
    expect((await read(misread(name))).problems).toEqual([]);
  });

  test.each([
    ['9am - 5pm', [60, 540]],
    ['1-5pm', [300, 540]],
    ['9h-12h30', [60, 270]],
    ['0900-1700', [60, 540]],
    ['from 9 to noon', [60, 240]],
    ['after 14:00', [360, _]],
    ['22:00-02:00', [840, 1080]],
    ['11:00-02:00', [180, 1080]],
    ['11am-2am', [180, 1080]],
    ['00:00-24:00', NONE],
    [
      '8-12, 14-18',
      [
        [0, 240],
        [360, 600],
      ],
    ],
    [
      '8-12 & 2-6',
      [
        [0, 240],
        [360, 600],
      ],
    ],
    [
      'Mo-Fr 08:00-12:00,13:00-17:30; Sa 08:00-12:00; PH off',
      [
        [0, 240],
        [300, 570],
      ],
    ],
    ['Mon-Fri 9-5, Sat 10-2', [60, 540]],
    ['Sa-Mo 10:00-11:00', [120, 180]],
    ['Mo,We 10:00-11:00; Tu off', [120, 180]],
  ])('opening hours of %j', async (hours, window) => {
    expect(await windowsOf(withColumns('Opening hours', `"${hours}"`))).toEqual([window]);
  });

  test('hours by weekday are those of the plan’s date, and without one the day is asked for', async () => {
    const file = misread('hours-ignored-c.csv');
    expect(await questionOf('weekday', file)).toMatchObject({ value: 'mon', answered: false });
    expect((await windowsOf(file, { start: '2026-03-21 08:00' }))[0]).toEqual([60, 300]);
    const sunday = await read(file, { weekday: 'sun' });
    expect(sunday.scenario.stops.map(({ skip }) => skip)).toEqual([true, _, true]);
    expect(sunday.problems.map(({ cause }) => cause)).toEqual(
      Array(2).fill(expect.stringContaining('closed on this day')),
    );
  });

  test('in a plan of several days, opening hours repeat', async () => {
    const { scenario } = await read(withColumns('Opening hours', '9-17'), {}, { days: 3 });
    expect(scenario.stops[0]).toMatchObject({ hours: [[60, 540]] });
    expect(scenario.stops[0]).not.toHaveProperty('dueBy');
  });

  test('bare numbers are hours only after a question, and never under the scenario’s own names', async () => {
    const file = misread('bare-clock-a.csv');
    expect(await questionOf('bareTimes', file)).toMatchObject({ value: 'clock' });
    expect((await windowsOf(file, { bareTimes: 'minutes' }))[0]).toEqual([8, 12]);
    expect(await windowsOf(withColumns('opensAt,dueBy', '8,12'))).toEqual([[8, 12]]);
    expect(await windowsOf(withColumns('Open,Close', '830,1700'))).toEqual([[30, 540]]);
    expect(await windowsOf(withColumns('Open,Close', '9,5'))).toEqual([[60, 540]]);
    expect(await windowsOf(withColumns('Ready time,Due date', '30,200'))).toEqual([[30, 200]]);
  });

  test.each([
    ['start,end', '2025-04-02 10:12,2025-04-02 10:19'],
    ['Opening date', '1998-03-01', '2011-07-15'],
    ['Invoice due', '2026-03-22', '2026-03-25'],
    ['Latest population', '120', '80'],
    ['Due (EUR)', '120', '80'],
    ['Start,End', '1998,2004'],
    ['Years of service', '12', '3'],
    ['Open', 'yes', 'no'],
  ])('%s is no rule', async (header, ...rows) => {
    for (const stop of await stopsOf(withColumns(header, ...rows)))
      expect(Object.keys(stop)).not.toContainEqual(
        expect.stringMatching(/opensAt|dueBy|hours|service|demand/),
      );
  });
});

describe('urgency', () => {
  test.each([
    ['survey-times-a.csv', [120, 45, 300]],
    ['rank-a.csv', [3, 2, 1]],
    ['priority-words-a.csv', [4, 2, 1]],
    ['weight-pick-a.csv', [125, 170, 211]],
    ['weight-pick-c.csv', [900, 1400, 250]],
    ['weight-cells-a.csv', [1, 1, 1]],
    ['two-row-a.xlsx', [25, 35, 45]],
  ])('%s', async (name, weights) => expect(await pluck(misread(name), 'weight')).toEqual(weights));

  test.each([
    ['Urgency (1 = highest)', ['1', '3'], [3, 1]],
    ['Priority (5 = most urgent)', ['1', '5'], [1, 5]],
    ['Priority (1 = low)', ['1', '5'], [1, 5]],
    ['Priority', ['P1', 'P2'], [2, 1]],
    ['Priority', ['A', 'C'], [3, 1]],
    ['Priorité', ['Très haute', 'basse'], [6, 1]],
    ['Urgency', ['not urgent', 'URGENT'], [1, 8]],
    ['Severity', ['2', '5'], [2, 5]],
    ['People,Severity', ['100,2', '10,5'], [200, 50]],
    ['Population,Rank', ['900,1', '100,2'], [900, 100]],
    ['Households,Individuals', ['10,52', '4,19'], [52, 19]],
    ['% in need,People in need', ['90,52', '80,19'], [52, 19]],
  ])('%s of %j', async (header, rows, weights) => {
    expect(await pluck(withColumns(header, ...rows), 'weight')).toEqual(weights);
  });

  test.each([
    ['Rank', 'lowest', [2, 1]],
    ['Priority', 'highest', [1, 2]],
  ])('a bare %s gets a question', async (header, value, weights) => {
    const file = withColumns(header, '1', '2');
    expect(await questionOf('mostUrgent', file)).toMatchObject({ value, answered: false });
    expect(await pluck(file, 'weight')).toEqual(weights);
    const mostUrgent = value === 'lowest' ? 'highest' : 'lowest';
    expect(await pluck(file, 'weight', { mostUrgent })).toEqual([...weights].reverse());
  });

  test('the numbers for words are shown, and can be changed', async () => {
    const file = misread('priority-words-a.csv');
    expect((await questionOf('priorities', file)).levels).toEqual([
      { name: 'High', rows: 1, value: 4 },
      { name: 'Medium', rows: 1, value: 2 },
      { name: 'Low', rows: 1, value: 1 },
    ]);
    expect(await pluck(file, 'weight', { priorities: { high: 10 } })).toEqual([10, 2, 1]);
    expect(await pluck(file, 'weight', { columns: { weight: 'Priority' } })).toEqual([4, 2, 1]);
  });

  test.each(['Value', 'Value EUR', 'Order total ($)'])(
    '%s is no loss for each minute',
    async (header) => {
      const file = withColumns(header, '600', '1200');
      expect(await stopsOf(file)).toMatchObject([
        { weight: 1, quantity: 600 },
        { weight: 1, quantity: 1200 },
      ]);
      expect(await questionOf('spoilage', file)).toMatchObject({ levels: [{ value: undefined }] });
      expect(await pluck(file, 'weight', { spoilage: { all: 5 } })).toEqual([0.5, 1]);
    },
  );

  test.each([
    ['Spoilage (% per hour)', '5'],
    ['Spoilage', '5%'],
    ['Spoilage (% per day)', '120'],
  ])('a value with %s is', async (header, rate) => {
    const { scenario } = await read(withColumns(`Value (GBP),${header}`, `600,${rate}`));
    expect(scenario).toMatchObject({
      kind: 'perishable',
      currency: 'GBP',
      stops: [{ weight: expect.closeTo(0.5, 9) }],
    });
  });
});

describe('loads', () => {
  test.each([
    ['false-field-a.csv', [_, _, _]],
    ['false-field-c.csv', [10, 10, 25]],
    ['false-field-d.csv', [_, _, _]],
    ['weight-cells-a.csv', [120, 800, 35]],
  ])('%s', async (name, demands) => {
    expect(await pluck(misread(name), 'demand')).toEqual(demands);
    expect((await read(misread(name))).scenario.orders).toBeUndefined();
  });

  test.each([
    ['Weight (kg)', '40', 40],
    ['Load (kg)', '2 t', 2000],
    ['Pallets,Weight (t)', '2,1.5', { pallets: 2, kg: 1500 }],
    ['Net kg,Gross kg', '10,12', 10],
    ['Rice (kg),Oil (kg),Total (kg)', '5,2,7', { rice: 5, oil: 2 }],
    ['Tents,Hygiene kits', '5,20', { tents: 5, 'hygiene kits': 20 }],
    ['Qty,Unit weight (kg)', '3,12', 3],
    ['Stock (kg),Water points,Pop_T', '5,2,7', _],
  ])('%s', async (header, row, demand) => {
    expect(await pluck(withColumns(header, row), 'demand')).toEqual([demand]);
  });

  test('take the names that the scenario has for them', async () => {
    const demandIn = async (loadNames) =>
      (await read(withColumns('Crates', '3'), {}, { loadNames })).scenario.stops[0].demand;
    expect([await demandIn(['Crates', 'kg']), await demandIn([''])]).toEqual([{ Crates: 3 }, 3]);
  });
});

describe('names, ids and contacts', () => {
  test.each([
    ['name-id-a.csv', ['XX0101', 'XX0102', 'XX0201']],
    ['name-id-c.csv', ['379', '412', '518']],
  ])('%s', async (name, ids) => {
    expect(await pluck(misread(name), 'name')).toEqual(['Alder', 'Birch', 'Cedar']);
    expect(await pluck(misread(name), 'id')).toEqual(ids);
  });

  test('contact-a.csv', async () => {
    expect((await stopsOf(misread('contact-a.csv')))[0]).toMatchObject({
      address: '1 Mill Lane',
      contact: 'Gate desk',
      phone: '555-0101',
      notes: 'Side door',
    });
  });

  test('kml-comment-a.kml', async () => {
    expect(await pluck(misread('kml-comment-a.kml'), 'notes')).toEqual(['Side door', 'Ring twice']);
  });

  test('an address in several cells is put together, and an e-mail address is none', async () => {
    const [stop] = await stopsOf(
      withColumns(
        'Street,No,Postcode,Town,Email address,Contact',
        'Mill Lane,4,AB1 2CD,Norton,a@b.example,555 0101',
      ),
    );
    expect(stop).toMatchObject({
      address: 'Mill Lane 4, AB1 2CD, Norton',
      phone: '555 0101',
      details: { 'Email address': 'a@b.example' },
    });
  });
});

describe('positions', () => {
  test.each(['a', 'b', 'c'])('position-form-%s.csv', async (letter) => {
    expect(await stopsOf(misread(`position-form-${letter}.csv`))).toMatchObject([
      { lat: expect.closeTo(45.1, 1), lon: expect.closeTo(5.7, 1) },
      { lat: expect.closeTo(45.2, 1), lon: expect.closeTo(5.8, 1) },
    ]);
  });

  test.each([
    'https://www.google.com/maps/place/Mill/@45.5,5.5,17z/data=!3m1!4b1!3d45.1!4d-5.7',
    'https://www.google.com/maps/search/?api=1&query=45.1%2C-5.7',
    'https://www.openstreetmap.org/?mlat=45.1&mlon=-5.7#map=12/45.5/5.5',
    'https://www.openstreetmap.org/#map=17/45.1/-5.7',
    'https://maps.apple.com/?ll=45.1,-5.7',
    'geo:45.1,-5.7?z=11',
  ])('the link %s', async (link) => {
    expect(await stopsOf(`name,Map link\nA,"${link}"`)).toMatchObject([{ lat: 45.1, lon: -5.7 }]);
  });

  test('a short link or a short Plus Code is refused with its cause', async () => {
    const { problems } = await read(
      'name,GPS\nA,8FQ74P22+22\nB,https://maps.example/x7\nC,4P22+22',
    );
    expect(problems.map(({ cause }) => cause)).toEqual([
      expect.stringContaining('holds no coordinates'),
      expect.stringContaining('a full Plus Code'),
    ]);
  });

  test('position-form-d.csv is left for a caller that can look it up', async () => {
    const file = misread('position-form-d.csv');
    expect(blockingQuestions(await read(file))).toHaveLength(1);
    expect(await read(file, {}, { looksUp: 'withoutPositions' })).toMatchObject({
      unplaced: [
        { row: 2, id: 'Alder' },
        { row: 3, id: 'Birch' },
      ],
      scenario: { stops: [{ address: '1 Mill Lane, Norton' }, { address: '2 Pond Road, Sutton' }] },
    });
  });

  test.each([
    ['xy-a.csv', 'crs', { lat: -15.1, lon: 35.71 }],
    ['polar-a.csv', 'swap', { lat: 33.2101, lon: -87.5101 }],
  ])('%s', async (name, topic, position) => {
    expect((await stopsOf(misread(name)))[0]).toMatchObject(position);
    expect(await questionOf(topic, misread(name))).toMatchObject({ answered: false });
  });

  // The published shifts for this datum differ by a few metres. With none, the point is 300 m off.
  const NAIROBI = { lat: expect.closeTo(-1.29103, 4), lon: expect.closeTo(36.81706, 4) };

  test('local-datum.zip', async () => {
    expect(await read(misread('local-datum.zip'))).toMatchObject({
      notes: [],
      scenario: { stops: [NAIROBI, {}] },
    });
  });

  test('a local datum is known by its EPSG code too', async () => {
    expect(await stopsOf('x,y\n257000,9857500', { crs: 'EPSG:21037' })).toMatchObject([NAIROBI]);
  });

  test('a datum that is not known gets a warning', async () => {
    const prj = (datum, radius) =>
      `GEOGCS["G",DATUM["${datum}",SPHEROID["S",${radius},297]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]]`;
    const notesOf = async (text) =>
      (await read(zip({ ...shapefile([[36.8, -1.3, Buffer.from('A')]]), 'sites.prj': text })))
        .notes;
    expect(await notesOf(prj('D_Island_1920', 6378388))).toEqual([
      expect.stringContaining('“D_Island_1920” is not known'),
    ]);
    expect(await notesOf(prj('D_ETRS_1989', 6378137))).toEqual([]);
  });

  test('stray-point-a.json', async () => {
    expect((await read(misread('stray-point-a.json'))).notes).toEqual([
      expect.stringMatching(/“s3”.*5,476 km.*swapped/),
    ]);
  });
});

test('hidden-a.xlsx', async () => {
  const file = misread('hidden-a.xlsx');
  expect((await questionOf('hiddenRows', file)).text).toContain('Row 3 is hidden');
  expect(await pluck(file, 'name', { hiddenRows: false })).toEqual(['Alder', 'Cedar']);
});

test('a header on two rows may have its groups in either', async () => {
  const text = ',,,Population,,\nVillage,Lat,Long,Male,Female,Total\nAlder,45.1,5.7,10,15,25';
  expect(await pluck(text, 'weight')).toEqual([25]);
});

test('every column has a field, and those that planning does not use are kept or left out as chosen', async () => {
  const file = withColumns('Colour,Size,Needs', 'red,XL,"water, shelter"');
  const { layout, scenario } = await read(file, { columns: { ignore: ['Size'] } });
  expect(layout.columns.map(({ field }) => field)).toEqual([
    'name',
    'lat',
    'lon',
    'details',
    'ignore',
    'details',
  ]);
  expect(scenario.stops[0].details).toEqual({ Colour: 'red', Needs: 'water, shelter' });
});

test('an odd cell in an optional column costs no stop, and is kept', async () => {
  const header = 'weight,Service time,Deliver by,Access,Overnight,Demand';
  const { scenario, problems } = await read(
    withColumns(header, '2,5,10:00,boat,yes,3', '-1,long,soon,no road,maybe,lots'),
  );
  expect(scenario.stops[0]).toMatchObject({
    weight: 2,
    serviceMinutes: 5,
    dueBy: 120,
    access: ['boat'],
    overnight: true,
    demand: 3,
  });
  expect(scenario.stops[1]).toEqual({
    id: 'S2',
    name: 'S2',
    lat: 45.2,
    lon: 5.7,
    weight: 1,
    details: {
      weight: '-1',
      'Service time': 'long',
      'Deliver by': 'soon',
      Access: 'no road',
      Overnight: 'maybe',
      Demand: 'lots',
    },
  });
  expect(problems).toEqual(Array(6).fill(expect.objectContaining({ row: 3, id: 'S2' })));
});

test('a list of needs after a cyclone comes in whole, with one question', async () => {
  const { scenario, questions, problems } = await read(fixture('cyclone.csv'));
  expect([questions.map(({ topic }) => topic), problems]).toEqual([['priorities'], []]);
  expect(scenario).toMatchObject({
    kind: 'relief',
    depots: [{ name: 'Beira warehouse', contact: 'Storekeeper' }],
    goods: [
      { id: 'water', unit: 'kg', size: { kg: 1 } },
      { id: 'shelter kits', unit: 'm³', size: { m3: 1 } },
    ],
  });
  expect(scenario.stops.reduce((sum, { demand }) => sum + demand.water, 0)).toBe(43_300);
  expect(scenario.stops[4]).toMatchObject({
    name: 'Buzi',
    quantity: 6000,
    rate: 8,
    weight: 48_000,
    demand: { water: 2500, 'shelter kits': 8 },
  });
  expect(
    scenario.stops.flatMap(({ name, access }) => (access ? `${name}: ${access}` : [])),
  ).toEqual([
    'Buzi: boat',
    'Guara Guara: helicopter',
    'Dombe: 4wd',
    'Chibabava: 4wd',
    'Espungabera: foot',
  ]);
});

test.each([
  ['a row of sums', ['8,12', '9,17', '13,18'], '\nTotal,,,30,47', 0],
  ['one mistyped cell', ['8,12', '9,17', '13,81'], '', 1],
  ['a row of dashes', ['8,12', '9,17'], '\n,-,-,-,-', 0],
])('%s does not change how a column is read', async (_name, rows, more, problems) => {
  const file = withColumns('Open,Close', ...rows) + more;
  expect((await windowsOf(file))[1]).toEqual([60, 540]);
  expect((await read(file)).problems).toHaveLength(problems);
});

test('a projection that was saved again from a text editor is still read', async () => {
  const prj = '\ufeff+proj=utm +zone=31 +datum=WGS84\r\n';
  for (const encoding of ['utf8', 'utf16le'] as const) {
    const parts = {
      ...shapefile([[500_000, 110_530, Buffer.from('A')]]),
      'sites.prj': Buffer.from(prj, encoding),
    };
    expect(await stopsOf(zip(parts))).toMatchObject([{ lon: 3 }]);
  }
});
