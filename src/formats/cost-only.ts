import { fleetOf } from '../model/fleet';
import type { Scenario } from '../model/scenario';

const ONE_A_KM = { perKm: 1 };

/** Turns a scenario into ordinary routing: waiting is free, and every vehicle drives home. */
export function countCostOnly(scenario: Scenario): void {
  scenario.lossValue = 0;
  if (scenario.vehicles.length === 0 && scenario.depots.length > 0) {
    const [{ id }] = fleetOf(scenario);
    const depots = scenario.depots.map((depot) => depot.id);
    scenario.vehicles = [{ id, depot: depots.length === 1 ? depots[0] : depots }];
  }
  const hasCosts = scenario.vehicles.some(({ cost }) => cost !== undefined);
  for (const vehicle of scenario.vehicles) {
    if (vehicle.depot !== null) vehicle.returns ||= true;
    if (!hasCosts) vehicle.cost = { ...ONE_A_KM };
  }
  // A table without km would make every plan free, so its times stand for them.
  const { travel } = scenario;
  if (travel?.model === 'matrix') travel.km ??= travel.minutes;
  if (travel?.model === 'links' && travel.links.every(({ km }) => km === undefined))
    for (const link of travel.links) link.km = link.minutes;
}
