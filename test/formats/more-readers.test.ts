import { utils, write } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { plan } from '../support/plan';
import { geopackage } from './geopackage';
import { fixture, odsContent, questionOf, read, stopsOf, VALLEY, zip } from './support';

describe.each(['xls', 'ods'] as const)('a workbook saved as %s', (bookType) => {
  const workbook = (rows) => {
    const book = utils.book_new(utils.aoa_to_sheet([['Survey']]), 'Read me');
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows), 'Stops');
    return write(book, { bookType, type: 'buffer' });
  };

  test('opens at its sheet of stops', async () => {
    const rows = [Object.keys(VALLEY[0]), ...VALLEY.map(Object.values)];
    expect(await read(workbook(rows))).toMatchObject({
      questions: [],
      layout: { sheet: 'Stops' },
      scenario: { stops: VALLEY },
    });
  });

  test('is refused when cut short', async () => {
    const rows = [['x', 'y'], ...Array.from({ length: 300 }, (_, i) => [i, 1])];
    await expect(read(workbook(rows).subarray(0, 3000))).rejects.toThrow('damaged or cut short');
  });
});

describe('an OpenDocument spreadsheet', () => {
  const text = (content) =>
    `<table:table-cell office:value-type="string">${content}</table:table-cell>`;
  const typed = (type, attribute, value, more = '') =>
    `<table:table-cell office:value-type="${type}" office:${attribute}="${value}" ${more}><text:p>shown</text:p></table:table-cell>`;
  const row = (cells, more = '') => `<table:table-row ${more}>${cells.join('')}</table:table-row>`;
  const header = (names) => row(names.map((name) => text(`<text:p>${name}</text:p>`)));
  const ods = (...rows) => zip({ 'content.xml': odsContent(rows.join('')) });
  const position = typed('float', 'value', 42.5, 'table:number-columns-repeated="2"');

  test('gives stored values, whole texts without comments, and hidden rows', async () => {
    const bytes = ods(
      header(['name', 'lat', 'lon', 'Due', 'Value', 'Spoilage']),
      row(['<table:table-cell/>'], 'table:number-rows-repeated="3"'),
      row(
        [
          text(
            '<office:annotation><text:p>Check</text:p></office:annotation><text:p>Sant<text:s/><text:span>Ju</text:span>lià</text:p>',
          ),
          position,
          typed('time', 'time-value', 'PT09H30M00S'),
          typed('currency', 'value', 600),
          typed('percentage', 'value', 0.05),
        ],
        'table:visibility="filter"',
      ),
      row(
        ['<table:table-cell table:number-columns-repeated="16384"/>'],
        'table:number-rows-repeated="1048000"',
      ),
    );
    expect(await read(bytes)).toMatchObject({
      layout: { sheet: 'Stops & more' },
      scenario: {
        stops: [{ name: 'Sant Julià', lat: 42.5, lon: 42.5, dueBy: 90, quantity: 600, rate: 0.05 }],
      },
    });
    expect((await questionOf('hiddenRows', bytes)).text).toContain('Row 5');
  });

  test('cannot swell past the limits by repeating', async () => {
    const endless = 'table:number-rows-repeated="999999999"';
    await expect(read(ods(header(['lat', 'lon']), row([position], endless)))).rejects.toThrow(
      'the limit is 20,000 stops',
    );
    const wide = typed('float', 'value', 1, 'table:number-columns-repeated="999999999"');
    await expect(read(ods(header(['lat', 'lon']), row([wide], endless)))).rejects.toThrow(
      'cells, which is the limit',
    );
  });
});

test('XLS has dates, and percentages read as they are shown', async () => {
  const sheet = utils.aoa_to_sheet([
    ['lat', 'lon', 'Value', 'Spoilage', 'Due'],
    [42.5, 1.5, 600, 0.05, 46103.5],
  ]);
  [sheet.D2.z, sheet.E2.z] = ['0%', 'yyyy-mm-dd hh:mm'];
  const { scenario } = await read(
    write(utils.book_new(sheet), { bookType: 'xls', type: 'buffer' }),
  );
  expect(scenario).toMatchObject({ startDate: '2026-03-22', stops: [{ rate: 0.05, dueBy: 240 }] });
});

