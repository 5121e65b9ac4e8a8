import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { readFeatures } from '../../src/formats/read-features';
import { fixture, read, shapefile, stopsOf, VALLEY, workbookParts, zip } from './support';

test.each([
  ...['csv', 'geojson', 'kml', 'gpx', 'soonest'].map((ending) => [
    ending,
    fixture(`valley.${ending}`),
  ]),
  ['kmz', zip({ 'doc.kml': fixture('valley.kml'), 'files/pin.png': 'x' })],
  ['zipped CSV', zip({ 'valley.csv': fixture('valley.csv'), '__MACOSX/._valley.csv': 'x' })],
  ['UTF-16 JSON', Buffer.from(`\ufeff${fixture('valley.soonest')}`, 'utf16le')],
  ['JSON with a byte-order mark', `\ufeff${fixture('valley.soonest')}`],
  [
    'KML in a declared code page',
    Buffer.from(fixture('valley.kml').toString().replace('UTF-8', 'ISO-8859-1'), 'latin1'),
  ],
])('%s gives the same places', async (_, content) => {
  const { scenario, problems, notes } = await read(content);
  expect(scenario.stops).toMatchObject(VALLEY);
  expect(scenario.depots).toEqual([{ id: 'd', name: 'Encamp yard', lat: 42.5361, lon: 1.5828 }]);
  expect([...problems, ...notes]).toEqual([]);
});

describe('a workbook', () => {
  const due = { value: new Date('2026-03-22T11:00Z'), format: 'dd/mm/yyyy hh:mm' };
  const service = { value: 20 / 1440, type: Number, format: 'h:mm' };
  const workbook = () =>
    writeXlsxFile([
      { sheet: 'Read me', data: [['Survey'], ['By the district office']] },
      {
        sheet: 'North',
        data: [
          ['Villages'],
          [],
          ['Name', 'Lat', 'Lon', 'Weight', 'Due', 'Service'],
          ['Ordino', 42.5, 1.5, 1.234, due, service],
        ],
      },
      {
        sheet: 'South',
        data: [
          ['Name', 'Lat', 'Lon'],
          ['Aixovall', 42.4, 1.4],
        ],
      },
    ]).toBuffer();

  test('opens at its first sheet of stops, with dates and times, and names the others', async () => {
    const { scenario, questions } = await read(await workbook());
    expect(scenario).toMatchObject({
      startDate: '2026-03-22',
      stops: [{ name: 'Ordino', weight: 1.234, dueBy: 180, serviceMinutes: 20 }],
    });
    expect(questions[0]).toMatchObject({
      topic: 'sheet',
      value: 'North',
      options: [{ value: 'North' }, { value: 'South' }],
    });
  });

  test('opens at the sheet that is chosen', async () => {
    expect(await stopsOf(await workbook(), { sheet: 'south' })).toMatchObject([
      { name: 'Aixovall' },
    ]);
    await expect(read(await workbook(), { sheet: 'East' })).rejects.toThrow(
      'The file has “Read me”, “North”, and “South”',
    );
  });

  test('has its errors reported, and costs nothing for a far-off empty cell', async () => {
    const row = (weight) =>
      `<row><c t="s"><v>4</v></c><c><v>37</v></c><c><v>137</v></c>${weight}</row>`;
    const rows = [
      row('<c><f>1+1</f><v>2</v></c>'),
      row('<c t="e"><v>#REF!</v></c>'),
      row('<c><f>1+1</f></c>'),
    ];
    const { scenario, problems } = await read(
      zip(workbookParts(`${rows.join('')}<row r="1048576"><c r="XFD1048576"/></row>`)),
    );
    expect(scenario.stops).toMatchObject([
      { name: '七尾', weight: 2 },
      { weight: 1 },
      { weight: 1 },
    ]);
    expect(problems.filter(({ topic }) => !topic).map(({ cause }) => cause)).toEqual([
      expect.stringContaining('#REF!'),
      expect.stringContaining('no saved result'),
    ]);
  });
});

