import { osmXml, place } from '../roads/sketch';

// Everything here is invented, and laid out in km.

const SHOPS = [
  ['Harbour Market', -9, -4, 900, 40],
  ['Mill Street Deli', -6, 2, 250, 15],
  ['Station Café', -2, 4, 120, 10],
  ['Hillside Grocer', -8, 9, 480, 30],
  ['North School', -1, 12, 300, 35],
  ['Park Hotel', 4, 9, 1100, 45],
  ['Corner Shop', 7, 13, 90, 10],
  ['Hospital Kitchen', 10, 5, 1400, 50],
  ['East Foodhall', 14, 1, 760, 40],
  ['Bridge Bistro', 6, -2, 200, 10],
  ['Garden Centre', 11, -8, 150, 15],
  ['South Market', 3, -9, 820, 35],
  ['Ferry Kiosk', -4, -11, 60, 5],
  ['Quay Restaurant', -12, -9, 540, 20],
];

export const DELIVERIES = {
  name: 'Morning deliveries',
  kind: 'perishable',
  startTime: '06:00',
  serviceMinutes: 8,
  depots: [{ id: 'dairy', name: 'Dairy', x: 0, y: 0 }],
  stops: SHOPS.map(([name, x, y, value, demand], i) => ({
    id: `s${i + 1}`,
    name,
    x,
    y,
    demand,
    weight: value / 1000,
  })),
  vehicles: [
    { id: 'van', depot: 'dairy', count: 3, speedKmh: 35, capacity: 130, reloadMinutes: 15 },
  ],
};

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

/** Two bridges join west and east. The southern one is in the middle of the villages. */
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
