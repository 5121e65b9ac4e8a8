import type * as z from 'zod';
import type { Format } from '../../src/display/format';
import {
  parseClock,
  parseDegrees,
  parseDuration,
  parseNumber,
  type DecimalMark,
} from '../../src/formats/values';
import { clockText, MINUTES_PER_DAY, momentText, startMinutes } from '../../src/model/clock';
import { InputError } from '../../src/model/errors';
import { amount, between } from '../../src/model/fields';

/** How one kind of value is typed and shown. */
export interface Codec<Value = unknown> {
  /** `text` is trimmed and not empty. Throws an `InputError` that follows the field's name. */
  read(text: string, mark: DecimalMark): Value;
  /** Text that reads back as the same value. */
  write(value: Value): string;
  /** A shorter form for looking at. */
  show?(value: Value): string;
}

/** Reads a cell or a field, in which nothing at all means no value. */
export function readTyped<Value>(
  { codec, required }: { codec: Codec<Value>; required?: boolean },
  text: string,
  mark: DecimalMark,
): Value | undefined {
  if (text.trim() !== '') return codec.read(text.trim(), mark);
  if (required) throw new InputError('must not be empty');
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

/** A codec gives a cause that follows the field's name, and an edit gives a whole sentence. */
export function refusalText(field: string, refusal: string): string {
  return refusal.endsWith('.') ? `${field} was not changed. ${refusal}` : `${field} ${refusal}.`;
}

export function refuse(cause: string, text: string): never {
  throw new InputError(`${cause}, but is "${text.slice(0, 40)}"`);
}

export const TEXT: Codec<string> = { read: (text) => text, write: (text) => text };

export const YES_OR_NO: Codec<boolean> = {
  read(text) {
    if (/^(y|yes|true|x|1)$/i.test(text)) return true;
    return /^(n|no|false|0)$/i.test(text) ? false : refuse('must be yes or no', text);
  },
  write: (value) => (value ? 'yes' : 'no'),
};

type Parser = (text: string, mark: DecimalMark) => number | null;

/** `schema` is the scenario's own rule for the field, so what is typed can always be saved. */
export function numberCodec(
  format: Format,
  schema: z.ZodType<number> = amount,
  parse: Parser = parseNumber,
  expected = 'a number',
): Codec<number> {
  const mark = format.decimalMark;
  return {
    read(text, preferred) {
      const checked = schema.safeParse(
        parse(text, preferred) ?? refuse(`must be ${expected}`, text),
      );
      return checked.success ? checked.data : refuse(checked.error.issues[0].message, text);
    },
    write: (value) => String(Number(value.toPrecision(12))).replace('.', mark),
    show: (value) => format.number(value),
  };
}

/** Minutes, typed as `90`, `1.5 h` or `1:30`. */
export function durationCodec(format: Format, schema: z.ZodType<number> = amount): Codec<number> {
  return numberCodec(format, schema, parseDuration, 'minutes, such as 90 or 1.5 h');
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
  const codec = numberCodec(format, between(-limit, limit), parse, 'degrees, such as -19.82');
  return { ...codec, show: (value) => format.number(value, 4) };
}

/** In the afternoon, where the two clocks differ. */
const EXAMPLE_TIME = 14.5 * 60;

/** A scenario's `startTime`. */
export function timeOfDayCodec(format: Format): Codec<string> {
  const cause = `must be a time such as ${format.typedTime(EXAMPLE_TIME)}`;
  return {
    read: (text) => clockText(parseClock(text) ?? refuse(cause, text)),
    write: (time) => format.typedTime(startMinutes(time)),
  };
}

/** Minutes after the start, typed as `14:30`, `02:30 +1 d`, or `+90` for 90 minutes in. */
export function clockCodec(format: Format, startTime: string | undefined): Codec<number> {
  const start = startMinutes(startTime);
  const parse: Parser = (text, mark) => {
    if (text.startsWith('+')) return parseDuration(text.slice(1), mark);
    const [, time, days = 0] = /^(.*?)(?: ?\+ ?(\d+) ?d?)?$/s.exec(text)!;
    const clock = parseClock(time);
    if (clock === null) return null;
    const minutes = clock + Number(days) * MINUTES_PER_DAY - start;
    if (minutes >= 0) return minutes;
    throw new InputError(
      `is before the start at ${format.clock(0)}: for the next day, type "${time} +1 d"`,
    );
  };
  return {
    read: numberCodec(format, amount, parse, `a time such as ${format.typedTime(EXAMPLE_TIME)}`)
      .read,
    write: (minutes) => momentText(start + minutes, format.typedTime),
    show: format.clock,
  };
}
