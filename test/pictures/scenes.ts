import { osmXml, place } from '../roads/sketch';

// Everything here is invented, and laid out in km.

const VILLAGES = {
  A: ['Westham', -10, 0, 0],
  B: ['Oakley', -7, 7, 1],
  C: ['Fenwick', -6, -7, 1],
  D: ['Eastham', 5, 0, 8],
  E: ['Highcliff', 8, 8, 1],
  F: ['Marsh End', 7, -8, 6],
  G: ['Stonefield', 10, 1, 1],
};

const road = (highway, name, more = {}) => ({ highway, name, ...more });

/** Two bridges join west and east. */
export const EXTRACT = osmXml({
  nodes: {
    ...Object.fromEntries(
      Object.entries(VILLAGES).map(([id, [name, x, y]]) => [
        id,
        [x, y, { place: 'village', name }],
      ]),
    ),
    a: [-7, 0.8],
    b: [-4, 0.3],
    c: [-1, 0],
    d: [1, 0],
    e: [3, -0.6],
    f: [7.5, 1.2],
    g: [-9.4, 3.6],
    h: [-4, 7.8],
    i: [-1.4, 6.4],
    j: [0.2, 6.2],
    k: [4, 7.4],
    l: [5.8, 4],
    m: [-8.6, -4],
    n: [-4, -3.4],
    o: [4.6, -4.4],
    p: [9.8, -3.8],
    q: [10.2, 5],
  },
  ways: {
    'A a b c': road('primary', 'River Road'),
    'c d': road('primary', 'River Road', { bridge: 'yes' }),
    'd e D f G': road('primary', 'River Road'),
    'A g B h i': road('secondary', 'Mill Way'),
    'i j': road('secondary', 'Mill Way', { bridge: 'yes' }),
    'j k E': road('secondary', 'Mill Way'),
    'k l D o F': road('tertiary', 'Church Lane'),
    'A m C n b': road('tertiary', 'Fen Lane'),
    'F p G q E': road('unclassified', 'Ridge Lane'),
  },
});

const [depot, ...stops] = Object.entries(VILLAGES).map(([id, [name, x, y, weight]]) => ({
  ...place(id, [x, y]),
  name,
  weight,
}));

export const FLOOD = { name: 'River flood', kind: 'relief', depots: [depot], stops };
