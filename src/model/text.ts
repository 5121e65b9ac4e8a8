import { message, say, t, type Message } from '../messages';

/** A quantity inside a sentence: at most six significant digits, no trailing zeros. */
export function amountText(value: number): string {
  return String(Number(value.toPrecision(6)));
}

/** `45 min`, `2 h`, `7 h 52 min`. */
export function duration(minutes: number): Message {
  if (minutes > 0 && minutes < 0.5) return message('duration.short', 'under 1 min');
  const whole = Math.round(minutes);
  const parts = { hours: Math.floor(whole / 60), minutes: whole % 60 };
  if (parts.hours === 0) return message('duration.minutes', '{minutes, number} min', parts);
  if (parts.minutes === 0) return message('duration.hours', '{hours, number} h', parts);
  return message('duration.both', '{hours, number} h {minutes, number} min', parts);
}

/** `40`, `40 kg`, or `40 cans of water`. */
export function quantity(value: number, name: string, unit: string | null = null): Message {
  if (!name) return message('quantity', '{value, number, amount}', { value });
  if (!unit || unit === name)
    return message('quantity.unit', '{value, number, amount} {name}', { value, name });
  return message('quantity.good', '{value, number, amount} {unit} of {name}', {
    value,
    unit,
    name,
  });
}

export function durationText(minutes: number): string {
  return say(duration(minutes));
}

/** `A, B, C and 4 more`. */
export function someOf(names: string[], most = 3): string {
  const rest = names.length - most;
  const shown = names.slice(0, most).join(', ');
  return rest > 0 ? t('{shown} and {rest, number} more', { shown, rest }) : shown;
}

const PLAIN: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ı: 'i', ß: 'ss', æ: 'ae', œ: 'oe' };

/** A name without what nobody types in a hurry: case, accents and punctuation. */
export function fold(name: string): string {
  return name
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[\p{M}'’‘ʻ`]/gu, '')
    .replace(/[øłđıßæœ]/g, (letter) => PLAIN[letter])
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** Tells whether a text holds every word of `query`, so that `sant julia` finds Sant Julià. */
export function matcherOf(query: string): (text: string) => boolean {
  const words = fold(query).split(' ');
  return (text) => {
    const folded = fold(text);
    return words.every((word) => folded.includes(word));
  };
}
