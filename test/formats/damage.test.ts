import { utils, write } from '@e965/xlsx';
import fc from 'fast-check';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../src/model/errors';
import { parseScenario } from '../../src/model/parse-scenario';
import { geopackage } from './geopackage';
import { fixture, read, shapefile, workbookParts, zip } from './support';

const SNIPPETS = [
  '"',
  ',',
  ';',
  '\n',
  '\0',
  '-',
  '1e999',
  '9999999999',
  'null',
  '[]',
  '{}',
  '<',
  '&',
  '</',
  '°',
  '__proto__',
  'constructor',
  '\ud800',
  '99:99',
  '0/0',
];

const wound = fc.record({
  at: fc.noBias(fc.nat(30_000)),
  cut: fc.oneof(fc.nat(3), fc.nat(40), fc.constant(1e6)),
  put: fc.oneof(
    fc.constantFrom('', ...SNIPPETS).map((text) => Buffer.from(text)),
    fc.uint8Array({ maxLength: 4 }),
  ),
  keepsLength: fc.boolean(),
});

function damage(sound, wounds) {
  return wounds.reduce((bytes, { at, cut, put, keepsLength }) => {
    const from = at % (bytes.length + 1);
    return Buffer.concat([
      bytes.subarray(0, from),
      put,
      bytes.subarray(from + (keepsLength ? put.length : cut)),
    ]);
  }, Buffer.from(sound));
}

const plain = (name) => [name, (wounds) => damage(fixture(name), wounds)];
/** Damages one part and then zips, so that the damage gets past the archive. */
const inside = (parts, path) => [
  path,
  (wounds) => zip({ ...parts, [path]: damage(parts[path], wounds) }),
];
const workbook = workbookParts(
  '<row r="2"><c r="A2" t="s"><v>4</v></c><c><v>37</v></c><c><v>137</v></c></row>',
);
const saved = (bookType) =>
  write(
    utils.book_new(
      utils.aoa_to_sheet([
        ['name', 'lat', 'lon'],
        ['A', 42.5, 100.5],
      ]),
    ),
    { bookType, type: 'buffer' },
  );
const shapes = shapefile([
  [100.5, 42.5, Buffer.from('A')],
  [100.6, 42.6, Buffer.from('B')],
]);

test.each([
  ...[
    'valley.csv',
    'messy.csv',
    'times.csv',
    'links.csv',
    'valley.geojson',
    'valley.kml',
    'valley.gpx',
    'valley.soonest',
    'four.vrp',
    'cyclone.csv',
    'misread/hours-ignored-c.csv',
    'misread/other-format-a.txt',
    'misread/other-format-b.json',
  ].map(plain),
  ...Object.keys(workbook).map((path) => inside(workbook, path)),
  ...Object.keys(shapes).map((path) => inside(shapes, path)),
  inside({ 'content.xml': unzipSync(saved('ods'))['content.xml'] }, 'content.xml'),
  ['an XLS workbook', (wounds) => damage(saved('xls'), wounds)],
  ['a GeoPackage', (wounds) => damage(geopackage([[100.5, 42.5, 'A']]), wounds)],
  [
    'Cordeau’s layout',
    (wounds) => damage('6 1 1 1\n0 80\n1 37 52 5 7 1 1 1 0 90\n2 20 20 0 0 0 0 0 99', wounds),
  ],
  ['a zip archive', (wounds) => damage(zip({ 'a.csv': 'x,y\n1,2\n3,4' }), wounds)],
])('damage to %s gives a valid scenario or a clear error', async (_, damaged) => {
  await fc.assert(
    fc.asyncProperty(fc.array(wound, { minLength: 1, maxLength: 3 }), async (wounds) => {
      const outcome = await read(damaged(wounds)).catch((error) => error);
      if (outcome instanceof InputError) return void expect(outcome.message).toMatch(/^\S.{10}/);
      if (outcome instanceof Error) throw outcome;
      expect(parseScenario(JSON.parse(JSON.stringify(outcome.scenario))).stops).toHaveLength(
        outcome.scenario.stops.length,
      );
    }),
    { seed: 4, numRuns: 100 },
  );
});