describe('a GeoPackage', () => {
  test('gives its stored layers, in their own coordinates', async () => {
    expect(await read(geopackage([[1.5332, 42.5562, 'Ordino']]))).toMatchObject({
      layout: { sheets: ['my sites'] },
      scenario: { stops: [{ id: '1', name: 'Ordino', lat: 42.5562, lon: 1.5332 }] },
    });
    expect(await stopsOf(geopackage([[500_000, 110_530, 'A']], 'undefined', 32631))).toMatchObject([
      { lat: expect.closeTo(1, 4), lon: 3 },
    ]);
  });

  test('is refused past the limit, when cut short, and when it is another database', async () => {
    const many = geopackage(Array.from({ length: 21_500 }, (_, i) => [i / 1000, 42, 'A']));
    await expect(read(many)).rejects.toThrow('the limit is 20,000 stops');
    await expect(read(many.subarray(0, 50_000))).rejects.toThrow('damaged or cut short');
    await expect(read(fixture('../../fixtures/format-1/soonest.db'))).rejects.toThrow(
      'no GeoPackage',
    );
  });
});

test('one changed byte in an archive fails its checksum', async () => {
  const bytes = zip({ 'a.csv': 'lat,lon\n42.5,1.5' }, 0);
  bytes.write('3', bytes.indexOf('42.5'));
  await expect(read(bytes)).rejects.toThrow('“a.csv” fails its checksum');
});

describe('benchmarks', () => {
  test('Solomon’s layout gives the fleet and the windows', async () => {
    const { scenario } = await read(fixture('misread/other-format-a.txt'), { costOnly: true });
    expect(scenario).toMatchObject({
      name: 'TINY',
      lossValue: 0,
      depots: [{ id: '0', x: 10, y: 10 }],
      vehicles: [{ count: 2, capacity: 50, hours: [0, 500], returns: true, cost: { perKm: 1 } }],
      stops: [
        { id: '1' },
        { id: '2', x: 5, y: 25, demand: 8, opensAt: 30, dueBy: 200, serviceMinutes: 10 },
      ],
    });
  });

  // The one tour has legs of √125, √325 and √250.
  test.each([
    ['none', Math.sqrt(125) + Math.sqrt(325) + Math.sqrt(250)],
    ['nearest', 11 + 18 + 16],
    ['tenths-down', 11.1 + 18 + 15.8],
  ] as const)(
    'with rounding %s, only the cost of the whole tour counts',
    async (rounding, total) => {
      const { scenario } = await read(fixture('misread/other-format-a.txt'), {
        costOnly: true,
        rounding,
      });
      expect((await plan(scenario)).total).toBeCloseTo(total, 9);
    },
  );

  test('Cordeau’s layout gives each depot its vehicles', async () => {
    const text =
      '2 1 2 2\n0 80\n310 60\n1 37 52 5 7 1 2 1 2\n2 49 49 0 30 1 2 1 2\n3 20 20 0 0 0 0\n4 30 40 0 0 0 0';
    expect(await read(text)).toMatchObject({
      notes: [expect.stringContaining('VEHICLES_MAX_DURATION')],
      scenario: {
        stops: [{ id: '1', x: 37, serviceMinutes: 5, demand: 7 }, { id: '2' }],
        vehicles: [
          { depot: '3', capacity: 80 },
          { depot: '4', capacity: 60 },
        ],
      },
    });
    await expect(read(text.replace(/^2/, '1'))).rejects.toThrow('problem type 1');
    await expect(read(text.slice(0, text.lastIndexOf('\n')))).rejects.toThrow(
      'promises 4 nodes, but there are 3',
    );
  });

  test('a mixed fleet has its costs only in ordinary routing, where a name limits no fleet', async () => {
    const nodes =
      'NAME: A-n3-k1\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\n3 6 8\nDEMAND_SECTION\n1 0\n2 4\n3 4\n';
    const mixed = `${nodes.replace('-k1', '')}CAPACITY_SECTION\n1 5\n2 9\nVEHICLES_FIXED_COST_SECTION\n1 10\n2 70\nVEHICLES_UNIT_DISTANCE_COST_SECTION\n1 2\n2 3`;
    expect((await read(mixed, { costOnly: true })).scenario.vehicles[1]).toMatchObject({
      capacity: 9,
      cost: { fixed: 70, perKm: 3 },
    });
    expect((await read(mixed)).notes).toHaveLength(2);
    expect(
      (await read(`CAPACITY: 5\n${nodes}`, { costOnly: true })).scenario.vehicles[0].count,
    ).toBe(2);
  });
});

