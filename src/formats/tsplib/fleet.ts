import { t } from '../../messages';
import { MAX_VEHICLES } from '../../model/limits';
import type { Period, Vehicle } from '../../model/scenario';
import { tooManyVehicles } from '../limits';
import { numberedLines, numberKeyword, type Sections } from './sections';

export interface FleetNeeds {
  depots: string[];
  demands: number[];
  /** From the earliest opening of a depot to the latest closing. */
  depotWindow: Period | undefined;
  costOnly: boolean;
}

/** The cheapest plan often uses a few more vehicles than the loads need. */
const SPARE_SHARE = 0.1;
const SPARE_VEHICLES = 3;

export function vehiclesOf(sections: Sections, needs: FleetNeeds, warnings: string[]): Vehicle[] {
  const capacity = numberKeyword(sections, 'CAPACITY');
  const perVehicle = (name: string): Map<number, number[]> | undefined =>
    numberedLines(sections, name, 1);
  const capacities = perVehicle('CAPACITY_SECTION');
  const homes = perVehicle('VEHICLES_DEPOT_SECTION');
  const [fixedCosts, kmCosts] = needs.costOnly ? COST_SECTIONS.map(perVehicle) : [];
  const ownLines = capacities ?? homes ?? fixedCosts ?? kmCosts;

  const { depots } = needs;
  const truck: Vehicle = {
    id: 'truck',
    depot: depots.length === 1 ? depots[0] : depots,
    ...(capacity !== undefined && { capacity }),
    ...limitsOf(sections, needs),
  };
  const count =
    statedCount(sections, needs) ?? ownLines?.size ?? countNeeded(truck, needs, warnings);
  if (count > MAX_VEHICLES) throw tooManyVehicles(count);
  if (!ownLines) return [count === 1 ? truck : { ...truck, count }];
  return Array.from({ length: count }, (_, i) => {
    const [own, home, fixed, perKm] = [capacities, homes, fixedCosts, kmCosts].map(
      (lines) => lines?.get(i + 1)?.[0],
    );
    return {
      ...truck,
      id: `truck-${i + 1}`,
      ...(own !== undefined && { capacity: own }),
      ...(home !== undefined && { depot: String(home) }),
      ...((fixedCosts || kmCosts) && { cost: { ...(fixed && { fixed }), perKm: perKm ?? 1 } }),
    };
  });
}

export const COST_SECTIONS = ['VEHICLES_FIXED_COST_SECTION', 'VEHICLES_UNIT_DISTANCE_COST_SECTION'];

/** `DISTANCE` includes service times in the sets that have it, so it is a duration. */
const DURATION_LIMITS = ['DISTANCE', 'VEHICLES_MAX_DURATION'];

/** Limits on a whole tour mean nothing without the way home, and a duration nothing with windows. */
export function ignoredLimits({ keywords }: Sections, needs: FleetNeeds): string[] {
  const ignored = !needs.costOnly
    ? [...DURATION_LIMITS, 'VEHICLES_MAX_DISTANCE']
    : needs.depotWindow
      ? DURATION_LIMITS
      : [];
  return ignored.filter((name) => keywords.has(name));
}

function limitsOf(sections: Sections, { depotWindow, costOnly }: FleetNeeds): Partial<Vehicle> {
  if (!costOnly) return depotWindow?.[1] ? { shiftMinutes: depotWindow[1] } : {};
  const rangeKm = numberKeyword(sections, 'VEHICLES_MAX_DISTANCE');
  const duration = DURATION_LIMITS.map((name) => numberKeyword(sections, name)).find(Boolean);
  const hours: Period | undefined = depotWindow ?? (duration ? [0, duration] : undefined);
  return { ...(hours && { hours }), ...(rangeKm && { rangeKm }) };
}

/**
 * Older sets give the size of the fleet only in the comment, or in a name such as `A-n32-k5`. In
 * ordinary routing that number is the least that carries the loads, and no limit.
 */
function statedCount(sections: Sections, { costOnly }: FleetNeeds): number | undefined {
  const { keywords } = sections;
  const hint =
    /trucks\s*:\s*(\d+)/i.exec(keywords.get('COMMENT') ?? '') ??
    /-k(\d+)/.exec(keywords.get('NAME') ?? '');
  return (
    numberKeyword(sections, 'VEHICLES') ??
    numberKeyword(sections, 'SALESMEN') ??
    (hint && !costOnly ? Number(hint[1]) : undefined)
  );
}

function countNeeded(truck: Vehicle, needs: FleetNeeds, warnings: string[]): number {
  const { demands, costOnly } = needs;
  const oneEach = Math.max(1, Math.min(demands.length, MAX_VEHICLES));
  if (costOnly && (truck.hours || truck.rangeKm)) return oneEach;
  if (typeof truck.capacity !== 'number') return 1;
  const count = vehiclesToCarry(demands, truck.capacity);
  if (costOnly)
    return Math.max(
      count,
      Math.min(oneEach, Math.ceil(count * (1 + SPARE_SHARE)) + SPARE_VEHICLES),
    );
  warnings.push(
    t(
      'VEHICLES is missing, so the fleet is {count, plural, one {# truck} other {# trucks}}: enough to carry every load.',
      { count },
    ),
  );
  return count;
}

/** First-fit decreasing, so that a way to load them all is known to exist. */
function vehiclesToCarry(demands: number[], capacity: number): number {
  const loads = [0];
  for (const demand of demands.filter((load) => load <= capacity).sort((a, b) => b - a)) {
    const fits = loads.findIndex((load) => load + demand <= capacity);
    if (fits >= 0) loads[fits] += demand;
    else loads.push(demand);
  }
  return loads.length;
}
