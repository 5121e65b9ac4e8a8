import type { Point } from '../../../model/places';
import type { NewRoad, Reopened, RoadsSpec } from '../../../model/roads-spec';
import type { Tags } from '../extract/element';
import { boundsOf, lengthOf, metresBetween, nearestOn, slice, type Nearest } from '../geometry';
import { LineWriter } from './lines';
import {
  coursesOf,
  edgeOf,
  edgesWithin,
  isAgainst,
  kindOf,
  pointsOf,
  reverseOf,
  type Network,
  type Obstacle,
} from './network';
import { isRuined } from '../rules/state';

// The planner's corrections of the map. They give a new network, and the stored one is not changed.

/** A point that was placed by eye lies on a road if it is this near. */
export const JOIN_METRES = 30;
/** A new road that ends this near to a junction ends at it. */
const JUNCTION_METRES = 3;

/** The tags that can shut a road. Limits of size and one-way streets still hold on a reopened one. */
const SHUTTING =
  /^(access|vehicle|motor_vehicle|motorcar|motorcycle|hgv|goods|foot|destroyed|collapsed|damaged)(:|$)|^(impassable|status|damage|disused|abandoned|ruins|seasonal|ice_road|winter_road|barrier|locked|service|smoothness|4wd_only|depth)$/;

export interface Amended extends Network {
  /** The indices of the amendments that lie on no road, and so change nothing. */
  idle: { reopened: number[]; newRoads: number[] };
}

export type Amendments = Pick<RoadsSpec, 'reopened' | 'newRoads'>;

export function amend(stored: Network, { reopened = [], newRoads = [] }: Amendments): Amended {
  const network: Amended = { ...stored, idle: { reopened: [], newRoads: [] } };
  if (reopened.length + newRoads.length === 0) return network;
  network.kind = stored.kind.slice();
  network.kinds = [...stored.kinds];
  network.obstacleKinds = [...stored.obstacleKinds];
  reopened.forEach((one, i) => reopen(network, one) || network.idle.reopened.push(i));
  return newRoads.length > 0 ? withNewRoads(network, newRoads) : network;
}

function opened(tags: Tags): Tags {
  const kept = Object.fromEntries(Object.entries(tags).filter(([key]) => !SHUTTING.test(key)));
  if (kept.bridge) kept.bridge = 'yes';
  if (tags.highway === 'construction' || (isRuined(tags) && !tags.highway)) kept.highway = 'road';
  return kept;
}

/** Whether reopening could change who passes. */
export function mayBeShut(tags: Tags): boolean {
  return isRuined(tags) || Object.keys(tags).some((key) => SHUTTING.test(key));
}

type Near = Nearest & { edge: number };

function edgesNear(network: Network, point: Point): Near[] {
  return edgesWithin(network, boundsOf([point], JOIN_METRES))
    .map((edge) => ({ edge, ...nearestOn(pointsOf(network, edge), point) }))
    .filter(({ metres }) => metres <= JOIN_METRES)
    .sort((a, b) => a.metres - b.metres);
}

/** Opens the nearest barrier, or the whole of the nearest mapped way. */
function reopen(network: Network, { coordinates: [lon, lat] }: Reopened): boolean {
  const point: Point = [lon, lat];
  const [road] = edgesNear(network, point).filter(({ edge }) =>
    mayBeShut(kindOf(network, edge).tags),
  );
  const distanceOf = (obstacle: Obstacle): number => metresBetween(obstacle.point, point);
  const reach = road ? road.metres + JUNCTION_METRES : JOIN_METRES;
  const [barrier] = network.obstacles
    .filter((one) => distanceOf(one) <= reach && mayBeShut(network.obstacleKinds[one.kind].tags))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  if (barrier) {
    const tags = opened(network.obstacleKinds[barrier.kind].tags);
    const kind = network.obstacleKinds.push({ tags, amended: 'reopened' }) - 1;
    network.obstacles = network.obstacles.map((one) => (one === barrier ? { ...one, kind } : one));
  } else if (road) {
    const shut = kindOf(network, road.edge);
    const kind = network.kinds.push({ ...shut, tags: opened(shut.tags), amended: 'reopened' }) - 1;
    const [first, last] = wayAround(network, road.edge);
    network.kind.fill(kind, first, last + 1);
  }
  return Boolean(barrier ?? road);
}

/** The first and last edge of a mapped way, whose edges are numbered in a row. */
export function wayAround({ kind, name, tail }: Network, edge: number): [number, number] {
  const leadsOn = (one: number): boolean =>
    kind[one] === kind[one + 1] &&
    name[one] === name[one + 1] &&
    tail[coursesOf(one)[1]] === tail[coursesOf(one + 1)[0]];
  let [first, last] = [edge, edge];
  while (first > 0 && leadsOn(first - 1)) first--;
  while (last + 1 < kind.length && leadsOn(last)) last++;
  return [first, last];
}

interface NewEdge {
  points: Point[];
  tail: [number, number];
  kind: number;
  name: number;
}

/** A new road joins the others at its two ends, where it splits an edge unless a junction is there. */
function withNewRoads(network: Amended, roads: NewRoad[]): Amended {
  const added: NewEdge[] = [];
  const cuts = new Map<number, { along: number; junction: number }[]>();
  const ends: { point: Point; junction: number }[] = [];
  let { junctionCount } = network;

  function join(point: Point): { point: Point; junction: number; isJoined: boolean } {
    const earlier = ends.find((end) => metresBetween(end.point, point) <= JUNCTION_METRES);
    if (earlier) return { ...earlier, isJoined: true };
    const near = edgesNear(network, point).filter(({ edge }) => canBeJoined(network, edge));
    const road = near.find(({ edge }) => kindOf(network, edge).roadClass !== 'path') ?? near[0];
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

  const names = [...network.names];
  const plain = { roadClass: 'unclassified', tunnel: false, bridge: false } as const;
  const kind = network.kinds.push({ ...plain, tags: { highway: 'road' }, amended: 'drawn' }) - 1;
  roads.forEach(({ coordinates, name = '' }, i) => {
    const line = coordinates.map(([lon, lat]): Point => [lon, lat]);
    const [start, end] = [join(line[0]), join(line.at(-1)!)];
    if (!start.isJoined && !end.isJoined) network.idle.newRoads.push(i);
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
  return { ...appended(network, added, pieces), junctionCount, names };
}

export function canBeJoined(network: Network, edge: number): boolean {
  const { roadClass, tunnel, tags } = kindOf(network, edge);
  return roadClass !== 'ferry' && !tunnel && !isRuined(tags);
}

/** An edge that is replaced by its pieces is hidden from the index, and left as a loop of its own. */
function appended(network: Amended, added: NewEdge[], pieces: Map<number, number[]>): Amended {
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
  for (const edge of pieces.keys()) tail[coursesOf(edge)[1]] = tail[coursesOf(edge)[0]];

  function coursesFor(course: number): number[] {
    const along = pieces.get(edgeOf(course))?.map((edge) => coursesOf(edge)[0]);
    if (!along) return [course];
    return isAgainst(course) ? along.map(reverseOf).reverse() : along;
  }
  return {
    ...network,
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
