import { pointOf, type Point, type Surface } from '../../model/places';
import { EARTH_RADIUS_KM } from '../../model/units';
import type { Findings } from '../findings';
import { counted, listed } from '../wording';
import { problemOf, labelOfEntry, type Entry } from './entry';

/** A stray is this many times as far from the middle as three quarters of the points are. */
const STRAY_FACTOR = 10;
/** Nearer than this, a point is an easy drive from the rest however tightly they cluster. */
const NEAR_KM = 50;

/** Points at 0,0 or far from the rest come in, unless the planner says otherwise. */
export function checkStrays(entries: Entry[], surface: Surface, findings: Findings): Entry[] {
  const located = entries.flatMap((entry) => {
    const point = pointOf(entry.place);
    return point ? [{ entry, point }] : [];
  });
  const isNull = ([east, north]: Point): boolean =>
    surface === 'globe' && east === 0 && north === 0;
  const { fromMiddle, limit } = spreadOf(
    located.map(({ point }) => point).filter((point) => !isNull(point)),
    surface,
  );
  const causes = new Map<Entry, string>();
  for (const { entry, point } of located) {
    const km = fromMiddle(point);
    if (isNull(point))
      causes.set(entry, 'it is at 0,0, which usually stands for an unknown position');
    else if (km > limit) {
      const hint =
        surface === 'globe' && fromMiddle([point[1], point[0]]) <= limit
          ? ', and would be among them with latitude and longitude swapped'
          : '';
      causes.set(
        entry,
        `it is far from the rest, about ${Math.round(km).toLocaleString('en')} km${hint}`,
      );
    }
  }
  if (causes.size === 0) return entries;

  const zeros = located.filter(({ point }) => isNull(point)).length;
  const where = [zeros > 0 && 'at 0,0', zeros < causes.size && 'far from the rest']
    .filter(Boolean)
    .join(' or ');
  const text = `${counted(causes.size, 'point is', 'points are')} ${where}: ${listed([...causes.keys()].map(labelOfEntry))}.`;
  const drop = findings.ask(
    'dropStrays',
    text,
    [
      [false, 'Keep'],
      [true, 'Leave out'],
    ],
    false,
  );
  for (const [entry, cause] of causes) {
    const problem = { ...problemOf(entry, cause), topic: 'dropStrays' as const };
    findings.problems.push(drop ? { ...problem, id: undefined } : problem);
  }
  return drop ? entries.filter((entry) => !causes.has(entry)) : entries;
}

/** Km from the middle of the points, and the distance past which one does not belong. */
export function spreadOf(
  points: Point[],
  surface: Surface,
): { fromMiddle(point: Point): number; limit: number } {
  const inSpace = surface === 'globe' ? onSphere : (point: Point): number[] => [...point, 0];
  const quantile = (values: number[], share: number): number =>
    Float64Array.from(values).sort()[Math.floor((values.length - 1) * share)];
  const vectors = points.map(inSpace);
  const middle = [0, 1, 2].map((axis) =>
    quantile(
      vectors.map((vector) => vector[axis]),
      0.5,
    ),
  );
  const fromMiddle = (point: Point): number => {
    const chord = Math.hypot(...inSpace(point).map((value, axis) => value - middle[axis]));
    return surface === 'globe'
      ? 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / (2 * EARTH_RADIUS_KM)))
      : chord;
  };
  const limit =
    points.length < 3
      ? Infinity
      : Math.max(NEAR_KM, STRAY_FACTOR * quantile(points.map(fromMiddle), 0.75));
  return { fromMiddle, limit };
}

/** In three dimensions, so that 180° is no edge. */
function onSphere(point: Point): number[] {
  const [lon, lat] = point.map((degrees) => (degrees * Math.PI) / 180);
  return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)].map(
    (part) => part * EARTH_RADIUS_KM,
  );
}
