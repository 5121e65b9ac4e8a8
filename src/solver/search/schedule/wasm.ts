import { SCHEDULE_KERNEL_BASE64 } from '../../kernel-bytes';
import { compile } from '../../wasm';

/** As in kernel/schedule/. */
export const PAUSES = { reload: -1, nightAtDepot: -2, nightOut: -3 };
export const OWN_DEPOT = -2;
export const MOST_MEASURES = 2;
export const BATCH_WORK = 150;

type Address = number;

/** What kernel/schedule/index.ts exports. */
export interface ScheduleWasm extends Record<
  'work' | 'presentList' | 'bestList' | 'bestTotal',
  WebAssembly.Global
> {
  memory: WebAssembly.Memory;
  allocate(bytes: number): Address;
  defineInstance(
    stops: number,
    places: number,
    vehicles: number,
    days: number,
    neighbours: number,
    callMinutes: number,
  ): void;
  loadStop(stop: number, loads: Address, demand: Address, isSplittable: boolean): void;
  priceStop(stop: number, rate: number, decay: number, corners: Address): void;
  timeStop(stop: number, service: number, windows: Address, firstWindow: Address): void;
  placeStop(stop: number, near: Address, mayHost: boolean): void;
  moveVehicle(
    vehicle: number,
    travel: Address,
    pace: number,
    lengths: Address,
    kmPerLength: number,
    range: number,
  ): void;
  loadVehicle(vehicle: number, capacity: Address, reloadMinutes: number, mayServe: Address): void;
  timeVehicle(
    vehicle: number,
    morning: number,
    evening: number,
    shift: number,
    breaks: Address,
    breakCount: number,
  ): void;
  placeVehicle(vehicle: number, end: number, returns: boolean, sleepsAtStops: boolean): void;
  priceVehicle(
    vehicle: number,
    fixed: number,
    perKm: number,
    perMinute: number,
    back: number,
  ): void;
  defineStock(goods: number, stock: Address, prices: Address): void;
  defineRoutes(steps: number, prices: Address): void;
  defineEdits(): void;
  definePlan(): void;
  defineRuin(): void;
  defineRecreation(): void;
  seed(value: number): void;
  resume(): void;
  setClimate(legPrice: number, heat: number, strain: number, pace: number): void;
  beginBatch(): void;
  anneal(effort: number): void;
  writePresent(): void;
  presentTotal(): number;
}

let compiled: WebAssembly.Module | undefined;

/** An instance for one problem. Its memory never shrinks, but is freed with it. */
export function newScheduleWasm(): ScheduleWasm {
  compiled ??= compile(SCHEDULE_KERNEL_BASE64);
  return new WebAssembly.Instance(compiled).exports as unknown as ScheduleWasm;
}

/** Copies numbers into the instance's memory, for as long as it lasts. */
export function putFloats(wasm: ScheduleWasm, values: ArrayLike<number>): Address {
  const address = wasm.allocate(8 * values.length);
  new Float64Array(wasm.memory.buffer, address, values.length).set(values);
  return address;
}

export function putInts(wasm: ScheduleWasm, values: ArrayLike<number>): Address {
  const address = wasm.allocate(4 * values.length);
  new Int32Array(wasm.memory.buffer, address, values.length).set(values);
  return address;
}
