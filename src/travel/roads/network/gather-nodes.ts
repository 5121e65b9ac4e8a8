import type { AddressCollector } from '../../../addresses/collect';
import { t } from '../../../messages';
import type { Point } from '../../../model/places';
import { Damage, type Tags } from '../extract/element';
import type { OnProgress, Read } from '../extract/read-extract';
import { isObstacle, ruleTagsOf } from '../extract/road-kind';
import { settlementOf } from '../extract/settlement';
import { encloses } from '../geometry';
import type { GatheredWays } from './gather-ways';
import { pointAt, UNITS_PER_DEGREE, type Bounds } from './lines';
import type { Settlement } from './network';

export interface Nodes {
  /** The number of a node by its OpenStreetMap id, or -1 when no way uses it. */
  find(id: number): number;
  /** Null for a node that lies outside a clipped extract. */
  positionOf(id: number): Point | null;
  lon: Int32Array;
  lat: Int32Array;
  /** 0 for such a node. */
  present: Uint8Array;
  obstacles: Map<number, Tags>;
  settlements: Settlement[];
}

/** Ids mostly come in order, so a search first looks this far past the last one. */
const STEPS_AHEAD = 4;
/** A table of this many bits has 256 MB, of which only the pages that are written take memory. */
const FILTER_BITS = 2 ** 31;

/** Places the nodes that the ways use. Settlements are kept even outside `area`, to be searched. */
export async function gatherNodes(
  read: Read,
  ways: GatheredWays,
  { addresses, area }: { addresses: AddressCollector | null; area?: Bounds },
  onProgress: OnProgress,
): Promise<Nodes> {
  const ids = sortedOnce([
    ways.refs,
    addresses?.refs ?? [],
    ...[...ways.outlines, ...ways.scenery].map(({ refs }) => refs),
    ...ways.lakeParts.values(),
  ]);
  const find = finderOf(ids);
  const nodes: Nodes = {
    find,
    positionOf(id) {
      const node = find(id);
      return nodes.present[node] ? pointAt(nodes, node) : null;
    },
    lon: new Int32Array(ids.length),
    lat: new Int32Array(ids.length),
    present: new Uint8Array(ids.length),
    obstacles: new Map(),
    settlements: [],
  };

  await read(
    {
      over: 'nodes',
      place(id, lon, lat) {
        if (!(Math.abs(lon) <= 180 && Math.abs(lat) <= 90)) {
          throw new Damage(t('Node {id} has no valid position.', { id: String(id) }));
        }
        const node = find(id);
        if (node < 0) return;
        nodes.lon[node] = Math.round(lon * UNITS_PER_DEGREE);
        nodes.lat[node] = Math.round(lat * UNITS_PER_DEGREE);
        nodes.present[node] = 1;
      },
      visit(element) {
        const { id, lon, lat, tags } = element;
        const settlement = tags.place && settlementOf(`n${id}`, tags);
        if (settlement) nodes.settlements.push({ ...settlement, lon, lat });
        if (settlement || !area || encloses(area, [lon, lat])) addresses?.node(element);
        const node = find(id);
        if (node >= 0 && isObstacle(tags)) nodes.obstacles.set(node, ruleTagsOf(tags));
      },
    },
    onProgress,
  );
  return nodes;
}

/** True of every node in the area, and of a few outside it whose ids share a bit of the filter. */
export async function nodesWithin(
  read: Read,
  area: Bounds,
  onProgress: OnProgress,
): Promise<(id: number) => boolean> {
  const bits = new Uint8Array(FILTER_BITS / 8);
  const bitOf = (id: number): number => Math.abs(id) % FILTER_BITS;
  const [, south, , north] = area;
  await read(
    {
      over: 'nodes',
      place(id, lon, lat) {
        if (lat < south || lat > north || !encloses(area, [lon, lat])) return;
        bits[bitOf(id) >> 3] |= 1 << (bitOf(id) & 7);
      },
    },
    onProgress,
  );
  return (id) => (bits[bitOf(id) >> 3] & (1 << (bitOf(id) & 7))) !== 0;
}

function sortedOnce(lists: ArrayLike<number>[]): Float64Array {
  const ids = new Float64Array(lists.reduce((sum, list) => sum + list.length, 0));
  let count = 0;
  for (const list of lists) {
    ids.set(list, count);
    count += list.length;
  }
  ids.sort();
  count = 0;
  for (let i = 0; i < ids.length; i++) if (i === 0 || ids[i] !== ids[i - 1]) ids[count++] = ids[i];
  return ids.subarray(0, count);
}

function finderOf(sorted: Float64Array): (id: number) => number {
  /** The place of the first id that is not below the one last sought. */
  let place = 0;
  return (id) => {
    const isAhead = place === 0 || sorted[place - 1] < id;
    let high = Math.min(sorted.length, place + STEPS_AHEAD);
    if (!isAhead) [place, high] = [0, place];
    else if (high < sorted.length && sorted[high] < id) high = sorted.length;
    while (place < high) {
      const middle = (place + high) >>> 1;
      if (sorted[middle] < id) place = middle + 1;
      else high = middle;
    }
    return place < sorted.length && sorted[place] === id ? place : -1;
  };
}
