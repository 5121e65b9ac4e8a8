import type { Scenario } from '../../src/model/scenario';
import { Random } from '../../src/solver/random';
import { addRules, RULE_FEATURES } from './random-rules';

export const ALL_FEATURES = [
  'fleet',
  'depots',
  'freeStart',
  'service',
  'loads',
  'reloads',
  'shifts',
  'windows',
  'curves',
  'orders',
  'pins',
  'locks',
  'progress',
  'matrix',
  'return',
] as const;

/** With costs, goods, kinds of vehicle, hours, days and cargo as well. */
export const EVERY_FEATURE = [...ALL_FEATURES, ...RULE_FEATURES] as const;

/**
 * A seeded scenario that uses each of the allowed features about half of the time. Small whole
 * numbers make ties, zero weights and shared spots common.
 */
export function randomScenario(
  seed: number,
  stopCount: number,
  allowed: readonly (typeof EVERY_FEATURE)[number][] = [],
): Scenario {
  const random = new Random(seed);
  const int = (least, most) => least + random.below(most - least + 1);
  const pick = (list) => list[random.below(list.length)];
  const chance = (odds) => random.next() < odds;
  const on = Object.fromEntries(allowed.map((feature) => [feature, chance(0.5)]));
  const spot = () => ({ x: int(0, 8) * 5, y: int(0, 8) * 5 });
  const curves = [
    { type: 'linear' },
    { type: 'decay', halfLifeMinutes: int(10, 90) },
    {
      type: 'piecewise',
      points: [
        [0, 0],
        [int(10, 50), 0],
        [int(51, 120), 100],
      ],
    },
  ];
  const day = 25 * stopCount;

  const depots = Array.from({ length: on.depots ? 2 : 1 }, (_, i) => ({
    id: `d${i + 1}`,
    ...spot(),
  }));
  const vehicles = Array.from({ length: on.fleet ? int(2, 3) : 1 }, (_, i) => {
    const ids = depots.map(({ id }) => id);
    const depot = on.freeStart && chance(0.6) ? null : chance(0.5) && on.depots ? ids : pick(ids);
    return {
      id: `truck${i + 1}`,
      depot,
      speedKmh: pick([40, 60, 60, 90]),
      ...(on.loads && { capacity: int(4, 2 * stopCount + 4) }),
      ...(on.loads && on.reloads && depot && chance(0.8) && { reloadMinutes: int(0, 10) }),
      ...(on.shifts && chance(0.7) && { shiftMinutes: int(30, day + 30) }),
    };
  });
  const stops = Array.from({ length: stopCount }, (_, i) => {
    const opensAt = on.windows && chance(0.4) ? int(0, day / 2) : 0;
    return {
      id: `s${i + 1}`,
      ...spot(),
      weight: pick([0, 1, 1, 2, 5, 0.25, 20 * random.next()]),
      ...(on.service && { serviceMinutes: int(0, 10) }),
      ...(on.loads && { demand: int(0, 6) }),
      ...(opensAt > 0 && { opensAt }),
      ...(on.windows && chance(0.5) && { dueBy: opensAt + int(5, day) }),
      ...(on.curves && chance(0.7) && { curve: pick(curves) }),
      ...(on.orders && chance(0.6) && { order: pick(['a', 'b']) }),
    };
  });
  const scenario: Scenario = {
    version: 1,
    name: `Seed ${seed}`,
    kind: 'general',
    depots,
    stops,
    vehicles,
  };
  if (on.orders) scenario.orders = ['a', 'b'].map((id) => ({ id, weight: int(0, 5) }));
  if (on.return) scenario.countReturn = true;
  if (on.matrix) {
    const ids = [...depots, ...stops].map(({ id }) => id);
    const minutes = ids.map((from) => ids.map((to) => (from === to ? 0 : int(0, 40))));
    scenario.travel = { model: 'matrix', ids, minutes };
  }

  // Commitments take stops from the end of the list, so that they never contradict each other.
  const free = [...stops];
  const usable = [...vehicles];
  if (on.locks && usable.length > 1 && free.length > 1) {
    const vehicle = usable.pop();
    const kept = free.splice(-2).reverse();
    for (const stop of kept) delete stop.dueBy;
    delete vehicle.shiftMinutes;
    delete vehicle.capacity;
    scenario.locks = [
      { vehicle: vehicle.id, depot: [vehicle.depot].flat()[0], stops: kept.map(({ id }) => id) },
    ];
  }
  const served = new Map();
  if (on.progress && free.length > 0) {
    const vehicle = pick(usable);
    const stop = free.pop();
    const depot = [vehicle.depot].flat()[0];
    if (stop.demand > vehicle.capacity) stop.demand = vehicle.capacity;
    served.set(vehicle, 1);
    scenario.progress = {
      now: int(10, 30),
      done: [{ stop: stop.id, vehicle: vehicle.id, arrival: int(0, 10) }],
      starts: depot ? [{ vehicle: vehicle.id, depot }] : [],
      withdrawn: usable.length > 1 && chance(0.3) ? [usable.pop().id] : [],
    };
  }
  if (on.pins && free.length > 2) {
    const vehicle = pick(usable);
    free[0].pin = { vehicle: vehicle.id, position: (served.get(vehicle) ?? 0) + int(1, 2) };
    free[1].pin = { vehicle: pick(usable).id };
  }
  addRules(scenario, on, random);
  return scenario;
}
