import { anyOf, say, t } from '../../src/messages';
import { modeName, MODES, type Mode } from '../../src/model/modes';
import { fold } from '../../src/model/text';
import { refuse, type Codec } from './codecs';

export interface Choice<Value> {
  value: Value;
  label: string;
  /** Other words that are understood, such as the English ones. */
  aliases?: string[];
}

const MOST_NAMED = 8;
const COMMAS = /[,;،]/;

/** One of a few values, typed as its label or as the first letters of that. */
export function choiceCodec<Value>(choices: Choice<Value>[]): Codec<Value> {
  const labels = choices.map(({ label }) => label);
  return {
    choices: labels,
    read(text) {
      const typed = fold(text);
      const fitting = (fits: (word: string) => boolean): Choice<Value>[] =>
        choices.filter(({ label, aliases = [] }) => [label, ...aliases].some(fits));
      const [found, ...others] =
        [
          fitting((word) => word === text),
          fitting((word) => fold(word) === typed),
          fitting((word) => typed !== '' && fold(word).startsWith(typed)),
        ].find(({ length }) => length > 0) ?? [];
      if (found && others.length === 0) return found.value;
      return refuse(
        labels.length > MOST_NAMED
          ? t('Press Enter on the cell to see the choices.')
          : t('Type {choices}.', { choices: anyOf(labels.map((label) => `“${label}”`)) }),
      );
    },
    write: (value) => choices.find((choice) => choice.value === value)?.label ?? String(value),
  };
}

export function yesOrNoCodec(): Codec<boolean> {
  return choiceCodec([
    { value: true, label: t('yes'), aliases: ['yes', 'true', 'x', '1'] },
    { value: false, label: t('no'), aliases: ['no', 'false', '0'] },
  ]);
}

export function modeCodec(): Codec<Mode> {
  return choiceCodec(
    MODES.map((mode) => ({
      value: mode,
      label: say(modeName(mode)),
      aliases: mode === '4wd' ? [mode, '4x4'] : [mode],
    })),
  );
}

/** Several values, with commas between. */
export function listCodec<Value>(one: Codec<Value>): Codec<Value[]> {
  return {
    choices: one.choices,
    isList: true,
    read(text, mark) {
      const parts = partsOf(text);
      if (parts.length === 0) refuse(t('Type words with commas between them.'));
      return [...new Set(parts.map((part) => one.read(part, mark)))];
    },
    write: (values) => values.map(one.write).join(', '),
  };
}

export function partsOf(text: string): string[] {
  return text
    .split(COMMAS)
    .map((part) => part.trim())
    .filter(Boolean);
}

/** Any words. One that is `known` but for its case or accents is spelt as it is known. */
export function wordsCodec(known: string[]): Codec<string[]> {
  return listCodec({
    choices: known,
    read: (text) => known.find((word) => fold(word) === fold(text)) ?? text,
    write: (word) => word,
  });
}
