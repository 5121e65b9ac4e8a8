import { allocate, Floats } from '../memory';
import { spend } from '../work';
import { setOut } from './drive';
import { Edit, here } from './edit';
import { vehicleCount } from './instance';
import { copySteps, END, locate, mostSteps, Route, routes } from './route';
import { clearStock, isOverdrawn, keepStock, priceOfStock, stockCount, undoStock } from './stock';

// The plan as a whole. The host reads and writes it as a list: for each route its depot and the
// number of its steps, and then each step and its share.

export let presentList = changetype<Floats>(0);
export let bestList = changetype<Floats>(0);
/** The total of the best plan without excess since `resume`; Infinity if there was none. */
export let bestTotal: f64 = Infinity;

export function definePlan(): void {
  presentList = changetype<Floats>(allocate(vehicleCount * mostSteps * 16));
  bestList = changetype<Floats>(allocate(vehicleCount * mostSteps * 16));
}

/** Takes up the plan that the host wrote. */
export function resume(): void {
  clearStock();
  for (let v = 0, at = 0; v < vehicleCount; v++) {
    const route = routes[v];
    empty(route, <i32>presentList[at++]);
    here.replace(route, 0, 1);
    for (let left = <i32>presentList[at++]; left > 0; left--, at += 2)
      here.add(<i32>presentList[at], presentList[at + 1]);
    here.drive();
    here.drawStock();
    here.make();
  }
  bestTotal = Infinity;
  keep();
}

function empty(route: Route, depot: i32): void {
  route.depot = depot;
  route.last = 1;
  setOut(route, route.steps[0]);
  setOut(route, route.steps[1]);
  route.steps[1].what = END;
}

/** Drives every route again, as is needed once the prices of excess have changed. */
export function reprice(): void {
  for (let v = 0; v < vehicleCount; v++) {
    const route = routes[v];
    here
      .replace(route, 0, route.last)
      .addAll(route, 0, route.last - 1)
      .drive();
    here.make();
  }
}

export function writePresent(): void {
  write(presentList);
}

function write(list: Floats): void {
  for (let v = 0, at = 0; v < vehicleCount; v++) {
    const route = routes[v];
    list[at++] = route.depot;
    list[at++] = route.last - 1;
    for (let i = 1; i < route.last; i++) {
      list[at++] = route.steps[i].what;
      list[at++] = route.steps[i].share;
    }
    spend(route.last >> 2);
  }
}

/** With the price of its excess. */
export function presentTotal(): f64 {
  let total = priceOfStock();
  for (let v = 0; v < vehicleCount; v++) total += priceOf(routes[v]);
  return total;
}

// @inline
function priceOf(route: Route): f64 {
  return route.steps[route.last].price + (route.calls > 0 ? route.vehicle.fixedCost : 0);
}

function hasExcess(): bool {
  for (let v = 0; v < vehicleCount; v++)
    if (routes[v].steps[routes[v].last].faults > 0) return true;
  for (let i = 0; i < stockCount; i++) if (isOverdrawn(i)) return true;
  return false;
}

/** Lets `undo` put the route back as it is now. */
function save(route: Route): void {
  if (route.savedLast > 0) return;
  route.savedLast = route.last;
  copySteps(route.saved[0], route.steps[0], route.last + 1);
  spend(route.last >> 1);
}

/** Makes an edit that has been driven, so that it can be undone. */
export function makeForNow(edit: Edit): void {
  save(edit.route);
  edit.drawStock();
  edit.make();
}

/** Ends a change that is accepted. */
export function keep(): void {
  keepStock();
  for (let v = 0; v < vehicleCount; v++) routes[v].savedLast = 0;
  if (hasExcess()) return;
  const total = presentTotal();
  if (!(total < bestTotal)) return;
  bestTotal = total;
  write(bestList);
}

export function undo(): void {
  undoStock();
  for (let v = 0; v < vehicleCount; v++) {
    const route = routes[v];
    if (route.savedLast === 0) continue;
    const steps = route.steps;
    route.steps = route.saved;
    route.saved = steps;
    route.last = route.savedLast;
    route.savedLast = 0;
    locate(route, 1);
  }
}
