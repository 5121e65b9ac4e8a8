import { thesisInstance } from '../src/compare/recipe';
import type { Curve } from '../src/model/curve';
import { leastBy, sumOf } from '../src/model/lists';
import type { Sequence, Step } from '../src/model/plan';
import type { Period, Scenario, Stop, Vehicle } from '../src/model/scenario';
import { Random } from '../src/solver/random';

const CURVES: Curve[] = [
  { type: 'linear' },
  { type: 'decay', halfLifeMinutes: 180 },
  {
    type: 'piecewise',
    points: [
      [0, 0],
      [120, 0],
      [480, 400],
    ],
  },
];

/** 200 stops and 10 vehicles. Half of the stops have a three-hour window, and the curves are mixed. */
export function windowsInstance(seed: number): Scenario {
  const random = new Random(seed);
  const scenario = thesisInstance({ vertices: 201, seed });
  const stops = scenario.stops.map((stop) => {
    const curve = CURVES[random.below(CURVES.length)];
    const opensAt = 90 + random.below(270);
    return {
      ...stop,
      curve,
      // Decay rises to 1 where the others rise to hundreds.
      weight: stop.weight * (curve.type === 'decay' ? 400 : 1),
      serviceMinutes: 5,
      demand: 1 + random.below(9),
      ...(random.next() < 0.5 && { opensAt, dueBy: opensAt + 180 }),
    };
  });
  return {
    ...scenario,
    stops,
    vehicles: [{ id: 'truck', depot: 'depot', count: 10, capacity: 115 }],
  };
}

const DAYS = 3;
const WORKING_DAY: Period = [0, 600];
const LUNCH = { minutes: 30, from: 240, to: 360 };
const GOODS = [
  { id: 'water', unit: 'cans', size: { kg: 20, m3: 0.025 } },
  { id: 'kits', size: { kg: 15, m3: 0.2 } },
];

/** Three days of relief work for ten vehicles of four kinds, under every rule at once. */
export function allRulesInstance(seed: number, stopCount = 200): Scenario {
  const random = new Random(seed);
  const chance = (odds: number): boolean => random.next() < odds;
  const scenario = thesisInstance({ vertices: stopCount + 1, seed });
  const stops = scenario.stops.map((stop): Stop => {
    const isLarge = chance(0.05);
    const isRemote = !isLarge && chance(0.1);
    const decays = chance(0.3);
    return {
      ...stop,
      weight: stop.weight * (decays ? 2_000 : 1),
      demand: {
        water: isLarge ? 150 + random.below(150) : 5 + random.below(25),
        kits: random.below(8),
      },
      ...(decays && { curve: { type: 'decay', halfLifeMinutes: 1_440 } }),
      ...(isLarge && { splittable: true }),
      ...(isRemote ? { access: ['4wd', 'helicopter'] } : chance(0.1) && { needs: ['chilled'] }),
      ...(chance(0.2) && { pickup: { kits: 1 + random.below(5) } }),
      ...(chance(0.2) && { overnight: true }),
      ...(chance(0.1) && { dueBy: 2_040 }),
      ...(chance(0.3) && {
        hours: [
          [60, 240],
          [330, 570],
        ],
      }),
    };
  });
  const water = sumOf(stops.map(({ demand }) => (demand as { water: number }).water));
  const crew = { hours: WORKING_DAY, breaks: [LUNCH], reloadMinutes: 30, returns: true };
  const truck = {
    ...crew,
    speedKmh: 50,
    capacity: { kg: 4_000, m3: 12 },
    cost: { fixed: 200, perKm: 1, perHour: 30 },
  };
  return {
    ...scenario,
    days: DAYS,
    serviceMinutes: 20,
    lossValue: 0.2,
    goods: GOODS,
    depots: [
      { id: 'west', x: 60, y: 90, stock: { water: Math.ceil(0.65 * water) } },
      { id: 'east', x: 140, y: 110, stock: { water: Math.ceil(0.45 * water) } },
    ],
    stops,
    vehicles: [
      { ...truck, id: 'truck', depot: ['west', 'east'], count: 4, overnight: 'stops' },
      { ...truck, id: 'cooler', depot: ['west', 'east'], count: 3, has: ['chilled'] },
      {
        ...crew,
        id: 'jeep',
        depot: ['west', 'east'],
        count: 2,
        mode: '4wd',
        capacity: { kg: 1_500, m3: 5 },
        cost: { fixed: 100, perKm: 0.6, perHour: 20 },
        overnight: 'stops',
      },
      {
        ...crew,
        id: 'helicopter',
        depot: 'west',
        mode: 'helicopter',
        speedKmh: 180,
        rangeKm: 400,
        capacity: { kg: 1_000, m3: 4 },
        cost: { fixed: 1_000, perKm: 3, perHour: 100 },
      },
    ],
  };
}

