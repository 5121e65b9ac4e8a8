import { costOf, type TravelTable } from '../../../model/travel-table';
import { isTimed, isTimePriced, routesOf, type PlainFleet, type RouteList } from './fleet';
import { betweenPlaces, writeTables } from './tables';
import { newFleetWasm, type FleetWasm, type StopColumn } from './wasm';

/** A plan that keeps every rule, with its rank as the kernel reckons it. */
export interface Candidate {
  routes: RouteList;
  weightLeftOut: number;
  stopsLeftOut: number;
  total: number;
  km: number;
}

/** The kernel's own units of work in one of the budget's. */
const KERNEL_WORK = 30;
/** On the way to a better plan, a route may hold this many times what fits. */
const MOST_OVERLOAD = 1.5;

/** A WebAssembly instance that holds one fleet, and one plan for it at a time. */
export class FleetKernel {
  readonly wasm: FleetWasm;
  private listedCount = 0;

  constructor(
    private readonly fleet: PlainFleet,
    travel: TravelTable,
  ) {
    const { stops, terminals, types, vehicles, columns } = fleet;
    const wasm = (this.wasm = newFleetWasm(betweenPlaces(fleet, travel, costOf(travel))));
    const places = stops.length + terminals.length;
    wasm.defineStops(stops.length, places, longestRouteOf(fleet), isTimed(fleet));
    writeTables(wasm, fleet, travel);
    for (const [name, values] of Object.entries(columns))
      this.column(name as StopColumn).set(values);
    wasm.defineTypes(types.length);
    for (const [i, type] of types.entries()) {
      const { start, end, pace, kmPerLength, capacity, leavesAt, servesBy, endsBy } = type;
      wasm.placeType(i, stops.length + start, stops.length + end, type.firstChoice, type.choices);
      wasm.limitType(i, pace, kmPerLength, capacity, leavesAt, servesBy, endsBy);
    }
    wasm.defineVehicles(vehicles.length);
    wasm.allocateSums();
  }

  get work(): number {
    return Number(this.wasm.work.value) / KERNEL_WORK;
  }

  /** May be overloaded. */
  get present(): RouteList {
    this.wasm.writePresent();
    return this.readList('presentList');
  }

  get isOverloaded(): boolean {
    return this.wasm.overloadedCount.value > 0;
  }

  /** The best since the last start; null if every plan since was overloaded. */
  get best(): Candidate | null {
    const { memory, bestRank } = this.wasm;
    const [weightLeftOut, stopsLeftOut, total, km] = new Float64Array(
      memory.buffer,
      bestRank.value,
      4,
    );
    if (total === Infinity) return null;
    return { routes: this.readList('bestList'), weightLeftOut, stopsLeftOut, total, km };
  }

  /** For how many steps of packing each stop has been left out. */
  get absences(): Float64Array {
    return this.column('absences');
  }

  /** Takes up a plan, or some routes of one that serves every stop. With `km` as the measure, `total` is not the plan's. */
  start(routes: RouteList, seed: number, measure: 'total' | 'km'): void {
    const { wasm, fleet } = this;
    if (measure === 'total') this.priceTotal();
    else this.priceKm();
    wasm.seed(seed);
    this.listedCount = routesOf(routes).length;
    new Int32Array(wasm.memory.buffer, wasm.presentList.value, routes.length).set(routes);
    wasm.resume(this.listedCount, this.listedCount < fleet.vehicles.length);
  }

  /** Until the next start, annealing works only around these stops, each named once. */
  narrowTo(stops: number[]): void {
    const { wasm } = this;
    new Int32Array(wasm.memory.buffer, wasm.seeds.value, stops.length).set(stops);
    wasm.narrowSeeds(stops.length);
  }

  /** Drops the stops that break a rule, and adds every stop that fits. */
  repair(order: 'random' | 'by priority'): void {
    this.wasm.repair(order === 'random');
  }

  /** The same, but routes may be overloaded at a price, if every stop is then served. */
  complete(strictness: number): void {
    this.wasm.complete(strictness);
  }

  pack(effort: number): void {
    this.wasm.pack(effort * KERNEL_WORK);
  }

  squeeze(effort: number): void {
    this.wasm.squeeze(effort * KERNEL_WORK);
  }

  /** Returns the adapted strictness. */
  anneal(effort: number, heat: number, strictness: number): number {
    return this.wasm.anneal(effort * KERNEL_WORK, heat, strictness);
  }

  private priceTotal(): void {
    const { types, columns } = this.fleet;
    this.column('weight').set(columns.weight);
    for (const [i, { fixed, perKm, perMinute, returnWeight, leavesAt }] of types.entries())
      this.wasm.priceType(i, fixed - perMinute * leavesAt, perKm, perMinute + returnWeight);
    this.wasm.priceTime(isTimePriced(this.fleet), columns.expiresAt.some(Number.isFinite));
  }

  private priceKm(): void {
    this.column('weight').fill(0);
    for (const i of this.fleet.types.keys()) this.wasm.priceType(i, 0, 1, 0);
    this.wasm.priceTime(false, false);
  }

  private column(name: StopColumn | 'absences'): Float64Array {
    return new Float64Array(
      this.wasm.memory.buffer,
      this.wasm[name].value,
      this.fleet.stops.length,
    );
  }

  private readList(name: 'presentList' | 'bestList'): RouteList {
    const list = new Int32Array(this.wasm.memory.buffer, this.wasm[name].value);
    let end = 0;
    for (let left = this.listedCount; left > 0; left--) end += 2 + list[end + 1];
    return list.slice(0, end);
  }
}

/** How many of the smallest stops the largest vehicle holds. */
function longestRouteOf({ columns, types }: PlainFleet): number {
  let room = MOST_OVERLOAD * Math.max(...types.map(({ capacity }) => capacity));
  const fitting = [...columns.demand].sort((a, b) => a - b).filter((size) => (room -= size) >= 0);
  return Math.min(columns.demand.length, fitting.length + 2);
}