describe('a shapefile', () => {
  const PRJ = `PROJCS["WGS_1984_UTM_Zone_31N",GEOGCS["GCS_WGS_1984",DATUM["D_WGS_1984",SPHEROID["WGS_1984",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["Degree",0.0174532925199433]],PROJECTION["Transverse_Mercator"],PARAMETER["False_Easting",500000],PARAMETER["False_Northing",0],PARAMETER["Central_Meridian",3],PARAMETER["Scale_Factor",0.9996],PARAMETER["Latitude_Of_Origin",0],UNIT["Meter",1]]`;
  const files = () =>
    shapefile([
      [500_000, 110_530, Buffer.from('c0f3eb', 'hex')],
      [500_000, 0, Buffer.from('Gone')],
    ]);

  test('is read in its own projection and code page, without its deleted records', async () => {
    const parts = files();
    parts['sites.dbf'].write('*', 65 + 21);
    const stops = await stopsOf(zip({ ...parts, 'SITES.PRJ': PRJ, 'sites.cpg': '1251' }));
    expect(stops).toMatchObject([{ name: 'Аул', lat: expect.closeTo(1, 4), lon: 3 }]);
  });

  test.each(['.cpg', 'header'])('is read in the code page of DOS that its %s names', async (by) => {
    const parts = shapefile([[3, 1, Buffer.from('Vall\x82e S\xc6o', 'latin1')]]);
    if (by === '.cpg') parts['sites.cpg'] = 'OEM 850';
    else parts['sites.dbf'][29] = 2;
    expect(await stopsOf(zip(parts))).toMatchObject([{ name: 'Vallée São' }]);
  });

  test('has its names of fields in its code page too', async () => {
    const parts = shapefile([[3, 1, Buffer.from('red')]]);
    parts['sites.dbf'].write('Ann\x82e', 32, 'latin1');
    parts['sites.dbf'].write('17 ', 66);
    const [stop] = await stopsOf(zip({ ...parts, 'sites.cpg': '850' }));
    expect(stop.details).toEqual({ Année: '17' });
  });

  test('gets the question when its .cpg says UTF-8 and its table is not', async () => {
    const parts = shapefile([[3, 1, Buffer.from('cde8e6ede8e920c0f3eb', 'hex')]]);
    expect(await read(zip({ ...parts, 'sites.cpg': 'UTF-8' }))).toMatchObject({
      questions: [{ topic: 'encoding', value: 'windows-1251' }],
      scenario: { stops: [{ name: 'Нижний Аул' }] },
    });
  });

  test.each([
    ['D', '20260322', '2026-03-22'],
    ['D', '', undefined],
    ['D', '00000000', undefined],
    ['N', '  12.50', '12.5'],
    ['N', '  12,5', '12,5'],
    ['N', '*****', undefined],
    ['L', 'T', 'true'],
    ['L', '?', undefined],
  ])('reads a field of type %s with “%s” as %s', async (type, stored, kept) => {
    const parts = shapefile([[3, 1, Buffer.from(stored)]]);
    parts['sites.dbf'].write(type, 43);
    const [stop] = await stopsOf(zip(parts), { columns: { details: ['NAME'] } });
    expect(stop.details?.NAME).toBe(kept);
  });

  test('is refused when it has more shapes than records', async () => {
    const parts = files();
    parts['sites.dbf'].writeUInt32LE(1, 4);
    await expect(read(zip(parts))).rejects.toThrow('damaged or cut short');
  });

  test.each(['sites.shp', 'sites.dbf'])('is refused when %s is cut short', async (part) => {
    const parts = files();
    await expect(read(zip({ ...parts, [part]: parts[part].subarray(0, -28) }))).rejects.toThrow(
      'damaged or cut short',
    );
  });
});

describe('GeoJSON', () => {
  const ring = [
    [0, 0],
    [222_639, 0],
    [222_639, 222_650],
    [0, 0],
  ];
  const text = JSON.stringify({
    type: 'FeatureCollection',
    crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::3857' } },
    features: [
      { type: 'Polygon', coordinates: [ring] },
      { type: 'LineString', coordinates: ring },
      null,
    ].map((geometry) => ({ type: 'Feature', properties: { name: 'A' }, geometry })),
  });

  test('has areas taken at their middle, and lines and blanks listed', async () => {
    const { scenario, problems } = await read(text);
    expect(scenario.stops).toMatchObject([
      { lat: expect.closeTo(1, 3), lon: expect.closeTo(1, 3) },
    ]);
    expect(problems.map(({ cause }) => cause)).toEqual([
      'A line is not a place.',
      'There is no position.',
    ]);
  });

  test('can also be read as whole shapes in degrees', async () => {
    const [area] = await readFeatures(Buffer.from(text));
    expect(area.geometry.coordinates[0][1]).toEqual([expect.closeTo(2, 4), 0]);
  });
});

describe('a scenario', () => {
  test('has its syntax errors placed by line and column', async () => {
    await expect(read('{\r\n  "stops": [\r\n    { "id": "a" "x": 1 }]}')).rejects.toThrow(
      'Line 3, column 17: The JSON is not valid: comma expected',
    );
  });

  test('has its misspelt fields pointed out', async () => {
    const { notes } = await read('{"stops": [{"id": "a", "wieght": 2}]}');
    expect(notes).toEqual([expect.stringContaining('wieght is not a known field')]);
  });
});

describe('refusals', () => {
  const rows = (count) => `x,y\n${Array.from({ length: count }, (_, i) => `${i},1`).join('\n')}`;
  /** A small archive that says how large it is when unzipped. */
  const declaring = (size) => {
    const bytes = zip({ 'a.csv': rows(1000) });
    bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02', 0, 'latin1') + 24);
    return bytes;
  };

  test.each([
    ['a large file', () => new Uint8Array(51 * 2 ** 20), 'the limit is 50 MB'],
    ['an archive that unzips too large', () => declaring(60 * 2 ** 20), '60 MB when unzipped'],
    ['an archive that lies about its size', () => declaring(100), 'more than it declares'],
    [
      'one stop too many',
      () => rows(20_001),
      'the limit is 20,000 stops. Split the list at row 20,002',
    ],
    ['far too many rows', () => rows(50_000), 'the limit is 20,000 stops'],
    [
      'an outside entity',
      () =>
        `<!DOCTYPE gpx [<!ENTITY e SYSTEM "file://${__filename}">]>\n<gpx><wpt><name>&e;</name></wpt></gpx>`,
      'never expanded',
    ],
    ['XML cut short', () => fixture('valley.kml').subarray(0, 700), 'damaged or cut short'],
    ['endless nesting', () => '['.repeat(100_000), 'nested too deeply'],
    ['an empty file', () => '\n', 'The file is empty'],
    ['a workbook cut short', () => Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'damaged or cut short'],
    ['a web page', () => '<!DOCTYPE html><html>Sign in</html>', 'web page'],
  ])('%s', async (_, content, message) => {
    await expect(read(content())).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringContaining(message),
    });
  });
});
