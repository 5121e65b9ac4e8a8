import type { RoadsSpec } from '../../model/roads-spec';
import { amend, type Amended } from './network/amend';
import type { Network } from './network/network';
import { readNetwork } from './network/network-file';
import type { NetworkFile } from './network/prepare-network';
import { buildGraph, type Graph } from './routing/graph';
import { Router } from './routing/router';
import { Snapper } from './routing/snap';
import type { Spot } from './routing/spot';
import { costRowsOf, type CostRows } from './routing/table';
import { DEFAULT_PROFILE, travellerOf, type RoadVehicle, type Traveller } from './rules/traveller';
import { speedsOf, type Speeds } from './speeds';

// A worker keeps the network that it last used, and what it last derived from it, between tasks.

const IDLE_MS = 10 * 60_000;
/** Of a network that is smaller on disk, the graphs of a whole mixed fleet are kept. */
const SMALL_BYTES = 40e6;
const KEPT_IF_SMALL = 6;

export interface RoadsInput {
  file: NetworkFile;
  spec: RoadsSpec;
  /** Without it, one of the spec's profile. */
  vehicle?: RoadVehicle;
  dates?: string[];
}

type Slot = 'amended' | 'graph' | 'snapper' | 'open' | 'closed' | 'table' | 'sea';

let loaded:
  { stamp: string; network: Promise<Network>; slots: Map<Slot, Map<string, unknown>> } | undefined;
let idleTimer: NodeJS.Timeout | undefined;

/** `identity` is all that the value depends on, besides the network. */
export function kept<Value>(
  { file }: Pick<RoadsInput, 'file'>,
  slot: Slot,
  identity: unknown,
  make: () => Value,
): Value {
  if (loaded?.stamp !== file.stamp) return make();
  const values = loaded.slots.get(slot) ?? new Map<string, unknown>();
  loaded.slots.set(slot, values);
  const key = JSON.stringify(identity);
  if (!values.has(key)) {
    const room = file.bytes < SMALL_BYTES && slot !== 'table' && slot !== 'sea' ? KEPT_IF_SMALL : 1;
    if (values.size >= room) values.delete(values.keys().next().value!);
    values.set(key, make());
  }
  return values.get(key) as Value;
}

export async function loadNetwork({ path, stamp }: NetworkFile): Promise<Network> {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => (loaded = undefined), IDLE_MS).unref();
  if (loaded?.stamp !== stamp) loaded = { stamp, network: readNetwork(path), slots: new Map() };
  try {
    return await loaded.network;
  } catch (error) {
    loaded = undefined;
    throw error;
  }
}

export function travellerIn({ spec, vehicle, dates }: RoadsInput): Traveller {
  return travellerOf(vehicle ?? { profile: spec.profile ?? DEFAULT_PROFILE }, dates);
}

export function speedsIn(input: RoadsInput): Speeds {
  return speedsOf(input.spec, travellerIn(input).profile);
}

const amendmentsKey = ({ spec }: RoadsInput): unknown => [spec.reopened, spec.newRoads];
const graphKey = (input: RoadsInput): unknown => [
  amendmentsKey(input),
  travellerIn(input),
  speedsIn(input),
];

export async function loadAmended(input: RoadsInput): Promise<Amended> {
  const network = await loadNetwork(input.file);
  return kept(input, 'amended', amendmentsKey(input), () => amend(network, input.spec));
}

export async function loadGraph(input: RoadsInput): Promise<Graph> {
  const network = await loadAmended(input);
  return kept(input, 'graph', graphKey(input), () =>
    buildGraph(network, travellerIn(input), speedsIn(input)),
  );
}

export async function loadSnapper(input: RoadsInput): Promise<Snapper> {
  const graph = await loadGraph(input);
  return kept(input, 'snapper', graphKey(input), () => new Snapper(graph));
}

export async function loadRouter(input: RoadsInput): Promise<Router> {
  const graph = await loadGraph(input);
  const { closures = [] } = input.spec;
  const slot = closures.length > 0 ? 'closed' : 'open';
  return kept(input, slot, [graphKey(input), closures], () => new Router(graph, closures));
}

export async function loadTable(input: RoadsInput, spots: Spot[], rows: number): Promise<CostRows> {
  const router = await loadRouter(input);
  const identity = [graphKey(input), input.spec.closures, spots, rows];
  return kept(input, 'table', identity, () => costRowsOf(router, spots, rows));
}
