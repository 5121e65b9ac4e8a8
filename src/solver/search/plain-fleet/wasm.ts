import { FLEET_KERNEL_BASE64 } from '../../kernel-bytes';
import { compile } from '../../wasm';

/** As in kernel/fleet/instance.ts. */
export const NEIGHBOURS = 64;

export type StopColumn =
  'weight' | 'expiresAt' | 'priority' | 'service' | 'demand' | 'opensAt' | 'dueBy';
type Column = StopColumn | 'absences' | 'near' | 'seeds' | 'presentList' | 'bestList' | 'bestRank';

/** What kernel/fleet/index.ts exports. The global that names a column holds its address. */
export interface FleetWasm extends Record<Column | 'work' | 'overloadedCount', WebAssembly.Global> {
  memory: WebAssembly.Memory;
  defineStops(stops: number, places: number, longestRoute: number, isTimed: boolean): void;
  allocateTable(): number;
  useTables(out: number, back: number, lengthsOut: number, lengthsBack: number): void;
  defineTypes(count: number): void;
  placeType(type: number, start: number, end: number, firstChoice: number, choices: number): void;
  limitType(
    type: number,
    pace: number,
    kmPerLength: number,
    capacity: number,
    leavesAt: number,
    servesBy: number,
    endsBy: number,
  ): void;
  priceType(type: number, fixed: number, perKm: number, endWeight: number): void;
  priceTime(isPriced: boolean, canExpire: boolean): void;
  defineVehicles(count: number): void;
  allocateSums(): void;
  seed(value: number): void;
  resume(vehicles: number, isPart: boolean): void;
  narrowSeeds(count: number): void;
  repair(shuffles: boolean): void;
  complete(strictness: number): void;
  pack(effort: number): void;
  squeeze(effort: number): void;
  anneal(effort: number, heat: number, strictness: number): number;
  writePresent(): void;
  probeInsertion(stop: number): number;
  probeExchange(stop: number): number;
}

let compiled: WebAssembly.Module | undefined;

/** An instance for one fleet. Its memory never shrinks, but is freed with it. */
export function newFleetWasm(exactTravel: (from: number, to: number) => number): FleetWasm {
  compiled ??= compile(FLEET_KERNEL_BASE64);
  const { exports } = new WebAssembly.Instance(compiled, { instance: { exactTravel } });
  return exports as unknown as FleetWasm;
}
