import { doneShares } from '../../model/remainder';
import type { Scenario, Stop } from '../../model/scenario';
import { isWhole } from '../deliveries';
import { withExtraOrders } from './extra-orders';

/** Settles what the day has overtaken since the vehicles were loaded for an earlier scenario. */
export function readyToReplan(scenario: Scenario, loadedFor: Scenario): Scenario {
  return withExtraOrders(withoutPassedPins(scenario), loadedFor);
}

/** A pin to a place in the route that another call has since taken keeps only its vehicle. */
function withoutPassedPins(scenario: Scenario): Scenario {
  const { done = [], vehicles = [] } = scenario.progress ?? {};
  const served = doneShares(scenario);
  const depots = new Set(scenario.depots.map(({ id }) => id));
  const isPassed = ({ id, pin }: Stop): boolean => {
    if (!pin?.position || isWhole(served.get(id) ?? 0)) return false;
    const made = done.filter(
      ({ vehicle, stop }) => vehicle === pin.vehicle && !depots.has(stop),
    ).length;
    const { heading = id } = vehicles.find(({ vehicle }) => vehicle === pin.vehicle) ?? {};
    return pin.position <= made + Number(heading !== id && !depots.has(heading));
  };
  if (!scenario.stops.some(isPassed)) return scenario;
  return {
    ...scenario,
    stops: scenario.stops.map((stop) =>
      isPassed(stop) ? { ...stop, pin: { vehicle: stop.pin!.vehicle } } : stop,
    ),
  };
}
