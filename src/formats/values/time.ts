import { MINUTES_PER_DAY } from '../../model/clock';
import { parseNumber, type DecimalMark } from './number';
import { plainValue } from './plain';

const CLOCK =
  /^(\d{1,2})(?: ?([:h.時]) ?(\d\d)?分?(?::(\d\d(?:\.\d+)?))?)? ?(?:([ap])\.? ?m?\.?|h|hrs|uhr)?$/i;

/** Minutes after midnight, from `8:30`, `08:30:15`, `8h30` or `8.30 pm`. A bare `8` is no time. */
export function parseClock(text: string): number | null {
  const [, hour, mark, minute, second = 0, half] = CLOCK.exec(plainValue(text)) ?? [];
  if (!hour || !(half || minute || /[h時]/i.test(mark ?? '') || /uhr$/i.test(text))) return null;
  let hours = Number(hour);
  if (half) {
    if (hours < 1 || hours > 12) return null;
    hours = (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  }
  if (Number(minute) > 59 || Number(second) >= 60) return null;
  const minutes = hours * 60 + Number(minute ?? 0) + Number(second) / 60;
  return minutes <= MINUTES_PER_DAY ? minutes : null;
}

const WITH_UNITS =
  /^(?:([\d.,]+) ?(?:h|hrs?|hours?) ?)?(?:([\d.,]+) ?(?:m|mn|mins?\.?|minut[eo]s?|')?)?$/i;

/** Minutes, from `90`, `90 min`, `1.5 h`, `1h30` or `1:30`. */
export function parseDuration(text: string, decimal: DecimalMark = '.'): number | null {
  const number = parseNumber(text, decimal);
  if (number !== null) return number;
  const plain = plainValue(text);
  const colons = /^(\d+):([0-5]\d)(?::([0-5]\d))?$/.exec(plain);
  if (colons) return Number(colons[1]) * 60 + Number(colons[2]) + Number(colons[3] ?? 0) / 60;
  const [, hourText, minuteText] = WITH_UNITS.exec(plain) ?? [];
  if (!hourText && !minuteText) return null;
  const [hours, minutes] = [hourText, minuteText].map((part) => parseNumber(part ?? '0', decimal));
  return hours === null || minutes === null ? null : hours * 60 + minutes;
}
