import { t } from '../../messages';
import {
  labelOf,
  placesOf,
  pointOf,
  surfaceOf,
  type Point,
  type Surface,
} from '../../model/places';
import type { Scenario } from '../../model/scenario';
import { EARTH_RADIUS_KM } from '../../model/units';
import type { Findings } from '../findings';
import { listed, quoted } from '../wording';
import { problemOf, labelOfEntry, type PlaceEntry } from './entry';

/** A stray is this many times as far from the middle as three quarters of the points are. */
const STRAY_FACTOR = 10;
/** Nearer than this, a point is an easy drive from the rest however tightly they cluster. */
const NEAR_KM = 50;

/** Points at 0,0 or far from the rest come in, unless the planner says otherwise. */
export function checkStrays(
  entries: PlaceEntry[],
  surface: Surface,
  findings: Findings,
): PlaceEntry[] {
  const causes = straysAmong(entries, ({ place }) => pointOf(place), surface);
  if (causes.size === 0) return entries;
  const text = t(
    '{count, plural, one {# point is} other {# points are}} at 0,0 or far from the rest: {rows}.',
    {
      count: causes.size,
      rows: listed([...causes.keys()].map(labelOfEntry)),
    },
  );
  const drop = findings.ask(
    'dropStrays',
    text,
    [
      [false, t('Keep')],
      [true, t('Leave out')],
    ],
    false,
  );
  for (const [entry, cause] of causes) {
    const problem = { ...problemOf(entry, cause), topic: 'dropStrays' as const };
    findings.problems.push(drop ? { ...problem, id: undefined } : problem);
  }
  return drop ? entries.filter((entry) => !causes.has(entry)) : entries;
}

const STRAYS_NAMED = 10;

/** For a whole scenario, which has no rows to leave out. A flat grid may be laid out in any way. */
export function strayWarnings(scenario: Scenario): string[] {
  if (surfaceOf(scenario) !== 'globe') return [];
  const strays = [...straysAmong(placesOf(scenario), pointOf, 'globe')];
  const warnings = strays.slice(0, STRAYS_NAMED).map(([place, cause]) => {
    const name = labelOf(place) === place.id ? place.id : `${place.name} (${place.id})`;
    return `${t('Check the position of {name}.', { name: quoted(name) })} ${cause}`;
  });
  const count = strays.length - warnings.length;
  if (count > 0)
    warnings.push(
      t('{count, plural, one {# more point is} other {# more points are}} far from the rest.', {
        count,
      }),
    );
  return warnings;
}

/** Why each stray is one. */
function straysAmong<Item>(
  items: Item[],
  pointIn: (item: Item) => Point | null,
  surface: Surface,
): Map<Item, string> {
  const located = items.flatMap((item) => {
    const point = pointIn(item);
    return point ? [{ item, point }] : [];
  });
  const isNull = ([east, north]: Point): boolean =>
    surface === 'globe' && east === 0 && north === 0;
  const real = located.map(({ point }) => point).filter((point) => !isNull(point));
  const { fromMiddle, limit } = spreadOf(real, surface);
  const causes = new Map<Item, string>();
  for (const { item, point } of located) {
    const km = Math.round(fromMiddle(point));
    if (isNull(point)) {
      // Among points all around it, 0,0 is a place like any other.
      if (!(km <= NEAR_KM))
        causes.set(item, t('It is at 0,0, which usually stands for an unknown position.'));
    } else if (km > limit) {
      const maySwap = surface === 'globe' && fromMiddle([point[1], point[0]]) <= limit;
      causes.set(
        item,
        maySwap
          ? t(
              'It is far from the rest, about {km, number} km, and would be among them with latitude and longitude swapped.',
              { km },
            )
          : t('It is far from the rest, about {km, number} km.', { km }),
      );
    }
  }
  return causes;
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
