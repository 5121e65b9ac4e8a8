import { expect, test } from 'vitest';
import { blockingQuestions } from '../../../src/formats/reading';
import { questionOf, read, shapefile, stopsOf, zip } from '../support';
import { misread } from './support';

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
  'https://www.google.com/maps/dir/44.0,-5.0/45.1,-5.7/@45.5,5.5,12z',
  'https://yandex.ru/maps/?ll=-5.7%2C45.1&z=16',
  'https://share.here.com/l/45.1,-5.7',
])('the link %s', async (link) => {
  expect(await stopsOf(`name,Map link\nA,"${link}"`)).toMatchObject([{ lat: 45.1, lon: -5.7 }]);
});

test('a short link or a short Plus Code is refused with its cause', async () => {
  const { problems } = await read('name,GPS\nA,8FQ74P22+22\nB,https://maps.example/x7\nC,4P22+22');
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

// With no shift, the point is 300 m off.
const NAIROBI = { lat: expect.closeTo(-1.29103, 5), lon: expect.closeTo(36.81706, 5) };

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
    (await read(zip({ ...shapefile([[36.8, -1.3, Buffer.from('A')]]), 'sites.prj': text }))).notes;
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

test('a position may be written in its own way in each row, or in place of an address', async () => {
  const cells = ['"Lat: 45.1, Lon: 5.7"', '8FQ74P22+22 Grenoble', '"{""coordinates"":[5.7,45.1]}"'];
  const near = { lat: expect.closeTo(45.1, 3), lon: expect.closeTo(5.7, 3) };
  expect(
    await stopsOf(['Location', ...cells].map((cell, i) => `${i || 'id'},${cell}`).join('\n')),
  ).toMatchObject([near, near, near]);
  const mixed = await read(
    'name,Address\nA,"45.1, 5.7"\nB,1 Mill Lane\nC,2 Mill Lane',
    {},
    { looksUp: 'always' },
  );
  expect(mixed).toMatchObject({
    unplaced: [{ id: 'B' }, { id: 'C' }],
    scenario: { stops: [near, {}, {}] },
  });
});

test('X and Y around Greenwich are degrees, and with one decimal they get the question', async () => {
  expect((await stopsOf('X,Y\n-0.12,51.50\n0.05,51.45'))[0]).toMatchObject({
    lat: 51.5,
    lon: -0.12,
  });
  expect(await questionOf('crs', 'X,Y\n35.7,-15.1\n35.8,-15.2')).toBeDefined();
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

// On a zone's middle meridian, a northing is 0.9996 of the way from the equator: 110,530 m is 1°.
test.each(['UTM', 'Position', 'Where'])(
  'UTM in one cell under “%s” is read in each row’s zone',
  async (header) => {
    const cells = [
      '31N 500000 110530',
      '"UTM 32 N 500000mE, 110530mN"',
      'Zone 31 south E 500000 N 9889470',
      '"1.0, 4.0"',
    ];
    const file = [`Name,${header}`, ...cells.map((cell, i) => `S${i},${cell}`)].join('\n');
    expect((await stopsOf(file)).map(({ lat, lon }) => [lat, lon])).toEqual(
      [
        [1, 3],
        [1, 9],
        [-1, 3],
        [1, 4],
      ].map((point) => point.map((degrees) => expect.closeTo(degrees, 4))),
    );
  },
);

test('UTM in one cell keeps the datum that its header names, and a zone must exist', async () => {
  const [zoned] = await stopsOf('Name,Position (EPSG:21037)\nA,37M 257000 9857500');
  expect([zoned]).toEqual(await stopsOf('Name,X,Y\nA,257000,9857500', { crs: 'EPSG:21037' }));
  const { problems } = await read('Name,UTM\nA,31N 500000 110530\nB,77N 500000 110530');
  expect(problems).toMatchObject([{ row: 3, cause: expect.stringContaining('“77N”') }]);
});
