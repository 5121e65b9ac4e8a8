import { toPoint } from 'mgrs';
import { decode } from 'pluscodes';

type LatLon = [lat: number, lon: number];

/** Zone, band, square, and an easting and a northing of equal length: 1 km or finer. */
const MGRS = /^\d\d?[C-HJ-NP-X][A-HJ-NP-Z][A-HJ-NP-V](\d\d){2,5}$/;
/** Only a full code. A short one needs a town to stand beside it. */
const PLUS_CODE =
  /^(?:https?:\/\/plus\.codes\/)?([2-9CFGHJMPQRVWX]{8}\+[2-9CFGHJMPQRVWX]{0,7})(?:,? \p{L}.*)?$/iu;

const DEGREES = '(-?\\d{1,3}(?:\\.\\d+)?)';
/** In order of trust: a link that marks a place also says where the map is centred. */
const LINKS = [
  `!3d${DEGREES}!4d${DEGREES}`,
  `[?&]mlat=${DEGREES}&mlon=${DEGREES}`,
  `[?&](?:q|query|destination|daddr|coordinate)=(?:loc:)?${DEGREES},[+ ]?${DEGREES}`,
  `/(?:place|search|l)/${DEGREES},[+ ]?${DEGREES}`,
  `/dir/(?:[^@]*/)?${DEGREES},[+ ]?${DEGREES}(?=/?(?:@|$|\\?))`,
  `[?&](?:pt|position)=${DEGREES},${DEGREES}`,
  `[?&](?:ll|cp|center)=${DEGREES}[,~]${DEGREES}`,
  // The middle of a map of directions is not where they lead.
  `^(?!.*/dir/).*/@${DEGREES},${DEGREES}`,
  `#map=[\\d.]+/${DEGREES}/${DEGREES}`,
  `^geo:${DEGREES},${DEGREES}`,
].map((pattern) => new RegExp(pattern, 'i'));

/** Maps whose links have the longitude first. */
const EAST_FIRST = /^[^?]*\b(yandex|2gis|amap)\./i;

const LONGEST_LINK = 2000;

/** Reads an MGRS reference, a Plus Code, or a link to a map. Nothing is fetched. */
export function parsePositionCode(text: string): LatLon | null {
  if (text.length > LONGEST_LINK || !/[a-z+]/i.test(text)) return null;
  const trimmed = text.trim();
  return fromPlusCode(trimmed) ?? (isLink(trimmed) ? fromLink(trimmed) : fromMgrs(trimmed));
}

export function isLink(text: string): boolean {
  return /^(https?:\/\/|geo:|www\.|maps\.)/i.test(text);
}

function fromPlusCode(text: string): LatLon | null {
  const code = PLUS_CODE.exec(text)?.[1];
  const middle = code && decode(code.toUpperCase());
  return middle ? [middle.latitude, middle.longitude] : null;
}

function fromMgrs(text: string): LatLon | null {
  const reference = text.replaceAll(' ', '').toUpperCase();
  const zone = parseInt(reference);
  if (!MGRS.test(reference) || zone < 1 || zone > 60) return null;
  try {
    const [lon, lat] = toPoint(reference).map((degrees) => Number(degrees.toFixed(6)));
    return Number.isFinite(lat + lon) ? [lat, lon] : null;
  } catch {
    return null;
  }
}

function fromLink(link: string): LatLon | null {
  const plain = link.replace(/%2C/gi, ',').replace(/%20/g, ' ').replace(/%7E/gi, '~');
  const found = LINKS.map((pattern) => pattern.exec(plain)).find(Boolean);
  if (!found) return null;
  const [first, second] = [Number(found[1]), Number(found[2])];
  return EAST_FIRST.test(link) ? [second, first] : [first, second];
}