const PLANTED_USE = 0.98;
const PLANTED_KG = 4_000;
const PLANTED_RADIUS_KM = 90;

/**
 * A scenario built around a plan that uses 98 % of every working day, of every load and of the
 * stock. Each day's trip covers one sector of a disc, nearest stop first.
 */
export function plantedInstance(
  seed: number,
  vehicleCount = 10,
  stopsPerTrip = 7,
): { scenario: Scenario; planted: Sequence[] } {
  const random = new Random(seed);
  const trips = vehicleCount * DAYS;
  const sectors = random.shuffle(Array.from({ length: trips }, (_, sector) => sector));
  const vehicles = Array.from({ length: vehicleCount }, (_, i): Vehicle => ({
    id: `truck${i + 1}`,
    depot: 'depot',
    returns: true,
    hours: WORKING_DAY,
    breaks: [LUNCH],
    capacity: { kg: PLANTED_KG },
    ...(i % 2 === 0 && { has: ['chilled'] }),
  }));
  const stops: Stop[] = [];
  const planted = vehicles.map((vehicle): Sequence => {
    const steps = Array.from({ length: DAYS }, (_, day): Step[] => {
      const sector = sectors.pop()!;
      const spots = Array.from({ length: stopsPerTrip }, () => {
        const angle = (2 * Math.PI * (sector + random.next())) / trips;
        const radius = PLANTED_RADIUS_KM * Math.sqrt(random.next());
        return { x: radius * Math.cos(angle), y: radius * Math.sin(angle) };
      });
      const trip = plantTrip(spots, vehicle, day, random);
      const ids = trip.map((stop) => `s${stops.push({ ...stop, id: `s${stops.length + 1}` })}`);
      return day === 0 ? ids : ['depot', { pause: 'night' }, ...ids];
    });
    return { vehicle: vehicle.id, depot: 'depot', stops: steps.flat() };
  });
  return {
    planted,
    scenario: {
      version: 1,
      name: `Planted, seed ${seed}`,
      kind: 'general',
      days: DAYS,
      depots: [{ id: 'depot', x: 0, y: 0, stock: { kg: trips * PLANTED_KG } }],
      stops: random.shuffle(stops),
      vehicles,
    },
  };
}

type Spot = { x: number; y: number };

const kmBetween = (a: Spot, b: Spot): number => Math.hypot(a.x - b.x, a.y - b.y);

/** Shares out the load and the spare time among the spots. A km takes a minute. */
function plantTrip(
  spots: Spot[],
  vehicle: Vehicle,
  day: number,
  random: Random,
): Omit<Stop, 'id'>[] {
  const depot = { x: 0, y: 0 };
  const path = [depot];
  for (const waiting = new Set(spots); waiting.size > 0; waiting.delete(path.at(-1)!))
    path.push(leastBy([...waiting], (spot) => kmBetween(path.at(-1)!, spot)));
  const legs = path.map((spot, i) => kmBetween(spot, path[i + 1] ?? depot));
  const partsOf = (whole: number): number[] => {
    const sizes = spots.map(() => 1 + 2 * random.next());
    return sizes.map((size) => (whole * size) / sumOf(sizes));
  };
  const service = partsOf(PLANTED_USE * WORKING_DAY[1] - LUNCH.minutes - sumOf(legs));
  const kg = partsOf(PLANTED_USE * PLANTED_KG);
  return path.slice(1).map((spot, i) => {
    // Without the break, which may come before this stop or after it.
    const arrival = sumOf(legs.slice(0, i + 1)) + sumOf(service.slice(0, i));
    return {
      ...spot,
      weight: random.next(),
      serviceMinutes: service[i],
      demand: { kg: kg[i] },
      ...(vehicle.has && random.next() < 0.2 && { needs: ['chilled'] }),
      ...(random.next() < 0.2 && { pickup: { kg: kg[i] * random.next() } }),
      ...(random.next() < 0.3 && { hours: [[Math.max(0, arrival - 90), arrival + 120]] }),
      ...(random.next() < 0.1 && { dueBy: 1_440 * day + WORKING_DAY[1] }),
    };
  });
}
