import type { Point } from '../../../src/model/places';
import type { Track } from './tracks';

/** More vehicles than this on one road share its lanes, or the bundle would hide the map. */
const MOST_LANES = 7;

interface Road {
  /** Where the first vehicle to use it came from. Lanes count across that direction. */
  from: Point;
  tracks: number[];
}

/**
 * Gives vehicles that share a piece of road a lane each, around its middle. Routes on roads pass
 * the very same nodes, so a piece is known by its two ends.
 */
export function withLanes(tracks: Track[]): Track[] {
  if (tracks.filter(({ legs }) => legs.length > 0).length < 2) return tracks;
  const roads = new Map<number, Road>();
  for (const [track, { legs }] of tracks.entries()) {
    for (const { points } of legs) {
      for (let i = 1; i < points.length; i++) {
        const key = keyOf(points[i - 1], points[i]);
        const road = roads.get(key);
        if (!road) roads.set(key, { from: points[i - 1], tracks: [track] });
        else if (road.tracks.at(-1) !== track) road.tracks.push(track);
      }
    }
  }

  const laneOf = (track: number, from: Point, to: Point): number => {
    const road = roads.get(keyOf(from, to))!;
    const count = road.tracks.length;
    if (count === 1) return 0;
    const lane = (road.tracks.indexOf(track) - (count - 1) / 2) * Math.min(1, MOST_LANES / count);
    return road.from[0] === from[0] && road.from[1] === from[1] ? lane : -lane;
  };
  return tracks.map((track, index) => ({
    ...track,
    legs: track.legs.map((leg) => {
      const lanes = leg.points.slice(1).map((to, i) => laneOf(index, leg.points[i], to));
      return lanes.some(Boolean) ? { ...leg, lanes } : leg;
    }),
  }));
}

/** The same in both directions. The irrational factors keep pieces on a regular grid apart. */
function keyOf([x0, y0]: Point, [x1, y1]: Point): number {
  return (
    x0 + x1 + Math.PI * (y0 + y1) + Math.E * Math.abs(x0 - x1) + Math.LN2 * (x0 - x1) * (y0 - y1)
  );
}
