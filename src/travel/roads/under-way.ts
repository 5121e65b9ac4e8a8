import { message, type Message } from '../../messages';
import { depotsOf } from '../../model/fleet';
import { labelOf, placesOf } from '../../model/places';
import { doneCallsOf, underWayOf } from '../../model/remainder';
import type { Scenario, Vehicle } from '../../model/scenario';
import type { RoadTable } from './known-travel';

/** A vehicle that is expected this little too soon is only quick. */
const SLACK_MINUTES = 2;

/**
 * A vehicle that is on its way is taken to arrive when it is expected, whatever has been closed
 * since it left. Only its driver knows whether the closure is still ahead, so the planner is told.
 */
export function underWayWarnings(
  scenario: Scenario,
  party: Vehicle[],
  { size, minutes }: RoadTable,
): Message[] {
  const { progress, stops } = scenario;
  const places = placesOf(scenario);
  return party.flatMap((vehicle) => {
    const { heading, arrives = progress?.now ?? 0 } = underWayOf(scenario, vehicle.id) ?? {};
    if (!heading || progress?.withdrawn?.includes(vehicle.id)) return [];
    const last = doneCallsOf(scenario, vehicle.id).at(-1);
    const start = progress?.starts?.find((one) => one.vehicle === vehicle.id)?.depot;
    const [from, to] = [last?.stop ?? start ?? depotsOf(vehicle)[0], heading].map((id) =>
      places.findIndex((place) => place.id === id),
    );
    if (from < 0 || to < 0) return [];
    const left = last
      ? (last.departure ?? last.arrival + (stops[from]?.serviceMinutes ?? 0))
      : (vehicle.hours?.[0] ?? 0);
    const needed = minutes[from * size + to];
    if (left + needed <= arrives + SLACK_MINUTES) return [];
    const names = { vehicle: vehicle.id, from: labelOf(places[from]), to: labelOf(places[to]) };
    return needed === Infinity
      ? message(
          'roads.under-way-cut',
          '{vehicle} is on its way from {from} to {to}, and that way is now cut. The plan still has it arrive: ask the driver whether it can.',
          names,
        )
      : message(
          'roads.under-way-late',
          '{vehicle} is on its way from {from} to {to}, which takes {minutes, number} min with the closures. The plan has it arrive sooner: ask the driver, and report any delay.',
          { ...names, minutes: Math.round(needed) },
        );
  });
}
