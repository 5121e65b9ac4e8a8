import { unwrapLine } from '../../../geo/longitude';
import type { Point } from '../../../model/places';
import type { Closure } from '../../../model/roads-spec';
import { Area, Segments, shapesOf } from '../area';
import { boundsOf, lengthOf, metresBetween, nearestOn, partWay, shareNearest } from '../geometry';
import { edgesWithin, pointsOf, type Bounds } from '../network/network';
import { isUsable, type Graph } from './graph';
import type { Stretch } from './spot';

/** A point or a line that was placed by eye lies on a road if it is this near. */
const POINT_REACH_METRES = 30;
const LINE_REACH_METRES = 12;
/** A cut across a road has this much length on either side, so that it overlaps whatever passes. */
const CUT_METRES = 0.5;
/** A line runs along a road where they differ by less than 30°. */
const PARALLEL = Math.cos(Math.PI / 6);

/** The stretches of road that a closure covers. */
export function stretchesUnder(graph: Graph, closure: Closure): Stretch[] {
  const { points, lines, polygons } = shapesOf(closure);
  // A cut has no length to slow, so it slows the road between the junctions on either side.
  const cut = (edge: number, along: number): Stretch =>
    closure.slowdown === undefined
      ? { edge, from: along - CUT_METRES, to: along + CUT_METRES }
      : { edge, from: 0, to: graph.network.metres[edge] };
  return [
    ...points.flatMap((point) => underPoint(graph, point, cut)),
    ...lines.flatMap((line) => underLine(graph, line, cut)),
    ...polygons.flatMap((rings) => underArea(graph, new Area(rings))),
  ];
}

/** Tells which closure lies on the straight way between two points, and where; null if none does. */
export type ClosureTest = (from: Point, to: Point) => { closure: number; at: Point } | null;

export function closureTestOf(closures: Closure[]): ClosureTest {
  const shapes = closures.flatMap((geometry, closure) => {
    if (geometry.slowdown !== undefined) return [];
    const { lines, polygons } = shapesOf(geometry);
    const all = [
      ...lines.map((line) => new Segments([line])),
      ...polygons.map((rings) => new Area(rings)),
    ];
    return all.map((shape) => ({ closure, shape }));
  });
  return (from, to) => {
    for (const { closure, shape } of shapes) {
      const [share] =
        shape instanceof Area && shape.contains(from) ? [0] : shape.crossings(from, to);
      if (share !== undefined) return { closure, at: partWay(from, to, share) };
    }
    return null;
  };
}

/**
 * Points and lines close roads, and not the ground beside them. But a straight way from a street
 * that is not joined up may run along that street, and then it must not pass one of them.
 */
export function closureAlong(closures: Closure[], from: Point, to: Point): ReturnType<ClosureTest> {
  const [length, middle] = [metresBetween(from, to), partWay(from, to, 0.5)];
  for (const [closure, geometry] of closures.entries()) {
    if (geometry.slowdown !== undefined) continue;
    const { points, lines } = shapesOf(geometry);
    const spots = [
      ...points,
      ...lines.flat(),
      ...lines.map((line) => nearestOn(line, middle).point),
    ];
    for (const spot of spots) {
      const { point, along, metres } = nearestOn([from, to], spot);
      // One that is nearer to the road at the far end is meant for that road.
      if (along > 0 && metres < Math.min(LINE_REACH_METRES, length - along - CUT_METRES))
        return { closure, at: point };
    }
  }
  return null;
}

type Cut = (edge: number, along: number) => Stretch;

function usableWithin(graph: Graph, bounds: Bounds): number[] {
  return edgesWithin(graph.network, bounds).filter((edge) => isUsable(graph, edge));
}

/**
 * The nearest usable road; at a junction, all that meet there. A point right on a road that only
 * others may use is meant for that one.
 */
function underPoint(graph: Graph, point: Point, cut: Cut): Stretch[] {
  const near = edgesWithin(graph.network, boundsOf([point], POINT_REACH_METRES))
    .map((edge) => ({ edge, ...nearestOn(pointsOf(graph.network, edge), point) }))
    .filter(
      ({ edge, metres }) => metres <= (isUsable(graph, edge) ? POINT_REACH_METRES : CUT_METRES),
    );
  const least = Math.min(...near.map(({ metres }) => metres));
  return near
    .filter(({ edge, metres }) => metres <= least + CUT_METRES / 10 && isUsable(graph, edge))
    .map(({ edge, along }) => cut(edge, along));
}

/** A line that traces a road closes it and spares the cross streets. Any other cuts all it crosses. */
function underLine(graph: Graph, line: Point[], cut: Cut): Stretch[] {
  const segments = new Segments([line]);
  const bounds = boundsOf(unwrapLine(line), LINE_REACH_METRES);
  const traced = coveredWithin(graph, bounds, (a, b) =>
    segments.near([a, b], LINE_REACH_METRES).flatMap(([c, d]) => {
      const shares = [shareNearest(a, b, c), shareNearest(a, b, d)];
      const [from, to] = shares.sort((x, y) => x - y);
      const feet = shares.map((share) => nearestOn([c, d], partWay(a, b, share)));
      const overlap = (to - from) * metresBetween(a, b);
      const isAlong =
        overlap > 2 * CUT_METRES &&
        feet.every(({ metres }) => metres <= LINE_REACH_METRES) &&
        Math.abs(feet[1].along - feet[0].along) >= PARALLEL * overlap;
      return isAlong ? [[from, to]] : [];
    }),
  );
  const tracedMetres = traced.reduce((sum, { from, to }) => sum + to - from, 0);
  if (tracedMetres >= lengthOf(line) / 2 && traced.length > 0) return traced;
  const crossed = coveredWithin(graph, bounds, (a, b) =>
    segments.crossings(a, b).map((share) => [share, share]),
  );
  const cuts = crossed.map(({ edge, from }) => cut(edge, from));
  // Too sparse to trace a winding road, and crossing none: its corners are all that it says.
  if (traced.length + cuts.length === 0) return line.flatMap((at) => underPoint(graph, at, cut));
  return [...traced, ...cuts];
}

function underArea(graph: Graph, area: Area): Stretch[] {
  return coveredWithin(graph, area.bounds, (a, b) => {
    const shares = [0, ...area.crossings(a, b), 1];
    return shares
      .slice(1)
      .map((to, i) => [shares[i], to])
      .filter(([from, to]) => to > from && area.contains(partWay(a, b, (from + to) / 2)));
  });
}

/** `cover` gives the parts of one straight piece of road, as pairs of shares of its length. */
function coveredWithin(
  graph: Graph,
  bounds: Bounds,
  cover: (a: Point, b: Point) => number[][],
): Stretch[] {
  const stretches: Stretch[] = [];
  for (const edge of usableWithin(graph, bounds)) {
    const points = pointsOf(graph.network, edge);
    let passed = 0;
    for (let i = 1; i < points.length; i++) {
      const length = metresBetween(points[i - 1], points[i]);
      for (const [start, end] of cover(points[i - 1], points[i])) {
        const [from, to] = [passed + start * length, passed + end * length];
        const last = stretches.at(-1);
        if (last?.edge === edge && last.to === from) last.to = to;
        else stretches.push({ edge, from, to });
      }
      passed += length;
    }
  }
  return stretches;
}
