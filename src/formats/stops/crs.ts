import { t } from '../../messages';
import type Proj4 from 'proj4';
import { InputError } from '../../model/errors';
import type { Point, Surface } from '../../model/places';
import { quoted } from '../wording';
import { datumShiftOf, localDefinition } from './datums';

/** What a file's coordinates mean. */
export interface CoordinateSystem {
  surface: Surface;
  /** The coordinates are degrees as they stand. */
  isDegrees?: boolean;
  toPoint(coordinates: Point): Point;
  /** Why its points may be off. */
  warning?: string;
}

const DEGREES: CoordinateSystem = { surface: 'globe', isDegrees: true, toPoint: (point) => point };

/** WGS 84, and the datums within a few metres of it. */
const DEGREE_CODES = [4326, 4979, 4258, 4269, 4283, 4674, 4612, 6668, 4490, 4167, 4171, 7844];
const MERCATOR_CODES = [3857, 3785, 900913, 102100, 102113];
/** Runs of EPSG codes for UTM on those datums: first code, last code, first zone, hemisphere. */
const UTM_CODES = [
  [32601, 32660, 1, 'N'],
  [32701, 32760, 1, 'S'],
  [25828, 25838, 28, 'N'],
  [26901, 26923, 1, 'N'],
  [28348, 28358, 48, 'S'],
  [31965, 31976, 11, 'N'],
  [31977, 31985, 17, 'S'],
] as const;

const ZONE = /^(?:wgs ?84\W*)?(?:utm\W*)?(?:zone\W*)?(\d\d?) ?(north|south|[c-x])$/i;

/** A coordinate system that a header or a title names, as `systemOf` takes it. */
export function declaredIn(words: string): string | undefined {
  const zone = /\butm (?:zone |zona )?(\d\d? ?(?:north|south|[c-x]))\b/.exec(words)?.[1];
  const code = /\b(?:epsg|srid) (\d{4,6})\b/.exec(words)?.[1];
  return code ?? zone ?? (/\b(web|pseudo) mercator\b/.test(words) ? '3857' : undefined);
}

export async function systemOf(name: string): Promise<CoordinateSystem> {
  const text = name.trim();
  if (/^km$/i.test(text)) return { surface: 'plane', toPoint: (point) => point };
  if (/^m$/i.test(text)) return { surface: 'plane', toPoint: ([x, y]) => [x / 1000, y / 1000] };
  const code = Number(/^(?:.{0,40}(?:epsg|esri|srid).{0,12}?)?(\d{4,6})$/i.exec(text)?.[1]);
  if (/^(degrees|wgs ?84|.{0,50}crs:?84)$/i.test(text) || DEGREE_CODES.includes(code))
    return DEGREES;
  if (
    MERCATOR_CODES.includes(code) ||
    /^(web.?)?mercator$|Web_Mercator|Pseudo.Mercator/i.test(text)
  )
    return projected('EPSG:3857');

  const run = UTM_CODES.find(([first, last]) => code >= first && code <= last);
  if (run) return utm(run[2] + code - run[0], run[3] === 'S');
  const local = localDefinition(code);
  if (local) return projected(local);
  const [, zone, band] = ZONE.exec(text) ?? [];
  if (Number(zone) >= 1 && Number(zone) <= 60) return lettered(Number(zone), band.toUpperCase());
  if (/^\+proj=|^\w+\[/.test(text)) return projected(text);
  throw unknownSystem(text);
}

function unknownSystem(text: string): InputError {
  return new InputError(
    t(
      'The coordinate system {name} is not known. Give a UTM zone such as 36S, the EPSG code of UTM or Web Mercator, or a PROJ definition.',
      { name: quoted(text) },
    ),
  );
}

/**
 * The letter is a hemisphere or a latitude band, and S is both: band S runs from 32° to 40° north.
 * Its northings would mean 50° to 58° south, where the only land is Patagonia and the Falklands.
 */
async function lettered(zone: number, band: string): Promise<CoordinateSystem> {
  if (band !== 'S') return utm(zone, band === 'SOUTH' || band < 'N');
  const [north, south] = [await utm(zone, false), await utm(zone, true)];
  const isBandS = (northing: number): boolean =>
    northing > 3.54e6 && northing < 4.44e6 && (zone < 18 || zone > 21);
  return {
    surface: 'globe',
    toPoint: (point) => (isBandS(point[1]) ? north : south).toPoint(point),
  };
}

async function utm(zone: number, isSouth: boolean): Promise<CoordinateSystem> {
  const { toPoint } = await projected(
    `+proj=utm +zone=${zone} +datum=WGS84${isSouth ? ' +south' : ''}`,
  );
  // Countries stretch one zone over their whole width, but never as far as this.
  const isNear = ([east, north]: Point): boolean =>
    Math.abs(east - 5e5) < 1.5e6 && Math.abs(north) <= 1.1e7;
  return { surface: 'globe', toPoint: (point) => (isNear(point) ? toPoint(point) : [NaN, NaN]) };
}

/** WGS 84, and the modern datums that need no shift from it. They all have its ellipsoid, or nearly. */
const MODERN_RADIUS = 6_378_137;

/** ESRI's files name their datum but not its shift, without which points land hundreds of metres off. */
function withDatumShift(
  definition: string,
  proj4: typeof Proj4,
): { source: string; warning?: string } {
  const { datum, a: radius } = new proj4.Proj(definition) as unknown as {
    a: number;
    datum: { datum_params?: number[] };
  };
  const name =
    /DATUM\["([^"]*)"/.exec(definition)?.[1] ?? /\+ellps=(\w+)/.exec(definition)?.[1] ?? '';
  const shift = /TOWGS84/i.test(definition) ? undefined : datumShiftOf(name);
  // Under its own name, the datum would get proj4's shift.
  const shifted = definition.replace(
    /DATUM\["[^"]*"(?=,\s*SPHEROID)/,
    `DATUM["local",TOWGS84[${shift}]`,
  );
  if (shift && shifted !== definition) return { source: shifted };
  if (datum.datum_params || Math.abs(radius - MODERN_RADIUS) < 3) return { source: definition };
  return {
    source: definition,
    warning: t(
      'The datum {name} is not known, so positions may be some hundreds of metres off. Check them on the map, or save the file in WGS 84.',
      { name: quoted(name) },
    ),
  };
}

async function projected(definition: string): Promise<CoordinateSystem> {
  const { default: proj4 } = await import('proj4');
  try {
    const { source, warning } = withDatumShift(definition, proj4);
    const { forward } = proj4(source, 'WGS84');
    return {
      surface: 'globe',
      warning,
      toPoint(point) {
        try {
          // A centimetre is about 1e-7 degrees; the digits after that are noise.
          return forward(point).map((degrees) => Number(degrees.toFixed(8))) as Point;
        } catch {
          return [NaN, NaN];
        }
      },
    };
  } catch {
    throw unknownSystem(definition);
  }
}
