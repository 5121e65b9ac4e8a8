import type { RoadsSpec } from '../../model/roads-spec';
import type { Network } from './network/network';
import { readNetwork } from './network/network-file';
import type { NetworkFile } from './network/prepare-network';
import { buildGraph, type Graph } from './routing/graph';
import { Router, type Spot } from './routing/router';
import { snapperOf, type Snapper } from './routing/snap';
import { tableOf, type Table } from './routing/table';
import { DEFAULT_PROFILE, speedsOf } from './speeds';

// A worker keeps the network that it last used, and what it last derived from it, between tasks.

const IDLE_MS = 10 * 60_000;

export interface RoadsInput {
  file: NetworkFile;
  spec: RoadsSpec;
}

type Slot = 'network' | 'graph' | 'snapper' | 'open' | 'closed' | 'table';

const slots = new Map<Slot, { key: string; value: unknown }>();
let idleTimer: NodeJS.Timeout | undefined;

function kept<Value>(slot: Slot, identity: unknown, make: () => Value): Value {
  const key = JSON.stringify(identity);
  if (slots.get(slot)?.key !== key) {
    if (slot === 'network') slots.clear();
    else slots.delete(slot);
    slots.set(slot, { key, value: make() });
  }
  return slots.get(slot)!.value as Value;
}

export async function loadNetwork({ path, stamp }: NetworkFile): Promise<Network> {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => slots.clear(), IDLE_MS).unref();
  try {
    return await kept('network', stamp, () => readNetwork(path));
  } catch (error) {
    slots.clear();
    throw error;
  }
}

const graphKey = ({ file, spec }: RoadsInput): unknown => [file.stamp, spec.profile, spec.speeds];

export async function loadGraph(input: RoadsInput): Promise<Graph> {
  const { file, spec } = input;
  const network = await loadNetwork(file);
  return kept('graph', graphKey(input), () =>
    buildGraph(network, spec.profile ?? DEFAULT_PROFILE, speedsOf(spec)),
  );
}

export async function loadSnapper(input: RoadsInput): Promise<Snapper> {
  const graph = await loadGraph(input);
  return kept('snapper', graphKey(input), () => snapperOf(graph));
}

export async function loadRouter(input: RoadsInput): Promise<Router> {
  const graph = await loadGraph(input);
  const { closures = [] } = input.spec;
  const slot = closures.length > 0 ? 'closed' : 'open';
  return kept(slot, [graphKey(input), closures], () => new Router(graph, closures));
}

export async function loadTable(input: RoadsInput, spots: Spot[], rows: number): Promise<Table> {
  const router = await loadRouter(input);
  const identity = [graphKey(input), input.spec.closures, spots, rows];
  return kept('table', identity, () => tableOf(router, spots, rows));
}
