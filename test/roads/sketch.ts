import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

// Small maps, laid out in km east and north of a point on the equator.

const KM_PER_DEGREE = (6371.0088 * Math.PI) / 180;
const WEST = 20;

export const position = ([x, y]) => [WEST + x / KM_PER_DEGREE, y / KM_PER_DEGREE];
export const kmOf = ([lon, lat]) => [(lon - WEST) * KM_PER_DEGREE, lat * KM_PER_DEGREE];

export function place(id, at) {
  const [lon, lat] = position(at);
  return { id, lon, lat };
}

/**
 * `nodes` are `{ A: [x, y, tags] }`, `ways` are `{ 'A B C': tags }`, and `turns` are
 * `[restriction, from way, via node or ways, to way, tags]`. Other relations are `groups`, as
 * `[tags, ...ways]`. A node that is not listed is missing.
 */
export function elementsOf({ nodes, ways, turns = [], groups = [] }) {
  const nodeId = (name) => Object.keys(nodes).indexOf(name) + 1 || 999_999;
  const member = (role) => (way) => ({
    type: 'way',
    ref: Object.keys(ways).indexOf(way) + 1,
    role,
  });
  return [
    ...Object.entries(nodes).map(([name, [x, y, tags]]) => ({
      type: 'node',
      ...place(nodeId(name), [x, y]),
      tags,
    })),
    ...Object.entries(ways).map(([names, tags], i) => ({
      type: 'way',
      id: i + 1,
      refs: names.split(' ').map(nodeId),
      tags,
    })),
    ...turns.map(([restriction, from, via, to, tags], i) => ({
      type: 'relation',
      id: i + 1,
      tags: { type: 'restriction', ...(restriction && { restriction }), ...tags },
      members: [
        member('from')(from),
        ...(Array.isArray(via)
          ? via.map(member('via'))
          : [{ type: 'node', ref: nodeId(via), role: 'via' }]),
        member('to')(to),
      ],
    })),
    ...groups.map(([tags, ...members], i) => ({
      type: 'relation',
      id: turns.length + i + 1,
      tags,
      members: members.map(member('')),
    })),
  ];
}

export function osmXml(sketch) {
  const escape = (text) => text.replace(/[<&"]/g, (letter) => `&#${letter.charCodeAt(0)};`);
  const lines = elementsOf(sketch).map(
    ({ type, id, lon, lat, refs = [], members = [], tags = {} }) =>
      [
        `<${type} id="${id}"${type === 'node' ? ` lon="${lon}" lat="${lat}"` : ''}>`,
        ...refs.map((ref) => `<nd ref="${ref}"/>`),
        ...members.map((one) => `<member type="${one.type}" ref="${one.ref}" role="${one.role}"/>`),
        ...Object.entries(tags).map(([key, value]) => `<tag k="${key}" v="${escape(value)}"/>`),
        `</${type}>`,
      ].join(''),
  );
  return `<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">\n${lines.join('\n')}\n</osm>\n`;
}

export function scratchFolder(afterAll) {
  const folder = mkdtempSync(join(tmpdir(), 'soonest-roads-test-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  let count = 0;
  return {
    folder,
    write(content, name = `map-${count++}.osm`) {
      writeFileSync(join(folder, name), content);
      return join(folder, name);
    },
  };
}

/** A river at x = 5, crossed by a near bridge and a far one, and a hamlet at the end of a lane. */
export const VALLEY = {
  nodes: {
    A: [0, 0, { place: 'town', name: 'Westham', population: '12,000' }],
    B: [4, 0],
    C: [6, 0],
    D: [10, 0, { place: 'village', name: 'Éastham', 'name:fr': 'Estville', population: '800' }],
    E: [4, 6],
    F: [6, 6],
    G: [10, -3, { place: 'hamlet', name: '<b>Lane End</b>' }],
  },
  ways: {
    'A B': { highway: 'primary', name: 'River Road' },
    'B C': { highway: 'primary', name: 'River Road', bridge: 'yes' },
    'C D': { highway: 'primary', name: 'River Road' },
    'B E F C': { highway: 'tertiary', name: 'Mill Way', ref: 'T7' },
    'D G': { highway: 'unclassified', name: 'End Lane' },
  },
};
