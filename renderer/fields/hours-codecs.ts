import type { Format } from '../../src/display/format';
import { parseClock, parseDuration } from '../../src/formats/values';
import { plainValue } from '../../src/formats/values/plain';
import { t } from '../../src/messages';
import { MINUTES_PER_DAY, momentText, startMinutes } from '../../src/model/clock';
import type { Break, Period } from '../../src/model/scenario';
import { listCodec } from './choice-codecs';
import { numberCodec, refuse, type Codec } from './codecs';

const HOUR = 60;
const NOON = 12 * HOUR;
const TIME = String.raw`\d{1,2}(?:[:.h]\d\d)?(?: ?[ap]\.?m\.?| ?h)?(?: ?\+ ?\d+ ?d)?`;
/** Whatever comes first, and then two times. */
const PERIOD = new RegExp(
  String.raw`^(.*?)(?<![\d:.])(${TIME}) ?(?:-|to|and|à|a) ?(${TIME})$`,
  'i',
);

/**
 * `06:00-14:00` or `6-14`, as minutes after the start. They are negative for a period that begins
 * before the start. A time on a later day says so, as in `06:00-12:00 +1 d`.
 */
export function periodCodec(format: Format, startTime: string | undefined): Codec<Period> {
  const start = startMinutes(startTime);
  const example = `${format.typedTime(7 * HOUR)}-${format.typedTime(13 * HOUR)}`;
  const advice = t('Type two times by the clock, such as “{example}”.', { example });
  const timeOf = (text: string): number => {
    const [time, days = '0'] = text.split(/ ?\+/);
    const clock = parseClock(/^\d+$/.test(time) ? `${time}:00` : time) ?? refuse(advice);
    return clock + parseInt(days) * MINUTES_PER_DAY;
  };
  return {
    read(text) {
      const [, before, ...times] = PERIOD.exec(plainValue(text)) ?? refuse(advice);
      const [from, to] = times.map(timeOf);
      // `22:00-02:00` runs through the night, but `9:00-5:00` more likely lacks its "pm".
      if (before !== '' || (to <= from && from < NOON && to > 0)) refuse(advice);
      return [from - start, (to > from ? to : to + MINUTES_PER_DAY) - start];
    },
    write(period) {
      const [from, to] = period.map((minutes) => start + minutes);
      const isWithinDay = from < MINUTES_PER_DAY && to - from < MINUTES_PER_DAY;
      // An end at midnight, or in the night after a late start, needs no day to be understood.
      const isPlain = isWithinDay && (to <= MINUTES_PER_DAY || from >= NOON);
      return [from, to]
        .map((time) =>
          isPlain || time < 0 ? format.typedTime(time) : momentText(time, format.typedTime),
        )
        .join('–');
    },
  };
}

/** A stop's opening hours: `08:00-12:00, 14:00-18:00`. */
export function openingHoursCodec(format: Format, startTime: string | undefined): Codec<Period[]> {
  const { read, write } = listCodec(periodCodec(format, startTime));
  return { read: (text, mark) => read(text, mark).sort(([a], [b]) => a - b), write };
}

/** `20 min, 09:00-10:30`: how long, and between which times it starts. Semicolons part several. */
export function breaksCodec(format: Format, startTime: string | undefined): Codec<Break[]> {
  const period = periodCodec(format, startTime);
  const length = numberCodec(format);
  const write = ({ minutes, from, to }: Break): string =>
    `${length.write(minutes)} min, ${period.write([from, to])}`;
  const lunch = NOON - startMinutes(startTime);
  const advice = t('Type its length and the times between which it starts, such as “{example}”.', {
    example: write({ minutes: 30, from: lunch, to: lunch + HOUR }),
  });
  return {
    read: (text, mark) =>
      text.split(/[;؛]/).map((part) => {
        const [, before, first, last] = PERIOD.exec(plainValue(part.trim())) ?? refuse(advice);
        const minutes = parseDuration(before.replace(/[,، ]*(?:between|from)? ?$/i, ''), mark) ?? 0;
        if (minutes <= 0) refuse(advice);
        // A break at a fixed time has no span to start in.
        const [from, to] = period.read(`${first}-${first === last ? '24:00' : last}`, mark);
        if (from < 0) refuse(t('That is before the start at {start}.', { start: format.clock(0) }));
        return { minutes, from, to: first === last ? from : to };
      }),
    write: (breaks) => breaks.map(write).join('; '),
  };
}
