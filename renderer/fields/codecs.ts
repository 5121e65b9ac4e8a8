import type * as z from 'zod';
import type { Format } from '../../src/display/format';
import {
  parseClock,
  parseDegrees,
  parseDuration,
  parseNumber,
  type DecimalMark,
} from '../../src/formats/values';
import { t } from '../../src/messages';
import { clockText, MINUTES_PER_DAY, momentText, startMinutes } from '../../src/model/clock';
import { InputError } from '../../src/model/errors';
import { amount, between } from '../../src/model/fields';

/** How one kind of value is typed and shown. */
export interface Codec<Value = unknown> {
  /** `text` is trimmed and not empty. Throws an `InputError` that says what to type instead. */
  read(text: string, mark: DecimalMark): Value;
  /** Text that reads back as the same value. */
  write(value: Value): string;
  /** A shorter form for looking at. */
  show?(value: Value): string;
  /** Texts to offer in a menu. */
  choices?: string[];
  /** Several choices can be made at once, and are written with commas between. */
  isList?: boolean;
}

/** Reads a cell or a field, in which nothing at all means no value. */
export function readTyped<Value>(
  { codec, required }: { codec: Codec<Value>; required?: boolean },
  text: string,
  mark: DecimalMark,
): Value | undefined {
  if (text.trim() !== '') return codec.read(text.trim(), mark);
  if (required) throw new InputError(t('It cannot be empty.'));
  return undefined;
}

/** Runs `attempt`, and returns the reason if it refuses. */
export function refusalOf(attempt: () => void): string | null {
  try {
    attempt();
    return null;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** For a refusal that is read away from its field. `owner` names the row or the form. */
export function refusalText(field: string, refusal: string, owner?: string): string {
  const lead = owner
    ? t('{owner}: “{field}” was not changed.', { owner, field })
    : t('“{field}” was not changed.', { field });
  return `${lead} ${refusal}`;
}

export function refuse(advice: string): never {
  throw new InputError(advice);
}

export const TEXT: Codec<string> = { read: (text) => text, write: (text) => text };

type Parser = (text: string, mark: DecimalMark) => number | null;

/** `schema` is the scenario's own rule for the field, so what is typed can always be saved. */
export function numberCodec(
  format: Format,
  schema: z.ZodType<number> = amount,
  parse: Parser = parseNumber,
  advice = t('Type a number.'),
): Codec<number> {
  const mark = format.decimalMark;
  return {
    read(text, preferred) {
      const checked = schema.safeParse(parse(text, preferred) ?? refuse(advice));
      return checked.success ? checked.data : refuse(adviceOn(checked.error.issues[0]));
    },
    write: (value) => String(Number(value.toPrecision(12))).replace('.', mark),
    show: (value) => format.number(value),
  };
}

/** `scale` is what is typed for a value of 1. */
function adviceOn(issue: z.core.$ZodIssue, scale = 1): string {
  if (issue.code === 'custom' && issue.params?.demand === 'between') {
    const [least, most] = [scale * issue.params.least, scale * issue.params.most];
    return t('Type a number from {least, number, amount} to {most, number, amount}.', {
      least,
      most,
    });
  }
  if (issue.code === 'too_big') {
    return t('The most is {most, number, amount}.', { most: scale * Number(issue.maximum) });
  }
  if (issue.code !== 'too_small') return t('Type a whole number.');
  const least = scale * Number(issue.minimum);
  return issue.inclusive
    ? t('The least is {least, number, amount}.', { least })
    : t('It must be more than {least, number, amount}.', { least });
}

/** A fraction, typed as a percentage with or without its sign. `schema` is for the fraction. */
export function percentCodec(
  format: Format,
  schema: z.ZodType<number> = between(0, 1),
): Codec<number> {
  const { read, write } = numberCodec(format);
  return {
    read(text, mark) {
      const fraction = Number((read(text.replace(/[%٪]$/, ''), mark) / 100).toPrecision(12));
      const checked = schema.safeParse(fraction);
      return checked.success ? checked.data : refuse(adviceOn(checked.error.issues[0], 100));
    },
    write: (fraction) => `${write(100 * fraction)} %`,
    show: (fraction) => `${format.number(100 * fraction)} %`,
  };
}

/** Minutes, typed as `90`, `1.5 h` or `1:30`. */
export function durationCodec(format: Format, schema: z.ZodType<number> = amount): Codec<number> {
  return numberCodec(
    format,
    schema,
    parseDuration,
    t('Type minutes, such as 90, or hours, such as 1:30.'),
  );
}

/** Km, or km/h, typed in the planner's unit. */
export function distanceCodec(format: Format, schema: z.ZodType<number> = amount): Codec<number> {
  const inKm = numberCodec(format, schema, (text, mark) => {
    const value = parseNumber(text, mark);
    return value === null ? null : format.toKm(value);
  });
  const write = (km: number): string => inKm.write(Number(format.fromKm(km).toPrecision(6)));
  return { read: inKm.read, write };
}

export function degreesCodec(format: Format, axis: 'lat' | 'lon'): Codec<number> {
  const limit = axis === 'lat' ? 90 : 180;
  const parse: Parser = (text) => parseDegrees(text, axis);
  const codec = numberCodec(
    format,
    between(-limit, limit),
    parse,
    t('Type degrees, such as -19.82.'),
  );
  return { ...codec, show: (value) => format.number(value, 4) };
}

/** In the afternoon, where the two clocks differ. */
const EXAMPLE_TIME = 14.5 * 60;

function timeAdvice(format: Format): string {
  return t('Type a time such as {time}.', { time: format.typedTime(EXAMPLE_TIME) });
}

/** A scenario's `startTime`. */
export function timeOfDayCodec(format: Format): Codec<string> {
  return {
    read: (text) => clockText(parseClock(text) ?? refuse(timeAdvice(format))),
    write: (time) => format.typedTime(startMinutes(time)),
  };
}

/** Minutes after the start, typed as `14:30`, `02:30 +1 d`, or `+90` for 90 minutes in. */
export function clockCodec(
  format: Format,
  startTime: string | undefined,
  schema: z.ZodType<number> = amount,
): Codec<number> {
  const start = startMinutes(startTime);
  const parse: Parser = (text, mark) => {
    if (text.startsWith('+')) return parseDuration(text.slice(1), mark);
    const [, time, days = 0] = /^(.*?)(?: ?\+ ?(\d+) ?d?)?$/s.exec(text)!;
    const clock = parseClock(time);
    if (clock === null) return null;
    const minutes = clock + Number(days) * MINUTES_PER_DAY - start;
    if (minutes >= 0) return minutes;
    throw new InputError(
      t('That is before the start at {start}. For the next day, type “{typed}”.', {
        start: format.clock(0),
        typed: `${time} +1 d`,
      }),
    );
  };
  return {
    read: numberCodec(format, schema, parse, timeAdvice(format)).read,
    write: (minutes) => momentText(start + minutes, format.typedTime),
    show: format.clock,
  };
}
