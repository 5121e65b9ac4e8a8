import { MAIN_ROADS } from '../../../model/roads-spec';
import { edgeOf } from '../network/network';
import { reversed, type Graph } from './graph';
import { overlayOf } from './overlay';
import type { Router } from './router';
import type { Spot } from './spot';
import { BucketSearch, type Connector } from './search';

/** Fewer rows than this do not repay an overlay. */
const MIN_ROWS = 16;
/** An overlay may cost this share of what the rows would cost on the whole graph. */
const OVERLAY_SHARE = 0.5;

/** The costs from one of the spots to each of them, or from each to it if `inward`. */
export type CostRows = (spot: number, inward: boolean) => number[];

/** `rows` is about how many will be asked for. It decides the means, and never the costs. */
export function costRowsOf(router: Router, spots: Spot[], rows: number): CostRows {
  return (
    (rows >= MIN_ROWS && overlayTable(router, spots, rows)) ||
    ((spot, inward) =>
      inward ? router.costsTo(spots[spot], spots) : router.costsFrom([spots[spot]], spots))
  );
}

/** Searches only the spots and the main junctions. Null where quick ways do not keep to those. */
export function overlayTable(router: Router, spots: Spot[], rows: number): CostRows | null {
  const { graph, arcs } = router;
  const links = [spots.map((at) => router.exits(at)), spots.map((at) => router.entries(at))];
  const ends = links.flat(2).map(({ vertex }) => vertex);
  const hubs = [...new Set([...mainJunctions(graph), ...ends])].sort((a, b) => a - b);
  const overlay = overlayOf(arcs, hubs, OVERLAY_SHARE * rows * arcs.first.length);
  if (!overlay) return null;

  const numbers = new Map(hubs.map((vertex, hub) => [vertex, hub]));
  const renumber = ({ vertex, cost }: Connector): Connector => ({
    vertex: numbers.get(vertex)!,
    cost,
  });
  const [exits, entries] = links.map((bySpot) => bySpot.map((own) => own.map(renumber)));
  const [forward, backward] = [new BucketSearch(overlay), new BucketSearch(reversed(overlay))];
  return (spot, inward) =>
    inward
      ? backward
          .run(entries[spot], exits)
          .map((cost, i) => Math.min(cost, router.direct(spots[i], spots[spot])))
      : forward
          .run(exits[spot], entries)
          .map((cost, i) => Math.min(cost, router.direct(spots[spot], spots[i])));
}

/** The vertices of the junctions where three or more stretches of main road meet. */
function mainJunctions({ network, turns }: Graph): number[] {
  const { tail, junctionCount } = network;
  const degree = new Uint8Array(junctionCount);
  const isMain = network.kinds.map(({ roadClass }) => MAIN_ROADS.includes(roadClass));
  const vertices: number[] = [];
  for (let course = 0; course < tail.length; course++) {
    if (!isMain[network.kind[edgeOf(course)]]) continue;
    if (++degree[tail[course]] === 3) vertices.push(...turns.verticesAt(tail[course]));
  }
  return vertices;
}
