import { below, uniform } from '../random';
import { drawAllowance, settleByCost } from './acceptance';
import { first, proposeVehicleSwap, randomNeighbour, second } from './exchanges';
import { typeCount, types } from './instance';
import {
  edit,
  idle,
  idleCount,
  listIdle,
  NO_VEHICLE,
  randomStop,
  routes,
  vehicleCount,
  vehicleOf,
} from './plan';
import { copyPlaces, drive } from './route';
import { clearRemoved, removeOverloads, removeSpan, removeStrings } from './ruin';
import { adopt, positionOf, price, roughCost } from './segments';
import { recreateAll } from './steps';

// Steps that change which vehicles are used, and where. Inserting one stop at a time never does.

/** The shares of such steps where there is more than one type of vehicle, and where there is one. */
const SHARE_IF_MIXED = 0.1;
const SHARE_IF_ALIKE = 0.012;
/** Of those steps. The rest change a vehicle. */
const OPEN_SHARE = 0.1;
const CLOSE_SHARE = 0.2;
const REDEPLOY_SHARE = 0.2;
/** A longer route is never emptied in one step. */
const LONGEST_CLOSED = 30;

// @inline
export function changesFleet(): bool {
  return uniform() < (typeCount > 1 ? SHARE_IF_MIXED : SHARE_IF_ALIKE);
}

export function changeFleet(seed: i32): void {
  const draw = uniform();
  clearRemoved();
  if (draw < OPEN_SHARE) openRoute(seed);
  else if (draw < OPEN_SHARE + CLOSE_SHARE) closeRoute(seed);
  else if (draw < OPEN_SHARE + CLOSE_SHARE + REDEPLOY_SHARE) redeploy(seed);
  else if (!changeVehicle(vehicleOf[seed])) return;
  else if (below(4) === 0) settleByCost(drawAllowance(), false);
  else rebuildAround(seed);
}

/** Gives an idle vehicle one stop, or a whole segment of a route. */
function openRoute(seed: i32): void {
  if (idleCount === 0) return;
  moveIdleVehicle();
  if (below(2)) {
    removeStrings(seed);
    return recreateAll(drawAllowance(), true);
  }
  const route = routes[vehicleOf[seed]];
  const low = 1 + below(positionOf[seed]);
  const high = below(2) ? route.size : positionOf[seed];
  adopt(first.begin(idle[below(idleCount)]).add(route, low, high));
  adopt(
    second
      .begin(route.vehicle)
      .add(route, 1, low - 1)
      .add(route, high + 1, route.size),
  );
  rebuildAround(seed);
}

/** Empties a route, perhaps after giving a neighbour another vehicle. */
function closeRoute(seed: i32): void {
  if (routes[vehicleOf[seed]].size > LONGEST_CLOSED) return;
  const neighbour = vehicleOf[randomNeighbour(seed)];
  if (neighbour !== NO_VEHICLE && below(2)) changeVehicle(neighbour);
  removeSpan(vehicleOf[seed], 1, routes[vehicleOf[seed]].size, 0, 0);
  rebuildAround(seed);
}

/** Frees a vehicle by spreading its stops over other routes, and gives it the tail of a route elsewhere. */
function redeploy(seed: i32): void {
  const vehicle = vehicleOf[seed];
  const cut = randomStop();
  const other = routes[vehicleOf[cut]];
  if (other.vehicle === vehicle || routes[vehicle].size > LONGEST_CLOSED) return;
  first.begin(vehicle).add(other, positionOf[cut], other.size);
  second.begin(other.vehicle).add(other, 1, positionOf[cut] - 1);
  if (price(first) + price(second) >= roughCost(other)) return;
  removeSpan(vehicle, 1, routes[vehicle].size, 0, 0);
  adopt(first);
  adopt(second);
  rebuildAround(below(2) ? seed : cut);
}

function rebuildAround(seed: i32): void {
  removeStrings(seed);
  removeOverloads();
  recreateAll(drawAllowance(), false);
}

/** Sends an idle vehicle to any of its depots, which costs nothing. Only between steps. */
export function moveIdleVehicle(): void {
  if (idleCount === 0) return;
  const route = routes[idle[below(idleCount)]];
  if (route.type.choices === 1) return;
  route.type = types[route.type.firstChoice + below(route.type.choices)];
  drive(route);
  listIdle();
}

/** Gives a vehicle's stops another depot, or a vehicle of another type. Says whether it could. */
export function changeVehicle(vehicle: i32): bool {
  const present = routes[vehicle];
  const type = present.type;
  if (type.choices > 1 && below(2)) {
    const route = edit(vehicle);
    copyPlaces(route.places, 1, present.places, 1, present.size);
    route.type = types[type.firstChoice + below(type.choices)];
    drive(route);
    return true;
  }
  const other = routes[idleCount > 0 && below(2) ? idle[below(idleCount)] : below(vehicleCount)];
  if (other.type === type) return false;
  proposeVehicleSwap(present, other);
  adopt(first);
  adopt(second);
  return true;
}
