import { InputError } from '../../../model/errors';
import type { Profile } from '../../../model/roads-spec';
import { barredAt } from '../extract/access';
import type { OsmElement, Tags } from '../extract/element';
import { readExtract, type Extract } from '../extract/read-extract';
import { roadKindOf, roadNameOf } from '../extract/road-kind';
import { settlementOf, type Unplaced } from '../extract/settlement';
import { turnRulesOf, type TurnRule } from '../extract/turn-rule';
import { MAX_ROAD_NODES, SMALLER_AREA } from '../limits';
import { Column, Dictionary } from './column';
import { UNITS_PER_DEGREE, type RoadKind, type Settlement } from './network';

// Ways are read first and nodes second, so that the nodes of buildings and fields, which are most
// of any extract, are never held.

export type OnProgress = (fraction: number) => Promise<void>;

export interface Ways {
  /** `refs` from `start` up to `end` are a road's nodes. */
  roads: { id: number; start: number; end: number; kind: number; name: number }[];
  refs: Float64Array;
  kinds: RoadKind[];
  names: string[];
  turnRules: TurnRule[];
  /** Settlements that are mapped as an outline. */
  outlines: { settlement: Unplaced; refs: number[] }[];
}

export interface Nodes {
  /** The number of a node by its OpenStreetMap id, or -1 when no way uses it. */
  find(id: number): number;
  lon: Int32Array;
  lat: Int32Array;
  /** 0 for a node that lies outside a clipped extract. */
  present: Uint8Array;
  barriers: Map<number, Profile[]>;
  settlements: Settlement[];
}

/** In a grid of streets each node is on two ways, and no real network has more on average. */
const MAX_REFS = 2 * MAX_ROAD_NODES;

/** Tags that say nothing about travel. */
const DESCRIPTIVE = /name|ref|source|wiki|note|date|tiger|destination/;

function tooLarge({ name }: Extract): InputError {
  const limit = `${MAX_ROAD_NODES / 1e6} million`;
  return new InputError(`${name} has more than ${limit} points on its roads. ${SMALLER_AREA}`);
}

export async function gatherWays(extract: Extract, onProgress: OnProgress): Promise<Ways> {
  const refs = new Column(Float64Array);
  const kinds = new Dictionary<RoadKind>();
  const names = new Dictionary<string>();
  const found: Pick<Ways, 'roads' | 'turnRules' | 'outlines'> = {
    roads: [],
    turnRules: [],
    outlines: [],
  };

  // Most roads differ from some other in name alone, and reading the rules is the costly part.
  const kindByTags = new Map<string, number | null>();
  function kindFor(tags: Tags): number | null {
    let key = '';
    for (const tag in tags) if (!DESCRIPTIVE.test(tag)) key += `${tag}=${tags[tag]}\n`;
    if (!kindByTags.has(key)) {
      const kind = roadKindOf(tags);
      kindByTags.set(key, kind && kinds.indexOf(kind));
    }
    return kindByTags.get(key) ?? null;
  }

  function visit(element: OsmElement): void {
    const { id, tags } = element;
    if (element.type === 'relation') found.turnRules.push(...turnRulesOf(element));
    if (element.type !== 'way' || !tags) return;
    const settlement = tags.place && settlementOf(`w${id}`, tags);
    if (settlement) found.outlines.push({ settlement, refs: element.refs });
    const kind = tags.highway || tags.route ? kindFor(tags) : null;
    if (kind === null) return;
    const start = refs.length;
    element.refs.forEach((ref, i) => ref !== element.refs[i - 1] && refs.push(ref));
    if (refs.length > MAX_REFS) throw tooLarge(extract);
    const name = names.indexOf(roadNameOf(tags));
    found.roads.push({ id, start, end: refs.length, kind, name });
  }

  await readExtract(extract, 'ways', visit, onProgress);
  return { ...found, refs: refs.values, kinds: kinds.values, names: names.values };
}

export async function gatherNodes(
  extract: Extract,
  ways: Ways,
  onProgress: OnProgress,
): Promise<Nodes> {
  const ids = idsUsedBy(ways);
  if (ids.length > MAX_ROAD_NODES) throw tooLarge(extract);
  const nodes: Nodes = {
    find: (id) => bisect(ids, id),
    lon: new Int32Array(ids.length),
    lat: new Int32Array(ids.length),
    present: new Uint8Array(ids.length),
    barriers: new Map(),
    settlements: [],
  };

  function visit(element: OsmElement): void {
    if (element.type !== 'node') return;
    const { id, lon, lat, tags } = element;
    if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
      throw new InputError(`${extract.name} cannot be read: node ${id} has no valid position.`);
    }
    const settlement = tags?.place && settlementOf(`n${id}`, tags);
    if (settlement) nodes.settlements.push({ ...settlement, lon, lat });
    const node = bisect(ids, id);
    if (node < 0) return;
    nodes.lon[node] = Math.round(lon * UNITS_PER_DEGREE);
    nodes.lat[node] = Math.round(lat * UNITS_PER_DEGREE);
    nodes.present[node] = 1;
    const barred = tags && barredAt(tags);
    if (barred?.length) nodes.barriers.set(node, barred);
  }

  await readExtract(extract, 'nodes', visit, onProgress);
  return nodes;
}

/** Sorted, and each once. */
function idsUsedBy({ refs, outlines }: Ways): Float64Array {
  const outlineRefs = outlines.flatMap((outline) => outline.refs);
  const ids = new Float64Array(refs.length + outlineRefs.length);
  ids.set(refs);
  ids.set(outlineRefs, refs.length);
  let count = 0;
  for (const id of ids.sort()) if (count === 0 || id !== ids[count - 1]) ids[count++] = id;
  return ids.slice(0, count);
}

function bisect(sorted: Float64Array, value: number): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return sorted[low] === value ? low : -1;
}
