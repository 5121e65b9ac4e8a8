import { derivedWeight } from '../editing/weights';
import { sumOf } from '../model/lists';
import type { Period, Scenario, Stop, Vehicle } from '../model/scenario';

// The shops, their addresses and their orders are made up. Positions are km from the dairy.
const SHOPS: [
  name: string,
  east: number,
  north: number,
  milk: number,
  cheese: number,
  bread: number,
][] = [
  ['Market Hall', 2.1, 1.4, 14, 6, 4],
  ['Station Café', 3.0, 0.6, 3, 0, 4],
  ['Corner Shop', 1.2, 2.9, 4, 1, 2],
  ['Park Hotel', 4.4, 3.1, 8, 5, 3],
  ['Hospital Kitchen', 5.6, 1.2, 16, 3, 6],
  ['North School', 1.9, 6.3, 10, 0, 5],
  ['Bridge Bistro', 3.7, -1.5, 2, 3, 2],
  ['Mill Street Deli', 2.6, -0.4, 3, 7, 0],
  ['East Foodhall', 9.8, 2.4, 15, 8, 0],
  ['Garden Centre', 11.5, -1.9, 0, 0, 5],
  ['Lakeside Inn', 12.9, 5.2, 5, 3, 2],
  ['Orchard Farm Shop', 8.3, 8.1, 4, 4, 0],
  ['Hillside Grocer', -3.2, 7.4, 7, 2, 3],
  ['Chapel Tearoom', -6.5, 9.6, 0, 0, 4],
  ['Quarry Canteen', -9.1, 4.3, 0, 0, 7],
  ['West End Stores', -5.4, 1.1, 9, 2, 3],
  ['Riverside Care Home', -7.8, -2.6, 8, 2, 3],
  ['Campsite Kiosk', -11.7, -5.0, 0, 0, 6],
  ['Abbey Restaurant', -3.9, -6.8, 4, 6, 2],
  ['South Market', 1.4, -7.7, 13, 5, 0],
  ['Sports Club', 4.9, -5.3, 0, 0, 5],
  ['Village Shop', 7.6, -9.4, 6, 1, 3],
  ['Airfield Café', 10.2, -6.6, 3, 1, 3],
  ['Library Café', 1.6, 0.3, 0, 0, 3],
];

/** For one crate. */
const PRODUCTS = [
  { name: 'Milk', kg: 9, euros: 24, isChilled: true },
  { name: 'Cheese', kg: 6, euros: 110, isChilled: true },
  { name: 'Bread', kg: 4, euros: 20, isChilled: false },
];

const STREETS = ['High Street', 'Mill Lane', 'Church Road', 'Station Road', 'The Green'];
const DEPOT = { lat: 52.05, lon: -2.75 };
const DEGREES_PER_KM = { lat: 0.009, lon: 0.0146 };
/** The share of their value that chilled goods lose in an hour. */
const SPOILAGE = 0.01;

// prettier-ignore
const OPENING_HOURS: Period[][] = [[[60, 420]], [[0, 240]], [[120, 420]], [[30, 180], [300, 480]]];

function stopOf([name, east, north, ...crates]: (typeof SHOPS)[number], index: number): Stop {
  const lines = PRODUCTS.map((product, i) => ({ ...product, crates: crates[i] })).filter(
    (line) => line.crates > 0,
  );
  const chilledValue = sumOf(lines.map((line) => (line.isChilled ? line.crates * line.euros : 0)));
  const worth = { quantity: sumOf(lines.map((line) => line.crates * line.euros)) };
  const rate = Number(((SPOILAGE * chilledValue) / worth.quantity).toPrecision(3));
  return {
    id: `s${index + 1}`,
    name,
    lat: Number((DEPOT.lat + north * DEGREES_PER_KM.lat).toFixed(4)),
    lon: Number((DEPOT.lon + east * DEGREES_PER_KM.lon).toFixed(4)),
    weight: derivedWeight('perishable', { ...worth, rate })!,
    ...worth,
    rate,
    demand: { crates: sumOf(crates), kg: sumOf(lines.map((line) => line.crates * line.kg)) },
    pickup: { crates: Math.floor(0.75 * sumOf(crates)) },
    ...(chilledValue > 0 && { needs: ['chilled'] }),
    hours: OPENING_HOURS[index % OPENING_HOURS.length],
    address: `${3 + 2 * index} ${STREETS[index % STREETS.length]}`,
    phone: `555-01${10 + index}`,
    items: lines.map((line) => ({ name: line.name, quantity: line.crates, unit: 'crates' })),
  };
}

function vanOf(id: string, leaves: number, crates: number, kg: number): Vehicle {
  return {
    id,
    mode: 'van',
    depot: 'depot',
    speedKmh: 30,
    capacity: { crates, kg },
    hours: [leaves, 480],
    breaks: [{ minutes: 20, from: 180, to: 270 }],
    returns: true,
    cost: { perKm: 0.35, perHour: 18 },
  };
}

/** One morning, with opening hours, breaks, costs, empty crates and a van that is not chilled. */
export const DAIRY: Scenario = {
  version: 1,
  name: 'Dairy round',
  kind: 'perishable',
  notes: 'The shops, their addresses and their orders are made up.',
  startTime: '06:00',
  serviceMinutes: 7,
  currency: 'EUR',
  depots: [{ id: 'depot', name: 'Dairy', ...DEPOT }],
  stops: SHOPS.map(stopOf),
  vehicles: [
    { ...vanOf('large van', 0, 130, 1100), count: 2, has: ['chilled'] },
    vanOf('small van', 30, 70, 500),
  ],
  travel: { model: 'straight', detour: 1.3 },
};
