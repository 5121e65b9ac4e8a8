import { addAmounts, amountOf, entriesOf, type Amount } from '../../model/amounts';
import { doneCallsOf, underWayOf } from '../../model/remainder';
import type { Scenario } from '../../model/scenario';
import { lessAmount } from '../day/cargo';
import { isCounted } from './round';

/** A vehicle's cargo as its driver would count it. Undefined where that is not on record. */
export function countedCargoOf(scenario: Scenario, vehicle: string): Amount | undefined {
  const { cargo, loaded } = underWayOf(scenario, vehicle) ?? {};
  if (cargo === undefined) return undefined;
  const done = doneCallsOf(scenario, vehicle);
  const isDepot = (id: string): boolean => scenario.depots.some((depot) => depot.id === id);
  const trip = done.slice(done.findLastIndex(({ stop }) => isDepot(stop)) + 1);
  const given = addAmounts(trip.map(({ handOver, delivered }) => handOver ?? delivered));
  // A half goes to the call that took it, and so not to the cargo.
  const halfDown = (quantity: number): number => Math.abs(Math.round(-quantity));
  return amountOf(
    entriesOf(loaded === undefined ? cargo : lessAmount(loaded, given)).map(([good, quantity]) => [
      good,
      isCounted(scenario, good) ? halfDown(quantity) : quantity,
    ]),
  );
}
