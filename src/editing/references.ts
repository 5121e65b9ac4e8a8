import { idsOf, keepCalls } from '../model/step';
import { depotsOf, fleetOf } from '../model/fleet';
import type { UnderWay } from '../model/progress';
import type { Scenario } from '../model/scenario';
import { setField, snapshot } from './drafts';

// Places are mentioned by vehicles, locks, progress, links and a matrix's ids.

export function renameReferences(scenario: Scenario, from: string, to: string): void {
  const renamed = (id: string): string => (id === from ? to : id);
  const { vehicles, locks = [], progress, travel } = scenario;
  for (const vehicle of vehicles) {
    const { depot } = vehicle;
    if (depot !== null) vehicle.depot = Array.isArray(depot) ? depot.map(renamed) : renamed(depot);
    if (vehicle.returns === from) vehicle.returns = to;
  }
  for (const lock of locks) {
    lock.stops = lock.stops.map((step) => {
      if (typeof step === 'string') return renamed(step);
      return 'id' in step ? { ...step, id: renamed(step.id) } : step;
    });
    if (lock.depot) lock.depot = renamed(lock.depot);
  }
  for (const call of progress?.done ?? []) call.stop = renamed(call.stop);
  for (const { leg } of withLegs(scenario)) if (leg?.from === from) leg.from = to;
  for (const start of progress?.starts ?? []) start.depot = renamed(start.depot);
  for (const pause of progress?.pauses ?? []) if (pause.at === from) pause.at = to;
  for (const underWay of progress?.vehicles ?? []) {
    const { heading, aboard, shares } = underWay;
    if (heading === from) underWay.heading = to;
    if (aboard) underWay.aboard = aboard.map(renamed);
    if (shares)
      underWay.shares = Object.fromEntries(
        Object.entries(shares).map(([id, share]) => [renamed(id), share]),
      );
  }
  if (travel?.model === 'matrix') travel.ids = travel.ids.map(renamed);
  if (travel?.model === 'links') {
    travel.links = snapshot(travel.links).map((link) => ({
      ...link,
      from: renamed(link.from),
      to: renamed(link.to),
    }));
  }
}

/** Removes every mention of places that have just been deleted. */
export function forgetPlaces(scenario: Scenario, gone: ReadonlySet<string>): void {
  const kept = (id: string): boolean => !gone.has(id);
  const { locks = [], progress, travel } = scenario;
  for (const lock of locks) lock.stops = keepCalls(lock.stops, kept);
  if (progress) progress.done = progress.done.filter(({ stop }) => kept(stop));
  for (const underWay of progress?.vehicles ?? []) {
    const { heading, aboard, shares = {} } = underWay;
    if (heading !== undefined && !kept(heading)) turnAside(underWay);
    if (aboard) underWay.aboard = aboard.filter(kept);
    for (const id of Object.keys(shares)) if (!kept(id)) delete shares[id];
  }
  for (const each of withLegs(scenario)) if (each.leg && !kept(each.leg.from)) delete each.leg;
  for (const pause of progress?.pauses ?? []) if (pause.at && !kept(pause.at)) delete pause.at;
  for (const vehicle of scenario.vehicles) {
    if (typeof vehicle.returns !== 'string' || kept(vehicle.returns)) continue;
    setField(vehicle, 'returns', vehicle.depot !== null || undefined);
  }
  if (travel?.model === 'links') {
    travel.links = travel.links.filter(({ from, to }) => kept(from) && kept(to));
  }
  if (travel?.model === 'matrix') {
    const { ids, minutes, km } = snapshot(travel);
    const without = <Entry>(line: Entry[]): Entry[] => line.filter((_, i) => kept(ids[i]));
    travel.ids = without(ids);
    travel.minutes = without(minutes).map(without);
    if (km) travel.km = without(km).map(without);
  }
  closeUpPins(scenario);
}

/** All that may record a leg as it was driven. */
function withLegs({ progress }: Scenario): Pick<UnderWay, 'leg'>[] {
  return [...(progress?.done ?? []), ...(progress?.vehicles ?? [])];
}

function turnAside(underWay: UnderWay): void {
  delete underWay.heading;
  delete underWay.arrives;
  delete underWay.share;
}

/** Drops starts and reloads at depots that their vehicle no longer uses. */
export function releaseDepots(scenario: Scenario): void {
  const before = snapshot(scenario);
  const depots = new Set(before.depots.map(({ id }) => id));
  const homes = new Map(fleetOf(before).map((vehicle) => [vehicle.id, depotsOf(vehicle)]));
  const uses = (vehicle: string, id: string): boolean =>
    depots.has(id) && Boolean(homes.get(vehicle)?.includes(id));
  const mayCall = (vehicle: string, id: string): boolean => !depots.has(id) || uses(vehicle, id);

  const { locks = [], progress } = scenario;
  for (const lock of locks) {
    if (lock.depot && !uses(lock.vehicle, lock.depot)) delete lock.depot;
    lock.stops = keepCalls(lock.stops, (id) => mayCall(lock.vehicle, id));
  }
  if (!progress) return;
  progress.done = progress.done.filter(({ vehicle, stop }) => mayCall(vehicle, stop));
  if (progress.starts) {
    progress.starts = progress.starts.filter(({ vehicle, depot }) => uses(vehicle, depot));
  }
}

/**
 * Keeps pinned positions possible after routes have lost stops. A stop on a locked route takes the
 * place that it now has there; any other moves up only if its route can no longer be that long.
 */
export function closeUpPins(scenario: Scenario): void {
  const { stops, locks = [], progress } = snapshot(scenario);
  const isStop = new Set(stops.map(({ id }) => id));
  const done = progress?.done ?? [];
  const settled = new Set([...done.map(({ stop }) => stop), ...locks.flatMap(idsOf)]);
  const placed = [...stops.entries()]
    .filter(([, { pin }]) => pin?.position !== undefined)
    .sort(([, a], [, b]) => b.pin!.position! - a.pin!.position!);

  for (const vehicle of new Set(placed.map(([, { pin }]) => pin!.vehicle))) {
    const served = done.filter((call) => call.vehicle === vehicle).map(({ stop }) => stop);
    const locked = idsOf(locks.find((lock) => lock.vehicle === vehicle) ?? { stops: [] });
    const route = [...new Set([...served, ...locked])].filter((id) => isStop.has(id));
    const open = stops.filter(
      ({ id, pin }) => !settled.has(id) && (pin?.vehicle ?? vehicle) === vehicle,
    );
    let last = route.length + open.length;
    for (const [row, { id, pin }] of placed) {
      if (pin!.vehicle !== vehicle) continue;
      let position = route.indexOf(id) + 1;
      if (!settled.has(id)) {
        position = Math.min(pin!.position!, last);
        last = position - 1;
      }
      if (position > 0) scenario.stops[row].pin!.position = position;
    }
  }
}
