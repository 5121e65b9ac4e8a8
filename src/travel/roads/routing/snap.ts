import type { Point } from '../../../model/places';
import { boundsOf, nearestOn } from '../geometry';
import { edgesWithin, kindOf, pointsOf } from '../network/network';
import { isUsable } from './closures';
import { mainland } from './fragments';
import type { Graph } from './graph';
import { Router, type Spot } from './router';

/** Where a place meets the road. */
export interface Snap extends Spot {
  point: Point;
  /** Off the road, between the place and `point`. */
  metres: number;
}

/** How much farther an ordinary road may be, and still be chosen before each of these. */
const HANDICAP_METRES = { motorway: 1000, fragment: 1000, tunnel: 5000, ferry: 5000 };
const FIRST_REACH_METRES = 100;

export type Snapper = (point: Point, limitMetres: number) => Snap | null;

/** Closures play no part: a village behind a broken bridge is cut off, not moved across the river. */
export function snapperOf(graph: Graph): Snapper {
  const { network } = graph;
  const router = new Router(graph);
  const isMainland = mainland(graph);

  function handicapOf(edge: number): number {
    const { roadClass, tunnel } = kindOf(network, edge);
    const middle = { edge, along: network.metres[edge] / 2 };
    const isJoined = [router.entries(middle), router.exits(middle)].every((links) =>
      links.some(({ vertex }) => isMainland(vertex)),
    );
    return (
      (roadClass === 'motorway' || roadClass === 'ferry' ? HANDICAP_METRES[roadClass] : 0) +
      (tunnel ? HANDICAP_METRES.tunnel : 0) +
      (isJoined ? 0 : HANDICAP_METRES.fragment)
    );
  }

  return (point, limitMetres) => {
    let best: Snap | null = null;
    let bestScore = Infinity;
    for (let wanted = FIRST_REACH_METRES; ; wanted *= 3) {
      const reach = Math.min(wanted, limitMetres);
      for (const edge of edgesWithin(network, boundsOf([point], reach))) {
        if (!isUsable(graph, edge)) continue;
        const nearest = nearestOn(pointsOf(network, edge), point);
        if (nearest.metres > limitMetres || nearest.metres >= bestScore) continue;
        const score = nearest.metres + handicapOf(edge);
        if (score >= bestScore) continue;
        best = { ...nearest, edge, along: Math.min(nearest.along, network.metres[edge]) };
        bestScore = score;
      }
      if (bestScore <= reach || reach === limitMetres) return best;
    }
  };
}
