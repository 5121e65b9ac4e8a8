import FlatQueue from 'flatqueue';
import type { Point } from '../../../model/places';
import { boundsOf, metresBetween } from '../geometry';
import { edgesWithin, firstPointOf, kindOfEdge } from '../network/network';
import { candidatesOn, samplesOf, type SnapCandidate } from './candidates';
import { isUsable, type Graph } from './graph';
import { Horizon } from './horizon';
import { Divides, type Crossing } from './off-road';
import { ON_ROAD_METRES, shutRoadAt } from './shut-road';
import type { Spot } from './spot';
import { Connections, type Connection } from './connection';

/** Where a place meets the road. */
export interface Snap extends Spot {
  point: Point;
  /** Off the road, between the place and `point`. */
  metres: number;
  /** The place lies in the water by the map, and is taken to be on the nearest shore. */
  isAfloat?: true;
  /** The place is on a street that is not joined up, and leaves it for this road. */
  leavesStreet?: true;
}

/** How much farther an ordinary road may be, and still be chosen before each of these. */
const HANDICAP_METRES = {
  motorway: 1000,
  tunnel: 5000,
  ferry: 5000,
  besideBridge: 5000,
  onBridge: 50,
};
/** A place this near to a bridge's line may be on it, and not below it. Nobody stops on a viaduct. */
const ON_BRIDGE_METRES = 5;
const FIRST_REACH_METRES = 100;

/**
 * The nearer a place is to a road that is not joined up, the surer it is that it belongs to that
 * road, and the shorter the way to another that is preferred to it.
 */
function handicapOf({ type }: Connection, metres: number): number {
  const [least, perMetre] = { joined: [0, 0], private: [30, 0], severed: [0, 2], loose: [100, 4] }[
    type
  ];
  return Math.min(1000, least + perMetre * metres);
}

export interface Snapping {
  snap: Snap | null;
  /** What lies between the place and its nearest road, if anything does. */
  crossing?: Crossing;
}

/** Closures play no part: a village behind a broken bridge is cut off, not moved across the river. */
export class Snapper {
  private readonly connections: Connections;
  private readonly divides: Divides;

  constructor(private readonly graph: Graph) {
    this.connections = new Connections(graph);
    this.divides = new Divides(graph.network.scenery);
  }

  snap(place: Point, limitMetres: number): Snapping {
    const found = this.snapAshore(place, limitMetres);
    const own = shutRoadAt(this.graph, place, found.snap);
    return own ? { snap: own } : found;
  }

  private snapAshore(place: Point, limitMetres: number): Snapping {
    const direct = this.snapFrom(place, limitMetres);
    // A road that is reached without a crossing is on the same side: a pier, say.
    const isPlain = !direct.crossing && (!direct.snap || direct.snap.metres < FIRST_REACH_METRES);
    for (const landing of isPlain ? [] : this.divides.landingsOf(place)) {
      const { snap } = this.snapFrom(landing, limitMetres);
      if (snap)
        return { snap: { ...snap, metres: metresBetween(place, snap.point), isAfloat: true } };
    }
    return direct;
  }

  private snapFrom(place: Point, limitMetres: number): Snapping {
    const { network } = this.graph;
    const seen = new Set<number>();
    // An edge waits under the least distance that it could have, and is measured when its turn comes.
    const queue = new FlatQueue<SnapCandidate | number>();
    const horizon = new Horizon(place);
    let best: Snap | null = null;
    let crossing: Crossing | undefined;
    let bestScore = Infinity;
    let street: SnapCandidate | undefined;

    for (let wanted = FIRST_REACH_METRES; ; wanted *= 3) {
      const reach = Math.min(wanted, limitMetres);
      for (const edge of edgesWithin(network, boundsOf([place], reach))) {
        if (seen.has(edge) || !isUsable(this.graph, edge)) continue;
        seen.add(edge);
        queue.push(edge, metresBetween(place, firstPointOf(network, edge)) - network.metres[edge]);
      }
      while (queue.length > 0 && queue.peekValue()! <= Math.min(reach, bestScore)) {
        const next = queue.pop()!;
        if (typeof next === 'number') {
          if (horizon.hides(firstPointOf(network, next), network.metres[next])) continue;
          for (const one of candidatesOn(network, next, place)) queue.push(one, one.metres);
          continue;
        }
        const { edge, point, metres, isSample } = next;
        if (!horizon.hides(point)) {
          const connection = this.connections.of(edge);
          const score = metres + this.handicapOfKind(edge, metres) + handicapOf(connection, metres);
          if (score >= bestScore) continue;
          const barred = street
            ? this.divides.betweenStreets(place, street.point, point)
            : this.divides.between(place, point);
          if (!barred) {
            const { yard } = connection;
            const along = Math.min(next.along, network.metres[edge]);
            best = {
              edge,
              along,
              ...(yard && { yard }),
              point,
              metres,
              ...(street && { leavesStreet: true }),
            };
            bestScore = score;
            if (connection.type !== 'joined' && metres <= ON_ROAD_METRES) street ??= next;
            continue;
          }
          crossing ??= barred;
          horizon.bar(point);
        }
        if (isSample) continue;
        for (const sample of samplesOf(network, edge, place)) {
          if (!horizon.hides(sample.point)) queue.push(sample, sample.metres);
        }
      }
      if (bestScore <= reach || reach === limitMetres) {
        return { snap: best, crossing };
      }
    }
  }

  private handicapOfKind(edge: number, metres: number): number {
    const { roadClass, tunnel, bridge, tags } = kindOfEdge(this.graph.network, edge);
    const mayBeOnIt = metres <= ON_BRIDGE_METRES && tags.bridge !== 'viaduct';
    return (
      (roadClass === 'motorway' || roadClass === 'ferry' ? HANDICAP_METRES[roadClass] : 0) +
      (tunnel ? HANDICAP_METRES.tunnel : 0) +
      (bridge ? HANDICAP_METRES[mayBeOnIt ? 'onBridge' : 'besideBridge'] : 0)
    );
  }
}
