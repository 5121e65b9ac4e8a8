import type { Point } from '../../../model/places';
import type { NewRoad } from '../../../model/roads-spec';
import {
  boundsOf,
  lengthOf,
  metresBetween,
  nearestOn,
  slice,
  type NearestPoint,
} from '../geometry';
import { isRuined } from '../rules/state';
import { LineWriter } from './lines';
import {
  coursesOf,
  edgeOf,
  edgesWithin,
  isAgainst,
  kindOfEdge,
  pointsOf,
  reverseOf,
  type Network,
} from './network';

/** A point that was placed by eye lies on a road if it is this near. */
export const JOIN_METRES = 30;
/** A point this near to a junction is at it. */
export const JUNCTION_METRES = 3;

type Near = NearestPoint & { edge: number };

/** The nearest first. */
export function edgesNear(network: Network, point: Point): Near[] {
  return edgesWithin(network, boundsOf([point], JOIN_METRES))
    .map((edge) => ({ edge, ...nearestOn(pointsOf(network, edge), point) }))
    .filter(({ metres }) => metres <= JOIN_METRES)
    .sort((a, b) => a.metres - b.metres);
}

interface NewEdge {
  points: Point[];
  tail: [number, number];
  kind: number;
  name: number;
}

/** A new road joins the others at its two ends, where it splits an edge unless a junction is there. */
export function withNewRoads(
  network: Network,
  roads: NewRoad[],
): { joined: Network; idle: number[] } {
  const idle: number[] = [];
  const added: NewEdge[] = [];
  const cuts = new Map<number, { along: number; junction: number }[]>();
  const ends: { point: Point; junction: number }[] = [];
  let { junctionCount } = network;

  function join(point: Point): { point: Point; junction: number; isJoined: boolean } {
    const earlier = ends.find((end) => metresBetween(end.point, point) <= JUNCTION_METRES);
    if (earlier) return { ...earlier, isJoined: true };
    const near = edgesNear(network, point).filter(({ edge }) => canBeJoined(network, edge));
    const road = near.find(({ edge }) => kindOfEdge(network, edge).roadClass !== 'path') ?? near[0];
    const end = { point: road?.point ?? point, junction: junctionCount };
    if (road && road.along < JUNCTION_METRES) end.junction = network.tail[coursesOf(road.edge)[0]];
    else if (road && road.along > network.metres[road.edge] - JUNCTION_METRES) {
      end.junction = network.tail[coursesOf(road.edge)[1]];
    } else {
      if (road) cuts.set(road.edge, [...(cuts.get(road.edge) ?? []), { ...road, ...end }]);
      junctionCount++;
    }
    ends.push(end);
    return { ...end, isJoined: road !== undefined };
  }

  const [names, kinds] = [[...network.names], [...network.kinds]];
  const plain = { roadClass: 'unclassified', tunnel: false, bridge: false } as const;
  const kind = kinds.push({ ...plain, tags: { highway: 'road' }, amended: 'drawn' }) - 1;
  roads.forEach(({ coordinates, name = '' }, i) => {
    const line = coordinates.map(([lon, lat]): Point => [lon, lat]);
    const [start, end] = [join(line[0]), join(line.at(-1)!)];
    if (!start.isJoined && !end.isJoined) idle.push(i);
    const points = [start.point, ...line.slice(1, -1), end.point];
    added.push({ points, tail: [start.junction, end.junction], kind, name: names.push(name) - 1 });
  });

  /** By edge that is split, the edges that take its place. */
  const pieces = new Map<number, number[]>();
  for (const [edge, within] of cuts) {
    const [along, against] = coursesOf(edge);
    const marks = [
      { along: 0, junction: network.tail[along] },
      ...within.sort((a, b) => a.along - b.along),
      { along: Infinity, junction: network.tail[against] },
    ];
    const numbers = marks.slice(1).map((to, i) => {
      const points = slice(pointsOf(network, edge), marks[i].along, to.along);
      const own = { kind: network.kind[edge], name: network.name[edge] };
      const count = added.push({ ...own, points, tail: [marks[i].junction, to.junction] });
      return network.metres.length + count - 1;
    });
    pieces.set(edge, numbers);
  }
  return { joined: appended({ ...network, junctionCount, names, kinds }, added, pieces), idle };
}

export function canBeJoined(network: Network, edge: number): boolean {
  const { roadClass, tunnel, tags } = kindOfEdge(network, edge);
  return roadClass !== 'ferry' && !tunnel && !isRuined(tags);
}

/** An edge that is replaced by its pieces is hidden from the index, and tied to a junction that no road meets. */
function appended(network: Network, added: NewEdge[], pieces: Map<number, number[]>): Network {
  const writer = new LineWriter();
  for (const { points } of added) writer.add(points);
  const lines = writer.finish();
  const [edgeCount, pointCount] = [network.metres.length, network.lon.length];
  const longer = (column: Int32Array, more: ArrayLike<number>): Int32Array => {
    const values = new Int32Array(column.length + more.length);
    values.set(column);
    values.set(more, column.length);
    return values;
  };
  const metres = new Float32Array(edgeCount + added.length);
  metres.set(network.metres);
  metres.set(
    added.map(({ points }) => lengthOf(points)),
    edgeCount,
  );
  const tail = longer(
    network.tail,
    added.flatMap((edge) => edge.tail),
  );
  for (const edge of pieces.keys())
    for (const course of coursesOf(edge)) tail[course] = network.junctionCount;

  function coursesFor(course: number): number[] {
    const along = pieces.get(edgeOf(course))?.map((edge) => coursesOf(edge)[0]);
    if (!along) return [course];
    return isAgainst(course) ? along.map(reverseOf).reverse() : along;
  }
  return {
    ...network,
    junctionCount: network.junctionCount + 1,
    tail,
    metres,
    firstPoint: longer(
      network.firstPoint,
      lines.firstPoint.subarray(1).map((i) => i + pointCount),
    ),
    lon: longer(network.lon, lines.lon),
    lat: longer(network.lat, lines.lat),
    kind: longer(
      network.kind,
      added.map(({ kind }) => kind),
    ),
    name: longer(
      network.name,
      added.map(({ name }) => name),
    ),
    index: {
      search: (...box) => [
        ...network.index.search(...box).filter((edge) => !pieces.has(edge)),
        ...lines.index.search(...box).map((line) => edgeCount + line),
      ],
    },
    restrictions: network.restrictions.map(({ path: [approach, ...via], to, ...rule }) => ({
      ...rule,
      path: [coursesFor(approach).at(-1)!, ...via.flatMap(coursesFor)],
      to: to.map((course) => coursesFor(course)[0]),
    })),
  };
}
