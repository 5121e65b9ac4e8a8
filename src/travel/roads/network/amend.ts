import type { Point } from '../../../model/places';
import type { Reopened, RoadsSpec } from '../../../model/roads-spec';
import type { Tags } from '../extract/element';
import { metresBetween } from '../geometry';
import { isRuined, LOST, STATE_KEYS } from '../rules/state';
import { coursesOf, kindOfEdge, type Network, type RoadObstacle } from './network';
import { edgesNear, JOIN_METRES, JUNCTION_METRES, withNewRoads } from './new-roads';

// The planner's corrections of the map. They give a new network, and the stored one is not changed.

/** The tags that can shut a road. Limits of size and one-way streets still hold on a reopened one. */
const SHUTTING = new RegExp(
  `^(${[
    `(access|vehicle|motor_vehicle|motorcar|motorcycle|hgv|goods|foot|${LOST}|damaged)(:.+)?`,
    ...STATE_KEYS.filter((key) => key !== 'bridge'),
    'impassable|passable|construction|seasonal|ice_road|winter_road|opening_hours',
    'barrier|locked|service|smoothness|4wd_only|depth',
  ].join('|')})$`,
);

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
  if (newRoads.length === 0) return network;
  const { joined, idle } = withNewRoads(network, newRoads);
  return { ...joined, idle: { ...network.idle, newRoads: idle } };
}

function opened(tags: Tags): Tags {
  const kept = Object.fromEntries(Object.entries(tags).filter(([key]) => !SHUTTING.test(key)));
  if (kept.bridge) kept.bridge = 'yes';
  if (kept.surface === 'ice') kept.surface = 'snow';
  if (tags.highway === 'construction' || (isRuined(tags) && !tags.highway)) kept.highway = 'road';
  return kept;
}

/** Whether reopening could change who passes. */
export function mayBeShut(tags: Tags): boolean {
  return (
    isRuined(tags) || tags.surface === 'ice' || Object.keys(tags).some((key) => SHUTTING.test(key))
  );
}

/** Opens the nearest barrier, or the whole of the nearest mapped way. */
function reopen(network: Network, { coordinates: [lon, lat] }: Reopened): boolean {
  const point: Point = [lon, lat];
  const [road] = edgesNear(network, point).filter(({ edge }) =>
    mayBeShut(kindOfEdge(network, edge).tags),
  );
  const distanceOf = (obstacle: RoadObstacle): number => metresBetween(obstacle.point, point);
  const reach = road ? road.metres + JUNCTION_METRES : JOIN_METRES;
  const [barrier] = network.obstacles
    .filter((one) => distanceOf(one) <= reach && mayBeShut(network.obstacleKinds[one.kind].tags))
    .sort((a, b) => distanceOf(a) - distanceOf(b));
  if (barrier) {
    const tags = opened(network.obstacleKinds[barrier.kind].tags);
    const kind = network.obstacleKinds.push({ tags, amended: 'reopened' }) - 1;
    network.obstacles = network.obstacles.map((one) => (one === barrier ? { ...one, kind } : one));
  } else if (road) {
    const shut = kindOfEdge(network, road.edge);
    const kind = network.kinds.push({ ...shut, tags: opened(shut.tags), amended: 'reopened' }) - 1;
    const [first, last] = wayAround(network, road.edge);
    network.kind.fill(kind, first, last + 1);
  }
  return Boolean(barrier ?? road);
}

/** The first and last edge of a mapped way, whose edges are numbered in a row. */
function wayAround({ kind, name, tail }: Network, edge: number): [number, number] {
  const leadsOn = (one: number): boolean =>
    kind[one] === kind[one + 1] &&
    name[one] === name[one + 1] &&
    tail[coursesOf(one)[1]] === tail[coursesOf(one + 1)[0]];
  let [first, last] = [edge, edge];
  while (first > 0 && leadsOn(first - 1)) first--;
  while (last + 1 < kind.length && leadsOn(last)) last++;
  return [first, last];
}
