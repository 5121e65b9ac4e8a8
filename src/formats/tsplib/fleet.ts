import { InputError } from '../../model/errors';
import { MAX_VEHICLES } from '../../model/limits';
import type { Vehicle } from '../../model/scenario';
import { counted } from '../wording';
import { numberedLines, numberKeyword, type Sections } from './sections';

interface FleetNeeds {
  depots: string[];
  demands: number[];
  shiftMinutes: number | undefined;
}

export function vehiclesOf(sections: Sections, needs: FleetNeeds, warnings: string[]): Vehicle[] {
  const capacity = numberKeyword(sections, 'CAPACITY');
  const capacities = numberedLines(sections, 'CAPACITY_SECTION', 1);
  const homes = numberedLines(sections, 'VEHICLES_DEPOT_SECTION', 1);
  let count = statedCount(sections) ?? capacities?.size ?? homes?.size;
  if (count === undefined && capacity !== undefined) {
    count = vehiclesToCarry(needs.demands, capacity);
    warnings.push(
      `VEHICLES is missing, so the fleet is ${counted(count, 'truck')}: enough to carry every load.`,
    );
  }
  count ??= 1;
  if (count > MAX_VEHICLES) {
    throw new InputError(`There are ${count} vehicles, and the limit is ${MAX_VEHICLES}.`);
  }

  const { depots, shiftMinutes } = needs;
  const truck: Vehicle = {
    id: 'truck',
    depot: depots.length === 1 ? depots[0] : depots,
    ...(capacity !== undefined && { capacity }),
    ...(shiftMinutes && { shiftMinutes }),
  };
  if (!capacities && !homes) return [count === 1 ? truck : { ...truck, count }];
  return Array.from({ length: count }, (_, i) => {
    const [own, home] = [capacities?.get(i + 1), homes?.get(i + 1)];
    return {
      ...truck,
      id: `truck-${i + 1}`,
      ...(own && { capacity: own[0] }),
      ...(home && { depot: String(home[0]) }),
    };
  });
}

/** Older sets give the size of the fleet only in the comment, or in a name such as `A-n32-k5`. */
function statedCount(sections: Sections): number | undefined {
  const { keywords } = sections;
  const hint =
    /trucks\s*:\s*(\d+)/i.exec(keywords.get('COMMENT') ?? '') ??
    /-k(\d+)/.exec(keywords.get('NAME') ?? '');
  return (
    numberKeyword(sections, 'VEHICLES') ??
    numberKeyword(sections, 'SALESMEN') ??
    (hint ? Number(hint[1]) : undefined)
  );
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
