import type { Point } from '../model/places';
import { ROAD_CLASSES, type RoadClass } from '../model/roads-spec';
import { boundsOf, metresBetween, nearestOn, slice } from '../travel/roads/geometry';
import { loadAmended, loadGraph, type RoadsInput } from '../travel/roads/loaded';
import { mayBeShut } from '../travel/roads/network/amend';
import {
  coursesOf,
  edgesWithin,
  kindOfEdge,
  nameOf,
  pointsOf,
} from '../travel/roads/network/network';
import { canBeJoined } from '../travel/roads/network/new-roads';
import type { Graph } from '../travel/roads/routing/graph';
import type { Bar } from '../travel/roads/rules/passage';
import { isRuined } from '../travel/roads/rules/state';
import { defineTask } from '../workers/task';

export const PURPOSES = ['close', 'reopen', 'join'] as const;

export interface Pointing {
  point: Point;
  /** How far from the pointer a road may lie. */
  metres: number;
  /** To close a road, to reopen a shut one, or to end a new one on it. */
  purpose?: (typeof PURPOSES)[number];
  /** Those that are drawn at this zoom. Another road is taken only if none of these is in reach. */
  visible?: RoadClass[];
}

export interface RoadHit {
  point: Point;
  name: string;
  roadClass: RoadClass;
  bridge: boolean;
  /** The road between the junctions on either side. Empty for a barrier. */
  line: Point[];
}

/** A road counts as this share of the reach farther for each class that it is smaller. */
const HANDICAP_PER_CLASS = 0.06;
/** A closure at a junction would close all the roads that meet there, so it is kept this far off. */
const OFF_JUNCTION_METRES = 2;
/** The bars that reopening lifts. */
const LIFTED: (Bar | null)[] = [
  'ruined',
  'season',
  'ford',
  'surface',
  'access',
  'barrier',
  'private',
];

/** The road that the planner means, by pointing near it. */
export const roadAtTask = defineTask<RoadsInput & Pointing, RoadHit | null>(
  'maps.roadAt',
  async (input) => {
    const { point, metres: reach, purpose = 'close', visible = [...ROAD_CLASSES] } = input;
    const network = await loadAmended(input);
    const graph = purpose === 'reopen' ? await loadGraph(input) : null;
    const suits = (edge: number): boolean => {
      if (graph) return isShut(graph, edge);
      return purpose === 'join'
        ? canBeJoined(network, edge)
        : !isRuined(kindOfEdge(network, edge).tags);
    };
    const near = edgesWithin(network, boundsOf([point], reach))
      .map((edge) => ({
        edge,
        ...kindOfEdge(network, edge),
        ...nearestOn(pointsOf(network, edge), point),
      }))
      .filter(({ metres }) => metres <= reach);
    const scoreOf = ({ roadClass, metres, tunnel }: (typeof near)[number]): number =>
      metres / reach +
      HANDICAP_PER_CLASS * (ROAD_CLASSES.indexOf(roadClass) + (tunnel ? 1 : 0)) +
      (visible.includes(roadClass) ? 0 : ROAD_CLASSES.length);
    const [hit] = near.filter(({ edge }) => suits(edge)).sort((a, b) => scoreOf(a) - scoreOf(b));

    const barrier = graph && barrierNear(graph, point, hit ? hit.metres + reach / 2 : reach);
    const road = barrier
      ? near.find(({ edge }) =>
          coursesOf(edge).some((one) => network.tail[one] === barrier.junction),
        )
      : hit;
    if (!road) return null;
    const { edge, roadClass, bridge, along } = road;
    const about = { name: nameOf(network, edge), roadClass, bridge };
    if (barrier) return { ...about, point: barrier.point, line: [] };
    const line = pointsOf(network, edge);
    const margin = purpose === 'join' ? 0 : Math.min(OFF_JUNCTION_METRES, network.metres[edge] / 2);
    const inner = Math.max(margin, Math.min(network.metres[edge] - margin, along));
    return { ...about, point: slice(line, inner, inner)[0] ?? road.point, line };
  },
);

function isShut(graph: Graph, edge: number): boolean {
  const isLifted = coursesOf(edge).some((course) => LIFTED.includes(graph.passageOf(course).bar));
  return isLifted && mayBeShut(kindOfEdge(graph.network, edge).tags);
}

function barrierNear(
  { obstacles, network }: Graph,
  at: Point,
  reach: number,
): { junction: number; point: Point } | undefined {
  return [...obstacles.values()]
    .filter(({ bar, point }) => LIFTED.includes(bar) && metresBetween(point, at) <= reach)
    .filter(({ kind }) => mayBeShut(network.obstacleKinds[kind].tags))
    .sort((a, b) => metresBetween(a.point, at) - metresBetween(b.point, at))[0];
}
