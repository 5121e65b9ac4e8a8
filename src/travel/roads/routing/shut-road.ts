import type { Point } from '../../../model/places';
import { boundsOf } from '../geometry';
import { coursesOf, edgesWithin, kindOfEdge } from '../network/network';
import type { Bar } from '../rules/passage';
import { candidatesOn } from './candidates';
import { isUsable, type Graph } from './graph';
import type { Snap } from './snap';

/** A place this near to a road is on it. */
export const ON_ROAD_METRES = 30;
/** The most that goods are carried beside a shut road, and beside a shut bridge or ford. */
const BESIDE_METRES = { road: 500, gap: 100 };
/** A road with one of these bars is sound, and its last stretch is made on foot or by leave. */
const WALKED: (Bar | null)[] = ['unsuited', 'access', 'oneWay'];

/**
 * A place on a shut road stays on it, rather than be reached over the fields beside that road.
 * `open` is where it would meet an open one. Null if it is on no shut road, or `open` will do.
 */
export function shutRoadAt(graph: Graph, place: Point, open: Snap | null): Snap | null {
  const { network } = graph;
  const openMetres = open?.metres ?? Infinity;
  if (openMetres <= BESIDE_METRES.gap) return null;
  const [nearest] = edgesWithin(network, boundsOf([place], ON_ROAD_METRES))
    .filter(
      (edge) => kindOfEdge(network, edge).roadClass !== 'path' && !kindOfEdge(network, edge).tunnel,
    )
    .flatMap((edge) => candidatesOn(network, edge, place))
    .filter(({ metres }) => metres <= ON_ROAD_METRES)
    .sort((a, b) => a.metres - b.metres);
  if (!nearest || isUsable(graph, nearest.edge)) return null;

  const { edge, along, point, metres } = nearest;
  const { roadClass, bridge } = kindOfEdge(network, edge);
  const { bar } = graph.passageOf(coursesOf(edge)[0]);
  const isAtOtherEnd = (road: Point): boolean =>
    candidatesOn(network, edge, road).some((end) => end.metres < openMetres / 2);
  const isCutOff =
    roadClass === 'ferry'
      ? !open || isAtOtherEnd(open.point)
      : bridge || bar === 'ford' || (!WALKED.includes(bar) && openMetres > BESIDE_METRES.road);
  return isCutOff ? { edge, along: Math.min(along, network.metres[edge]), point, metres } : null;
}
