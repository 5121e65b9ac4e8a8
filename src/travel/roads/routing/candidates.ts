import type { Point } from '../../../model/places';
import { metresBetween, nearestOn, partWay, type NearestPoint } from '../geometry';
import { coursesOf, endsOf, kindOfEdge, pointsOf, startOf, type Network } from '../network/network';

/** A point where a place might meet a road. A sample stands for itself, and not for its whole edge. */
export type SnapCandidate = NearestPoint & { edge: number; isSample?: true };

/** Where the nearest point of a road is behind something, points this far apart are tried. */
const SAMPLE_METRES = 50;

/** An edge's nearest point; but a ferry is boarded at its ends only. */
export function candidatesOn(network: Network, edge: number, place: Point): SnapCandidate[] {
  if (kindOfEdge(network, edge).roadClass !== 'ferry') {
    const { point, along, metres } = nearestOn(pointsOf(network, edge), place);
    return [{ edge, point, along, metres }];
  }
  return coursesOf(edge).map((course) => {
    const [point, [along]] = [startOf(network, course), endsOf(network, course)];
    return { edge, point, along, metres: metresBetween(place, point), isSample: true };
  });
}

/** Points along an edge, with both of its ends. */
export function samplesOf(network: Network, edge: number, place: Point): SnapCandidate[] {
  const line = pointsOf(network, edge);
  const samples: SnapCandidate[] = [];
  const add = (point: Point, along: number): void =>
    void samples.push({ edge, point, along, metres: metresBetween(place, point), isSample: true });
  let [passed, next] = [0, 0];
  for (let i = 1; i < line.length; i++) {
    const length = metresBetween(line[i - 1], line[i]);
    for (; next < passed + length; next += SAMPLE_METRES) {
      add(partWay(line[i - 1], line[i], (next - passed) / length), next);
    }
    passed += length;
  }
  add(line.at(-1)!, passed);
  return samples;
}
