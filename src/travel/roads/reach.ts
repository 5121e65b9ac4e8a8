import { InputError } from '../../model/errors';
import { depotsOf, fleetOf } from '../../model/fleet';
import { labelOf, placesOf } from '../../model/places';
import type { Scenario } from '../../model/scenario';
import { amountText, someOf } from '../../model/text';
import type { RoadTable } from './known-travel';

/** Farther from the road than this is worth a warning. */
export const FAR_METRES = 500;
const NAMED_PLACES = 5;

/** By place; null where no usable road is within the limit. */
type Snaps = ({ metres: number } | null)[];

/** The places of the depots that some vehicle may start from. */
export function startsOf(scenario: Scenario): number[] {
  const used = new Set(fleetOf(scenario).flatMap(depotsOf));
  return scenario.depots.flatMap(({ id }, i) => (used.has(id) ? [scenario.stops.length + i] : []));
}

export function assertStartOnRoad(scenario: Scenario, snaps: Snaps, snapKm: number): void {
  const starts = startsOf(scenario);
  const hasFreeStart = fleetOf(scenario).some(({ depot }) => depot === null);
  if (hasFreeStart || starts.length === 0 || starts.some((place) => snaps[place])) return;
  const row = starts[0] - scenario.stops.length;
  const message = `The depot "${labelOf(scenario.depots[row])}" has no usable road within ${amountText(snapKm)} km. Check its position and that the roads cover it, or allow a longer way off the road.`;
  throw new InputError([{ message, path: ['depots', row] }]);
}

/** Why stops cannot be reached, and what else the planner should know of the way to them. */
export function explainReach(
  scenario: Scenario,
  { size, minutes }: RoadTable,
  snaps: Snaps,
  snapKm: number,
): { cutOff: Map<number, string>; warnings: string[] } {
  const starts = startsOf(scenario);
  const noRoad = `no usable road within ${amountText(snapKm)} km`;
  const cutOff = new Map<number, string>();
  const warnings: string[] = [];
  const far: { label: string; metres: number }[] = [];

  for (const [index, place] of placesOf(scenario).entries()) {
    const snap = snaps[index];
    const label = labelOf(place);
    if (snap && snap.metres > FAR_METRES) far.push({ label, metres: snap.metres });
    if (index >= scenario.stops.length) {
      if (!snap) warnings.push(`The depot "${label}" has ${noRoad}, so no route starts there.`);
    } else if (!snap) cutOff.set(index, `It has ${noRoad}.`);
    else if (
      starts.length > 0 &&
      starts.every((from) => minutes[from * size + index] === Infinity)
    ) {
      cutOff.set(index, 'No usable road leads to it from a depot.');
    }
  }
  if (far.length > 0) {
    const named = far
      .sort((a, b) => b.metres - a.metres)
      .map(({ label, metres }) => `${label} (${(metres / 1000).toFixed(1)} km)`);
    warnings.push(`Far from a road, with the last stretch off it: ${someOf(named, NAMED_PLACES)}.`);
  }
  return { cutOff, warnings };
}
