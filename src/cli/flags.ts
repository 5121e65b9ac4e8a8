import { InvalidArgumentError } from 'commander';
import { t } from '../messages';

// Parsers of flags' values. Commander puts the flag and the value in front of each message.

export function numberFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      t('It must be a number from {least} to {most}.', { least, most }),
    );
  };
}

export function wholeFrom(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    throw new InvalidArgumentError(
      most === Number.MAX_SAFE_INTEGER
        ? t('It must be a whole number, {least} or more.', { least })
        : t('It must be a whole number, from {least} to {most}.', { least, most }),
    );
  };
}

/** Gathers a repeated flag of the form `name=value`. */
export function pairs(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const split = text.indexOf('=');
  if (split < 1) throw new InvalidArgumentError(t('It must have the form name=value.'));
  return { ...earlier, [text.slice(0, split).trim()]: text.slice(split + 1) };
}
