import { AddressCollector } from '../../../addresses/collect';
import { t } from '../../../messages';
import { InputError } from '../../../model/errors';
import { withExtract, type Extract, type OnProgress, type Read } from '../extract/read-extract';
import { boundsOf } from '../geometry';
import { MAX_ROAD_POINTS, TooManyRoads } from '../limits';
import { buildEdges } from './build-edges';
import { buildScenery } from './build-scenery';
import { Dictionary } from './column';
import { gatherNodes, nodesWithin, type Nodes } from './gather-nodes';
import { gatherRelations, type Relations } from './gather-relations';
import { gatherWays, type GatheredWays } from './gather-ways';
import { findJunctions, joinAcross180, NO_JUNCTION } from './junctions';
import { pointAt, UNITS_PER_DEGREE, type Bounds } from './lines';
import {
  SETTLEMENT_KINDS,
  type NetworkSummary,
  type ObstacleKind,
  type Settlement,
} from './network';
import type { BuiltNetwork } from './network-file';
import { restrictionsOf } from './restrictions';

export interface BuildOptions {
  /** The roads to keep if not all fit. Without it, the main roads are kept. */
  area?: Bounds;
  /** It is known that not all fit. */
  isTooLarge?: boolean;
  /** False leaves the index of addresses empty. */
  addresses?: false;
  maxPoints?: number;
}

interface Gathered {
  relations: Relations;
  ways: GatheredWays;
  addresses: AddressCollector | null;
  kept?: NetworkSummary['kept'];
}

/** How much of the work is done at the end of each step. */
const DONE = { relations: 0.15, ways: 0.35, area: 0.45, waysAgain: 0.55, nodes: 0.75, edges: 0.9 };

const between =
  (from: number, to: number, onProgress: OnProgress): OnProgress =>
  (fraction) =>
    onProgress(from + (to - from) * fraction);

export function buildNetwork(
  extract: Extract,
  onProgress: OnProgress,
  options: BuildOptions = {},
): Promise<BuiltNetwork> {
  return withExtract(extract, async (read) => {
    const gathered = await gatherWhatFits(read, options, onProgress).catch((error) => {
      if (!(error instanceof TooManyRoads)) throw error;
      throw new InputError(
        t(
          'Even that part of {name} has more roads than fit. Draw a smaller area to keep, or use an OSRM server.',
          { name: extract.name },
        ),
      );
    });
    const { ways, addresses, kept } = gathered;
    const area = kept === 'main' ? undefined : kept;
    const onNodes = between(kept ? DONE.waysAgain : DONE.ways, DONE.nodes, onProgress);
    const nodes = await gatherNodes(read, ways, { addresses, area }, onNodes);
    const network = await assemble(gathered, nodes, onProgress);
    if (network.metres.length > 0) return network;
    throw new InputError(
      area
        ? t('{name} holds no roads in that area.', { name: extract.name })
        : t('{name} holds no roads. It may be cut short, or filtered.', { name: extract.name }),
    );
  });
}

async function gatherWhatFits(
  read: Read,
  { area, isTooLarge, maxPoints = MAX_ROAD_POINTS, ...options }: BuildOptions,
  onProgress: OnProgress,
): Promise<Gathered> {
  const relations = await gatherRelations(read, between(0, DONE.relations, onProgress));
  async function gather(kept: Gathered['kept'], onWays: OnProgress): Promise<Gathered> {
    const addresses = options.addresses === false ? null : new AddressCollector();
    const mayBeInArea = Array.isArray(kept)
      ? await nodesWithin(read, kept, between(DONE.ways, DONE.area, onProgress))
      : undefined;
    const wanted = { relations, addresses, maxPoints, mayBeInArea, mainOnly: kept === 'main' };
    return { relations, addresses, kept, ways: await gatherWays(read, wanted, onWays) };
  }
  try {
    if (!isTooLarge) return await gather(undefined, between(DONE.relations, DONE.ways, onProgress));
  } catch (error) {
    if (!(error instanceof TooManyRoads)) throw error;
  }
  return gather(area ?? 'main', between(DONE.area, DONE.waysAgain, onProgress));
}

async function assemble(
  { relations, ways, addresses, kept }: Gathered,
  nodes: Nodes,
  onProgress: OnProgress,
): Promise<BuiltNetwork> {
  const nodeAt = new Int32Array(ways.refs.length);
  for (let i = 0; i < nodeAt.length; i++) nodeAt[i] = nodes.find(ways.refs[i]);
  joinAcross180(nodeAt, nodes);
  const { count: junctionCount, numbers: junctionAt } = findJunctions(ways, nodeAt, nodes);
  await onProgress((DONE.nodes + DONE.edges) / 2);
  const { edges, edgesOf } = buildEdges({ ways, nodes, nodeAt, junctionAt }, relations.turnRules);
  await onProgress(DONE.edges);

  const settlements = settlementsOf(ways, nodes);
  const obstacleKinds = new Dictionary<ObstacleKind>();
  const obstacles = [...nodes.obstacles]
    .filter(([node]) => junctionAt[node] !== NO_JUNCTION)
    .map(([node, tags]) => ({
      junction: junctionAt[node],
      point: pointAt(nodes, node),
      kind: obstacleKinds.indexOf({ tags }),
    }));
  const junctionOf = (id: number): number => junctionAt[nodes.find(id)] ?? NO_JUNCTION;
  const { minX, minY, maxX, maxY } = edges.index;
  const box = [minX, minY, maxX, maxY].map((units) => units / UNITS_PER_DEGREE) as Bounds;
  return {
    ...edges,
    summary: {
      bounds: Array.isArray(kept) ? kept : box,
      km: edges.metres.reduce((sum, metres) => sum + metres, 0) / 1000,
      settlements: settlements.length,
      ...(kept && { kept }),
    },
    junctionCount,
    kinds: ways.kinds.values,
    names: ways.names,
    obstacles,
    obstacleKinds: obstacleKinds.values,
    restrictions: relations.turnRules.flatMap((rule) =>
      restrictionsOf(rule, { tail: edges.tail, edgesOf, junctionOf }),
    ),
    settlements,
    scenery: buildScenery(ways, relations.lakes, nodes),
    addresses: (addresses ?? new AddressCollector()).finish(nodes.positionOf),
  };
}

/** An outline counts only where the same settlement is not also mapped as a point within it. */
function settlementsOf({ outlines }: GatheredWays, nodes: Nodes): Settlement[] {
  const outlined = outlines.flatMap(({ settlement, refs }) => {
    const known = refs.map(nodes.positionOf).filter((point) => point !== null);
    if (known.length === 0) return [];
    const [west, south, east, north] = boundsOf(known);
    const isRepeat = nodes.settlements.some(
      ({ name, lon, lat }) =>
        lon >= west &&
        lon <= east &&
        lat >= south &&
        lat <= north &&
        (name === settlement.name || !settlement.name),
    );
    return isRepeat ? [] : [{ ...settlement, lon: (west + east) / 2, lat: (south + north) / 2 }];
  });
  const rank = ({ kind }: Settlement): number => SETTLEMENT_KINDS.indexOf(kind);
  return [...nodes.settlements, ...outlined].sort(
    (a, b) => rank(a) - rank(b) || (b.population ?? 0) - (a.population ?? 0),
  );
}
