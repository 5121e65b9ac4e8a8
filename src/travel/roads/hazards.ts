import type { Hazard } from '../../model/plan';
import { slice } from './geometry';
import { roundedPoint } from './leg';
import { kindOfEdge, nameOf, pointsOf, type ObstacleKind } from './network/network';
import type { Graph } from './routing/graph';
import { courseOf, type Stretch } from './routing/spot';
import { isSet } from './rules/access';
import { isGate, type Passage } from './rules/passage';
import { hikingGradeOf, isFord, SCRAMBLE, roadSurfaceOf } from './rules/state';

type Type = Hazard['type'];

/** A shorter piece of track is a farm's entrance. */
const LEAST_TRACK_METRES = 100;
/** These are told once for a leg, with their whole length. */
const SUMMED: Type[] = ['track', 'private', 'oneWay', 'flood'];
/** These have no length worth telling. */
const AT_A_POINT: Type[] = ['ford', 'gate'];

type Found = Required<Pick<Hazard, 'type' | 'name' | 'at'>> & { metres: number; last: number };

/** What a driver should know of a way, in the order in which it is first met. */
export function hazardsAlong(graph: Graph, way: Stretch[]): Hazard[] {
  const { network } = graph;
  const found: Found[] = [];
  way.forEach((stretch, i) => {
    const { edge, from, to } = stretch;
    const [course, name, metres] = [courseOf(stretch), nameOf(network, edge), Math.abs(to - from)];
    const obstacle = i > 0 && graph.obstacles.get(network.tail[course]);
    if (obstacle) {
      const kind = network.obstacleKinds[obstacle.kind];
      const types = isGate(kind.tags) ? ['gate' as const] : [];
      for (const type of [...types, ...typesOf(kind, obstacle)]) {
        // A ford is often mapped both as a way and as a node on it.
        if (type === 'ford' && found.some((one) => one.type === type && one.last === i - 1))
          continue;
        found.push({ type, name, at: obstacle.point, metres: 0, last: i - 1 });
      }
    }
    if (metres === 0) return;
    for (const type of typesAlong(graph, stretch)) {
      // A ferry with another name is another boat to catch.
      const goesOn = (one: Found): boolean =>
        one.last === i - 1 && (type !== 'ferry' || one.name === name);
      const earlier = found.find(
        (one) => one.type === type && (SUMMED.includes(type) || goesOn(one)),
      );
      if (earlier) {
        Object.assign(earlier, { metres: earlier.metres + metres, last: i });
        if (earlier.name !== name && SUMMED.includes(type)) earlier.name = '';
      } else {
        const line = pointsOf(network, edge);
        found.push({ type, name, at: slice(line, from, from)[0] ?? line.at(-1)!, metres, last: i });
      }
    }
  });
  return found
    .filter(({ type, metres }) => type !== 'track' || metres >= LEAST_TRACK_METRES)
    .map(({ type, name, at, metres }) => ({
      type,
      ...(name && { name }),
      ...(metres > 0 && !AT_A_POINT.includes(type) && { km: Math.round(metres) / 1000 }),
      at: roundedPoint(at),
    }));
}

function typesOf({ tags, amended }: ObstacleKind, { isDoubtful }: Passage): Type[] {
  const types: Type[] = [];
  if (isFord(tags)) types.push('ford');
  if (isDoubtful) types.push('seasonal');
  if (isSet(tags.flood_prone)) types.push('flood');
  if (amended) types.push(amended === 'drawn' ? 'link' : 'reopened');
  return types;
}

function typesAlong(graph: Graph, stretch: Stretch): Type[] {
  const kind = kindOfEdge(graph.network, stretch.edge);
  const passage = graph.passageOf(courseOf(stretch));
  const { roadClass, tags } = kind;
  const types = typesOf(kind, passage);
  const isRough =
    roadClass === 'track' ||
    roadClass === 'path' ||
    (roadSurfaceOf(tags) === 'rough' && !isFord(tags));
  const isHard = graph.traveller.profile === 'foot' ? hikingGradeOf(tags) >= SCRAMBLE : isRough;
  if (roadClass === 'ferry') types.push('ferry');
  else if (isHard) types.push('track');
  if (passage.bar === 'private' || passage.bar === 'oneWay') types.push(passage.bar);
  return types;
}
