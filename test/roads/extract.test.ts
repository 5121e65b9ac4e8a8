import { truncateSync } from 'node:fs';
import { expect, test } from 'vitest';
import { blob, headerBlob, USUAL_FEATURES } from '../../bench/pbf-parts';
import { dataBlobs, osmPbf } from '../../bench/write-osm-pbf';
import { InputError } from '../../src/model/errors';
import { Random } from '../../src/solver/random';
import { buildNetwork } from '../../src/travel/roads/network/build-network';
import { elementsOf, osmXml, position, VALLEY } from './sketch';
import { scratch, travelOn } from './travel';

const XML = osmXml(VALLEY);
const PBF = Buffer.concat([...osmPbf(elementsOf(VALLEY))]);
const LOCATED = elementsOf(VALLEY)
  .filter(({ type }) => type === 'way')
  .map((way) => ({
    ...way,
    locations: way.refs.map((ref) => position(Object.values(VALLEY.nodes)[ref - 1])),
  }));
const read = (content) =>
  buildNetwork({ path: scratch.write(content), name: 'valley' }, async () => {});

test.each([
  ['PBF', PBF],
  [
    'PBF with a block of an unknown type',
    Buffer.concat([
      headerBlob(),
      blob('OSMIndex', Buffer.from('?'), 6),
      ...dataBlobs(elementsOf(VALLEY)),
    ]),
  ],
  [
    'PBF with locations on ways, and no nodes',
    Buffer.concat([...osmPbf(LOCATED, [...USUAL_FEATURES, 'LocationsOnWays'])]),
  ],
  ['XML with a byte order mark and CRLF', `\ufeff\r\n${XML.replaceAll('\n', '\r\n')}`],
  ['XML in UTF-16', Buffer.from(`\ufeff${XML}`, 'utf16le')],
  ['XML with its ways first', XML.replace(/(<node.*<\/node>)(.*<\/way>)/s, '$2$1')],
  [
    'XML from an editor, with negative ids and a deleted way',
    XML.replace(/(id|ref)="/g, '$1="-').replace(
      '</osm>',
      '<way id="9" action="delete"><nd ref="-1"/><nd ref="-7"/><tag k="highway" v="trunk"/></way></osm>',
    ),
  ],
])('%s gives the same roads', async (_, content) => {
  const { km, leg } = await travelOn(VALLEY, ['A', 'G'], { network: scratch.write(content) });
  expect([km(), (await leg()).roads]).toEqual([13, ['River Road', 'End Lane']]);
});

test.each([
  ['an empty file', '', 'valley is not an OpenStreetMap extract'],
  ['a web page', '<html><body>Not found</body></html>', 'valley is not an OpenStreetMap extract'],
  ['a PBF cut short', PBF.subarray(0, -20), 'valley cannot be read. It is cut short'],
  [
    'a PBF packed with LZ4',
    Buffer.concat([headerBlob(), blob('OSMData', PBF, 6)]),
    'valley is packed with LZ4',
  ],
  [
    'a history file',
    headerBlob([...USUAL_FEATURES, 'HistoricalInformation']),
    'valley is a history file',
  ],
  ['XML cut short', XML.slice(0, -40), 'valley cannot be read. It is cut short'],
  ['XML with an entity of its own', XML.replace('River', '&river;'), 'damaged on line 10'],
  ['a node with no position', XML.replace(/ lat="[^"]*"/, ''), 'Node 1 has no valid position'],
  ['a map with no roads', osmXml({ ...VALLEY, ways: {} }), 'valley holds no roads'],
])('%s gets a clear error', async (_, content, message) => {
  await expect(read(content)).rejects.toThrow(message);
});

test('a damaged PBF gives a clear error or the same roads, and never a crash', async () => {
  const random = new Random(1);
  const { km } = (await read(PBF)).summary;
  for (let round = 0; round < 150; round++) {
    const damaged = Buffer.from(PBF);
    damaged[random.below(damaged.length)] ^= 1 + random.below(255);
    const outcome = await read(damaged).then(
      ({ summary }) => summary.km,
      (error) => error,
    );
    if (outcome !== km) expect(outcome).toBeInstanceOf(InputError);
  }
});

test('a file that is changed is read again', async () => {
  const network = scratch.write(XML, 'changing.osm');
  expect((await travelOn(VALLEY, ['A', 'D'], { network })).km()).toBe(10);
  scratch.write(XML.replace('k="bridge" v="yes"', 'k="access" v="no"'), 'changing.osm');
  expect((await travelOn(VALLEY, ['A', 'D'], { network })).km()).toBe(22);
});

test('a missing file, too large a file and too many stops are refused before any reading', async () => {
  const huge = scratch.write('');
  truncateSync(huge, 2.2e9);
  const unused = { size: 1, run: () => expect.unreachable() };
  const on = (network, spots = ['A', 'D']) => travelOn(VALLEY, spots, { network }, unused);
  await expect(on(`${huge}.gone`)).rejects.toThrow('There is no road file at');
  await expect(on(huge)).rejects.toThrow('2.2 GB, and the limit is 2 GB');
  await expect(on(huge, Array(3001).fill('A'))).rejects.toThrow('the limit on roads is 3,000');
});

test('settlements come largest first, with populations however they were typed', async () => {
  const village = (x, population) => [x, 1, { place: 'village', name: `V${x}`, population }];
  const { settlements } = await read(
    osmXml({
      nodes: {
        A: [0, 0],
        B: [9, 0],
        C: [9, 2],
        v1: village(1, '1.200'),
        v2: village(2, '~ 3 400 (2011)'),
        v3: village(3, '56.0'),
        v4: village(4, 'few'),
      },
      ways: {
        'A B': { highway: 'track' },
        'A B C A': { place: 'village', name: 'V1' },
        'A C B A': { place: 'hamlet', name: 'Outlined' },
      },
    }),
  );
  expect(settlements.map(({ name, population }) => [name, population])).toEqual([
    ['V2', 3400],
    ['V1', 1200],
    ['V3', 56],
    ['V4', null],
    ['Outlined', null],
  ]);
  expect(settlements[4].lon).toBeCloseTo(position([4.5, 1])[0], 6);
});
