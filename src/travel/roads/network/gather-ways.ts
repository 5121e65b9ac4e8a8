import { ADDRESS_KEYS, type AddressCollector } from '../../../addresses/collect';
import { MAIN_ROADS } from '../../../model/roads-spec';
import type { OsmWay, Tags } from '../extract/element';
import { roadNameOf } from '../extract/names';
import type { OnProgress, Read } from '../extract/read-extract';
import { ROAD_KEYS, roadClassOf, roadKindOf } from '../extract/road-kind';
import { SCENERY_KEYS, sceneryKindOf } from '../extract/scenery-kind';
import { settlementOf, type Unplaced } from '../extract/settlement';
import { TooManyRoads } from '../limits';
import { Column, Dictionary } from './column';
import type { Relations } from './gather-relations';
import type { RoadKind } from './network';
import type { SceneryKind } from './scenery';

// Ways are read before nodes, so that the nodes of buildings and fields, which are most of any
// extract, are never held.

export interface Road {
  id: number;
  /** `refs` from `start` up to `end` are its nodes. */
  start: number;
  end: number;
  kind: number;
  name: number;
}

export interface GatheredWays {
  roads: Road[];
  refs: Float64Array;
  kinds: Dictionary<RoadKind>;
  names: string[];
  /** Settlements that are mapped as an outline. */
  outlines: { settlement: Unplaced; refs: number[] }[];
  scenery: { kind: SceneryKind; refs: number[] }[];
  /** By way, the nodes of each part of the lakes that are mapped as relations. */
  lakeParts: Map<number, number[]>;
}

export interface WayOptions {
  relations: Relations;
  addresses: AddressCollector | null;
  maxPoints: number;
  /** Leaves out a way that has no such node. */
  mayBeInArea?: (node: number) => boolean;
  /** Leaves out all but the main roads and the coast. */
  mainOnly: boolean;
}

export async function gatherWays(
  read: Read,
  { relations, addresses, maxPoints, mayBeInArea, mainOnly }: WayOptions,
  onProgress: OnProgress,
): Promise<GatheredWays> {
  const refs = new Column(Float64Array);
  const names = new Dictionary<string>();
  const found: Omit<GatheredWays, 'refs' | 'names'> = {
    roads: [],
    kinds: new Dictionary(),
    outlines: [],
    scenery: [],
    lakeParts: new Map(),
  };
  const lakeWays = new Set(
    mainOnly ? [] : relations.lakes.flatMap(({ outer, inner }) => [...outer, ...inner]),
  );
  let otherPoints = 0;

  function addRoad({ id, refs: nodes }: OsmWay, tags: Tags): boolean {
    const roadClass = roadClassOf(tags);
    if (!roadClass || (mainOnly && !MAIN_ROADS.includes(roadClass))) return false;
    const start = refs.length;
    nodes.forEach((node, i) => node !== nodes[i - 1] && refs.push(node));
    const kind = found.kinds.indexOf(roadKindOf(roadClass, tags));
    found.roads.push({ id, start, end: refs.length, kind, name: names.indexOf(roadNameOf(tags)) });
    return true;
  }

  function visit(way: OsmWay): void {
    const { id, tags = {} } = way;
    if (way.refs.length < 2) return;
    // A lake is kept whole, since only a closed outline can be filled.
    if (lakeWays.has(id)) {
      found.lakeParts.set(id, way.refs);
      otherPoints += way.refs.length;
    }
    if (mayBeInArea && !way.refs.some(mayBeInArea)) return;

    const inherited = relations.inherited.get(id);
    const isFerry = inherited?.route === 'ferry';
    // A pier or a ramp may be listed in a ferry's route, and stays what it is.
    if (isFerry && (roadClassOf(tags) ?? 'ferry') === 'ferry')
      addRoad(way, { ...inherited, ...tags });
    else if (!addRoad(way, tags) && inherited) addRoad(way, inherited);
    const settlement = tags.place && settlementOf(`w${id}`, tags);
    if (settlement) found.outlines.push({ settlement, refs: way.refs });
    const kind = sceneryKindOf(tags);
    if (kind && (mainOnly ? kind === 'coast' : !(kind === 'lake' && lakeWays.has(id)))) {
      found.scenery.push({ kind, refs: way.refs });
      otherPoints += way.refs.length;
    }
    if (!mainOnly) addresses?.way(way);
    if (Math.max(refs.length, otherPoints) > maxPoints) throw new TooManyRoads();
  }

  const keys = new Set([...ROAD_KEYS, ...SCENERY_KEYS, ...ADDRESS_KEYS, 'place']);
  const isWanted = (id: number): boolean => lakeWays.has(id) || relations.inherited.has(id);
  await read({ over: 'ways', keys, isWanted, visit }, onProgress);
  return { ...found, refs: refs.values, names: names.values };
}
