import type { Place } from '../model/scenario';

// A link is built from figures alone, so nothing that a planner types can change where it leads.

const SHORTEST_PHONE = 3;
/** The longest number that the international plan allows, with its prefix. */
const LONGEST_PHONE = 17;

function degreesOf({ lat, lon }: Place): string | null {
  return lat === undefined || lon === undefined ? null : `${lat.toFixed(5)},${lon.toFixed(5)}`;
}

/** Opens whatever map the phone has, which may work with no connection. */
export function geoLink(place: Place): string | null {
  const degrees = degreesOf(place);
  return degrees && `geo:${degrees}`;
}

/** Works on every phone, and from a message. */
export function directionsLink(place: Place): string | null {
  const degrees = degreesOf(place);
  return degrees && `https://www.google.com/maps/dir/?api=1&destination=${degrees}`;
}

/** The first number in a text such as `+258 (0)84 123-4567 / 82 000`. Codes with * and # are none. */
export function phoneLink({ phone = '' }: Place): string | null {
  if (/[*#]/.test(phone)) return null;
  const western = phone.replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) =>
    String(digit.charCodeAt(0) & 0xf),
  );
  const [first = ''] = /\+?\(?\d[\d\s().\u2010-\u2015-]*/.exec(western) ?? [];
  // The 0 in brackets is dialled only from within the country.
  const number = (first.startsWith('+') ? first.replace('(0)', '') : first).replace(/[^+\d]/g, '');
  return number.length >= SHORTEST_PHONE && number.length <= LONGEST_PHONE ? `tel:${number}` : null;
}
