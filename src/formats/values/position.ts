import { parseNumber } from './number';
import { plainValue } from './plain';
import { parsePositionCode } from './position-code';

export type GlobeAxis = 'lat' | 'lon';

export interface Angle {
  degrees: number;
  /** Known when the text names a hemisphere. */
  axis?: GlobeAxis;
}

/** Two coordinates from one cell, in the order in which they were written. */
export interface Pair {
  first: number;
  second: number;
  /** Which of them comes first, where the text says: by hemispheres, or by being WKT. */
  leading?: 'north' | 'east';
  /** The UTM zone in which they are metres, where the text names one. */
  zone?: string;
}

/** O is west, as in French, Spanish and Portuguese. */
const HEMISPHERES: Record<string, [GlobeAxis, number]> = {
  N: ['lat', 1],
  S: ['lat', -1],
  E: ['lon', 1],
  W: ['lon', -1],
  O: ['lon', -1],
};

const PART = '(\\d+(?:[.,]\\d+)?)';
const ANGLE = new RegExp(
  `^([NSEWO])? ?([+-])? ?${PART}(?:(?: ?[°d:] ?| )(?:${PART}(?:(?: ?['m:] ?| )(?:${PART} ?"?)?)?)?)? ?([NSEWO])?$`,
  'i',
);

/** Reads `-19.82`, `19,82 S`, `19°49.2'S` or `S 19 49 12`. The range is not checked. */
export function parseAngle(text: string): Angle | null {
  const plain = plainValue(text).replace(/^'/, '');
  if (/^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain)) return { degrees: Number(plain) };
  // In `19d49m12s`, the s is seconds and not south.
  const match = ANGLE.exec(plain.replace(/(m ?[\d.,]+)s/, '$1"'));
  if (!match) return null;
  const [, before, sign, d, m, s, after] = match;
  const parts = [d, m, s].filter(Boolean).map((part) => Number(part.replace(',', '.')));
  const isSexagesimal = parts.slice(1).every((part, i) => part <= 60 && Number.isInteger(parts[i]));
  if (!isSexagesimal || (before && after)) return null;
  const size = parts.reduce((sum, part, i) => sum + part / 60 ** i, 0);
  const letter = (before ?? after)?.toUpperCase();
  if (!letter) return { degrees: sign === '-' ? -size : size };
  const [axis, direction] = HEMISPHERES[letter];
  return sign === '-' && direction > 0 ? null : { degrees: direction * size, axis };
}

/** A latitude or a longitude in any usual form. The range is not checked. */
export function parseDegrees(text: string, axis: GlobeAxis): number | null {
  const angle = parseAngle(text);
  return angle && (angle.axis ?? axis) === axis ? angle.degrees : null;
}

const WKT_POINT =
  /^(?:SRID=\d+; ?)?(?:MULTI)?POINT ?(?:ZM?|M)? ?\(+ ?([^\s,]+) ([^\s,)]+)[^,]*\)$/i;
/** A phone's fix as survey tools store it: latitude, longitude, altitude and accuracy. */
const GEOPOINT = /^(-?\d+\.\d+) (-?\d+\.\d+) -?[\d.]+ [\d.]+$/;

const GEOJSON_POINT = /^\{.*"coordinates": ?\[ ?([^\s,]+), ?([^\s,\]]+)[^[]*\}$/;
const LABELLED = /^lat\w*[:= ]+(-?[\d.]+)[,; ]+l[on]\w*[:= ]+(-?[\d.]+)$/i;
/** `36K 692000 7807000`, `UTM 36S 692000mE, 7807000mN` or `Zone 36 south E 692000 N 7807000`. */
const UTM =
  /^(?:utm )?(?:zone )?(\d\d? ?(?:north|south|[c-x]))[,;:]? (?:e:? ?)?(\d{6,7}(?:\.\d+)?)(?: ?m)?(?: ?e)?[,;/ ]+(?:n:? ?)?(\d{1,8}(?:\.\d+)?)(?: ?m)?(?: ?n)?$/i;

/** Reads `42.5, 1.52`, `42,5; 1,52`, `42°30'N 1°31'E`, `POINT (1.52 42.5)`, UTM, a code or a map link. */
export function parsePair(text: string): Pair | null {
  const coded = parsePositionCode(text);
  if (coded) return { first: coded[0], second: coded[1], leading: 'north' };
  const plain = plainValue(text).replace(/^'/, '');
  const [, zone, east, north] = UTM.exec(plain) ?? [];
  if (zone) return { first: Number(east), second: Number(north), leading: 'east', zone };
  const eastFirst = WKT_POINT.exec(plain) ?? GEOJSON_POINT.exec(plain);
  const [, a, b] = eastFirst ?? GEOPOINT.exec(plain) ?? LABELLED.exec(plain) ?? [];
  if (a) {
    const [first, second] = [parseNumber(a), parseNumber(b)];
    if (first === null || second === null) return null;
    return { first, second, leading: eastFirst ? 'east' : 'north' };
  }
  const inner = plain.replace(/^[([] ?(.*?) ?[)\]]$/, '$1');
  // The plainest separators first, since commas and spaces also occur inside a coordinate.
  for (const separator of [/[;/|]/g, /, /g, / /g, /,/g, /(?<=[NS])|(?=[EW])/g]) {
    const pairs = [...inner.matchAll(separator)].flatMap(
      ({ index, 0: mark }) => pairOf(inner.slice(0, index), inner.slice(index + mark.length)) ?? [],
    );
    if (pairs.length === 1) return pairs[0];
  }
  return null;
}

function pairOf(left: string, right: string): Pair | null {
  const [a, b] = [parseAngle(left), parseAngle(right)];
  if (!a || !b) return null;
  const pair = { first: a.degrees, second: b.degrees };
  if (!a.axis && !b.axis) return pair;
  if (!a.axis || !b.axis || a.axis === b.axis) return null;
  return { ...pair, leading: a.axis === 'lat' ? 'north' : 'east' };
}

/** A position in one cell, latitude first unless the text says otherwise. Null if out of range. */
export function parsePosition(text: string): { lat: number; lon: number } | null {
  const pair = parsePair(text);
  if (!pair) return null;
  const [lat, lon] =
    pair.leading === 'east' ? [pair.second, pair.first] : [pair.first, pair.second];
  return Math.abs(lat) <= 90 && Math.abs(lon) <= 180 ? { lat, lon } : null;
}
