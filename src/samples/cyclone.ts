import type { Mode } from '../model/modes';
import type { Scenario, Stop, Vehicle } from '../model/scenario';

// Names and positions are from GeoNames (geonames.org, CC BY 4.0). All else is made up.
const VILLAGES: [
  name: string,
  lat: number,
  lon: number,
  people: number,
  severity: number,
  litres: number,
  kits: number,
  access?: Mode[],
][] = [
  ['Amboanjo', -22, 47.85, 3400, 2, 2600, 40],
  ['Savana', -22.3833, 47.9, 1600, 4, 1800, 50, ['boat']],
  ['Ifatsy', -22.4, 47.75, 7500, 4, 11_000, 220],
  ['Manato', -22.4, 47.4833, 1400, 3, 1300, 40, ['4wd']],
  ['Farafangana', -22.8222, 47.8262, 4800, 2, 3200, 70],
  ['Vondrozo', -22.8167, 47.2833, 2000, 1, 1500, 30],
  ['Ikongo', -21.8833, 47.4333, 3200, 3, 2800, 90],
  ['Vohimanitra', -21.7, 47.7, 1200, 4, 800, 25, ['helicopter']],
  ['Fandrandava', -21.5167, 47.25, 900, 2, 700, 20, ['foot']],
  ['Ifanadiana', -21.3, 47.6333, 2600, 1, 1900, 45],
  ['Mananjary', -21.2303, 48.3417, 5500, 3, 4400, 120],
  ['Sahavato', -20.6, 48.3333, 1100, 2, 600, 20, ['helicopter']],
];

const SAFE_AT_NIGHT = ['Farafangana', 'Ifanadiana', 'Mananjary'];

function stopOf(
  [name, lat, lon, people, severity, water, shelter, access]: (typeof VILLAGES)[number],
  index: number,
): Stop {
  return {
    id: `v${index + 1}`,
    name,
    lat,
    lon,
    weight: people * severity,
    quantity: people,
    rate: severity,
    demand: { water, shelter },
    splittable: true,
    ...(access && { access }),
    ...(SAFE_AT_NIGHT.includes(name) && { overnight: true }),
    contact: 'Health post',
    phone: `555-01${10 + index}`,
  };
}

function vehicleOf(id: string, mode: Mode, speedKmh: number, kg: number, m3: number): Vehicle {
  const day = { hours: [0, 660], reloadMinutes: 60, returns: true } satisfies Partial<Vehicle>;
  return { id, mode, depot: 'depot', speedKmh, capacity: { kg, m3 }, ...day };
}

/** Several days, kinds of vehicle and goods, with too little water and a village that none can reach. */
export const CYCLONE: Scenario = {
  version: 1,
  name: 'Cyclone exercise',
  kind: 'relief',
  notes:
    'An exercise. The places are real (GeoNames, CC BY 4.0). The needs and the access are made up, and describe no real event.',
  startTime: '06:00',
  days: 4,
  serviceMinutes: 45,
  interchangeable: true,
  goods: [
    { id: 'water', unit: 'litres', size: { kg: 1, m3: 0.001 } },
    { id: 'shelter', unit: 'kits', size: { kg: 10, m3: 0.1 } },
  ],
  depots: [
    {
      id: 'depot',
      name: 'Manakara warehouse',
      lat: -22.1486,
      lon: 48.0106,
      stock: { water: 28_000 },
    },
  ],
  stops: VILLAGES.map(stopOf),
  vehicles: [
    { ...vehicleOf('truck', 'truck', 35, 7000, 22), count: 2, overnight: 'stops' },
    { ...vehicleOf('pickup', '4wd', 45, 1400, 5), overnight: 'stops' },
    vehicleOf('boat', 'boat', 18, 2500, 8),
    { ...vehicleOf('helicopter', 'helicopter', 180, 1100, 4), rangeKm: 500 },
  ],
  travel: { model: 'straight', detour: 1.3 },
};