describe('VROOM’s input', () => {
  test('gives the fleet and the jobs', async () => {
    expect((await read(fixture('misread/other-format-b.json'))).scenario).toMatchObject({
      depots: [{ lat: 45, lon: 5.6 }],
      vehicles: [{ id: '1', capacity: 10 }],
      stops: [{ id: '1', lat: 45.1034, lon: 5.7012, demand: 2, serviceMinutes: 5 }, { demand: 3 }],
    });
  });

  test('has its times, skills and table carried over, and the rest named', async () => {
    const hours = (...clock) => clock.map((hour) => Date.UTC(2026, 2, 22, hour) / 1000);
    const { scenario, notes } = await read(
      JSON.stringify({
        vehicles: [
          {
            id: 1,
            start_index: 1,
            end_index: 1,
            capacity: [4, 9],
            skills: [7],
            time_window: hours(7, 15),
            max_tasks: 5,
            breaks: [{ id: 1, service: 1800, time_windows: [hours(11, 12)] }],
          },
        ],
        jobs: [
          { id: 5, location_index: 0, pickup: [1, 2], skills: [7], time_windows: [hours(8, 9)] },
        ],
        shipments: [{}],
        matrices: {
          car: {
            durations: [
              [0, 600],
              [1200, 0],
            ],
          },
        },
      }),
    );
    expect(scenario).toMatchObject({
      startDate: '2026-03-22',
      startTime: '07:00',
      vehicles: [
        {
          returns: true,
          has: ['7'],
          hours: [0, 480],
          breaks: [{ minutes: 30, from: 240, to: 300 }],
        },
      ],
      stops: [{ pickup: { 'load 1': 1, 'load 2': 2 }, needs: ['7'], opensAt: 60, dueBy: 120 }],
      travel: {
        ids: ['5', 'depot'],
        minutes: [
          [0, 10],
          [20, 0],
        ],
      },
    });
    expect(notes).toEqual([
      expect.stringContaining('1 shipment is left out'),
      expect.stringContaining('“max_tasks”'),
    ]);
  });

  test('has a fault named by its place', async () => {
    await expect(read('{"vehicles": [], "jobs": [{"id": 1, "location": [5]}]}')).rejects.toThrow(
      'jobs[0].location',
    );
  });
});

test('VROOM’s table is found whatever the case of its profile, and is named if no vehicle uses it', async () => {
  const fileWith = (profile: string) =>
    JSON.stringify({
      vehicles: [{ id: 1, profile, start: [5.6, 45], start_index: 0 }],
      jobs: [{ id: 2, location: [5.7, 45], location_index: 1 }],
      matrices: {
        car: {
          durations: [
            [0, 600],
            [660, 0],
          ],
        },
      },
    });
  expect((await read(fileWith('CAR'))).scenario.travel).toMatchObject({
    ids: ['2', 'depot'],
    minutes: [
      [0, 11],
      [10, 0],
    ],
  });
  expect((await read(fileWith('bike'))).notes).toContainEqual(
    expect.stringContaining('“matrices”'),
  );
});
