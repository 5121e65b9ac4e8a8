import type { Scenario, Stop, Vehicle } from '../../src/model/scenario';
import type { Random } from '../../src/solver/random';

/** What a rule is added to. Locked and done calls are spared whatever could make them impossible. */
interface Setting {
  scenario: Scenario;
  stops: Stop[];
  vehicles: Vehicle[];
  /** Minutes in which one vehicle would serve most of the stops. */
  day: number;
  int(least: number, most: number): number;
  pick<Item>(items: readonly Item[]): Item;
  /** Each item with these odds. */
  some<Item>(items: Item[], odds: number): Item[];
}

const RULES = {
  returns({ scenario, vehicles, pick, some }: Setting) {
    delete scenario.countReturn;
    for (const vehicle of some(vehicles, 0.7))
      if (vehicle.depot) vehicle.returns = pick([true, true, pick(scenario.depots).id]);
  },
  costs({ scenario, pick, some }: Setting) {
    scenario.lossValue = pick([0, 0.1, 1, 3]);
    for (const vehicle of some(scenario.vehicles, 0.8))
      vehicle.cost = { fixed: pick([0, 40]), perKm: pick([0, 0.5, 2]), perHour: pick([0, 30]) };
  },
  goods({ scenario, stops, vehicles, int, some }: Setting) {
    scenario.goods = [{ id: 'water', unit: 'cans', size: { kg: 2, m3: 0.5 } }];
    for (const stop of scenario.stops) delete stop.demand;
    for (const vehicle of scenario.vehicles) delete vehicle.capacity;
    for (const stop of some(stops, 0.9)) stop.demand = { water: int(0, 3), m3: int(0, 2) };
    for (const vehicle of vehicles)
      vehicle.capacity = { kg: int(4, 2 * stops.length + 6), m3: int(3, stops.length + 4) };
  },
  pickups({ scenario, stops, int, some }: Setting) {
    for (const stop of some(stops, 0.5))
      stop.pickup = scenario.goods ? { m3: int(1, 3) } : int(1, 6);
  },
  stock({ scenario, stops, int, pick, some }: Setting) {
    for (const depot of some(scenario.depots, 0.8)) {
      const stock = int(3, 2 * stops.length + 3);
      depot.stock = scenario.goods ? { water: stock / 2 } : stock + 12;
    }
    if (!scenario.progress && !scenario.locks) scenario.rationing = pick(['urgent', 'equal']);
  },
  splits({ stops, some }: Setting) {
    for (const stop of some(stops, 0.5)) if (!stop.pin) stop.splittable = true;
  },
  modes({ scenario, stops, vehicles, pick, some }: Setting) {
    const isMatrix = scenario.travel?.model === 'matrix';
    if (!isMatrix) scenario.travel = { model: 'straight', detour: 1.25 };
    const modes = isMatrix ? ['truck', '4wd'] : ['truck', '4wd', 'boat', 'helicopter'];
    for (const vehicle of some(vehicles, 0.6)) vehicle.mode = pick(modes);
    for (const stop of some(stops, 0.5)) stop.access = [...new Set([pick(modes), pick(modes)])];
  },
  needs({ stops, vehicles, some }: Setting) {
    for (const stop of some(stops, 0.3)) stop.needs = ['chilled'];
    for (const vehicle of some(vehicles, 0.6)) vehicle.has = ['chilled'];
  },
  range({ vehicles, day, int, some }: Setting) {
    for (const vehicle of some(vehicles, 0.7)) vehicle.rangeKm = int(70, 70 + day / 2);
  },
  skips({ stops, some }: Setting) {
    // A pinned place needs enough stops before it.
    if (stops.some(({ pin }) => pin)) return;
    for (const stop of some(stops, 0.2)) stop.skip = true;
  },
  hours({ scenario, vehicles, day, int, some }: Setting) {
    for (const vehicle of some(vehicles, 0.8)) {
      const from = scenario.progress ? 0 : int(0, 20);
      vehicle.hours = [from, from + int(60, Math.min(900, 60 + day))];
    }
  },
  breaks({ vehicles, int, some }: Setting) {
    for (const vehicle of some(vehicles, 0.8)) {
      const from = (vehicle.hours?.[0] ?? 0) + int(5, 25);
      const first = { minutes: int(5, 15), from, to: from + int(0, 20) };
      const second = { minutes: int(5, 15), from: first.to + 20, to: first.to + int(20, 50) };
      const end = vehicle.hours?.[1] ?? Infinity;
      vehicle.breaks = [first, ...some([second], 0.3)].filter(
        ({ to, minutes }) => to + minutes <= end,
      );
    }
  },
  days({ scenario, stops, vehicles, day, int, some }: Setting) {
    scenario.days = int(2, 3);
    for (const vehicle of vehicles) {
      if (!vehicle.breaks && vehicle.depot) vehicle.hours ??= [0, int(60, Math.min(900, 60 + day))];
    }
    for (const vehicle of some(vehicles, 0.5)) if (vehicle.hours) vehicle.overnight = 'stops';
    for (const stop of some(stops, 0.5)) stop.overnight = true;
    for (const stop of some(stops, 0.2)) {
      stop.opensAt = 1440 + int(0, 40);
      delete stop.dueBy;
    }
  },
  openingHours({ stops, day, int, some }: Setting) {
    for (const stop of some(stops, 0.5)) {
      const span = Math.min(600, day);
      const [first, second] = [int(0, span / 3), int(span / 2, span) + 31];
      stop.hours = [
        [first, first + int(5, 30)],
        [second, second + int(10, span)],
      ];
    }
  },
  cargo({ scenario, stops, int, pick, some }: Setting) {
    const { progress } = scenario;
    if (!progress) return;
    const [done] = progress.done;
    const vehicle = scenario.vehicles.find(({ id }) => id === done.vehicle)!;
    const isFree = ({ pin, skip }: Stop): boolean => !pin && !skip;
    const aboard = some(stops.filter(isFree), 0.4).slice(0, 2);
    done.share = pick([0, 0.5, 1, 1]);
    if (done.share < 1) aboard.push(scenario.stops.find(({ id }) => id === done.stop)!);
    // What is aboard must fit, and must have come out of the stock.
    delete vehicle.capacity;
    for (const depot of scenario.depots) {
      if (depot.stock === undefined) continue;
      depot.stock = scenario.goods ? { water: depot.stock.water + 6 } : depot.stock + 12;
    }
    const report = { vehicle: vehicle.id, aboard: aboard.map(({ id }) => id) };
    const [next] = some(aboard, 0.4);
    const isPinned = scenario.stops.some(({ pin }) => pin?.vehicle === vehicle.id);
    if (next && !isPinned) {
      for (const field of ['access', 'needs', 'dueBy', 'opensAt', 'hours']) delete next[field];
      Object.assign(report, { heading: next.id, arrives: progress.now + int(0, 10) });
    }
    progress.vehicles = [report];
    scenario.interchangeable = pick([true, false]);
  },
};

export const RULE_FEATURES = Object.keys(RULES) as (keyof typeof RULES)[];

export function addRules(scenario: Scenario, on: Record<string, boolean>, random: Random): void {
  const { locks = [], progress } = scenario;
  const bound = [
    ...locks.flatMap(({ vehicle, stops }) => [vehicle, ...stops]),
    ...(progress?.done.map(({ stop }) => stop) ?? []),
  ];
  const setting: Setting = {
    scenario,
    stops: scenario.stops.filter(({ id }) => !bound.includes(id)),
    vehicles: scenario.vehicles.filter(({ id }) => !bound.includes(id)),
    day: 25 * scenario.stops.length,
    int: (least, most) => Math.ceil(least) + random.below(most - Math.ceil(least) + 1),
    pick: (items) => items[random.below(items.length)],
    some: (items, odds) => items.filter(() => random.next() < odds),
  };
  for (const feature of RULE_FEATURES) if (on[feature]) RULES[feature](setting);
}
