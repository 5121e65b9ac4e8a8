import type { Command, HelpConfiguration, Option } from 'commander';
import { anyOf, currentLanguage, t } from '../messages';
import { warn } from './terminal';

// Commander speaks English only, and has no hook for the text of its errors. So each of its
// sentences is recognised here and said again. A test makes it say every one.

const HEADINGS: Record<string, () => string> = {
  'Usage:': () => t('Usage:'),
  'Arguments:': () => t('Arguments:'),
  'Options:': () => t('Options:'),
  'Global Options:': () => t('Options of every command:'),
  'Commands:': () => t('Commands:'),
};

const SENTENCES: [RegExp, (...parts: string[]) => string][] = [
  [/error: unknown command '(.*)'/, (name) => t('There is no command “{name}”.', { name })],
  [/error: unknown option '(.*)'/, (flag) => t('There is no option “{flag}”.', { flag })],
  [
    /\(Did you mean (?:one of )?(.*)\?\)/,
    (names) => t('Did you mean {names}?', { names: anyOf(names.split(', ')) }),
  ],
  [
    /error: missing required argument '(.*)'/,
    (name) => t('The argument <{name}> is missing.', { name }),
  ],
  [/error: too many arguments.*/, () => t('There are too many arguments.')],
  [
    /error: required option '(.*)' not specified/,
    (flag) => t('The option “{flag}” must be given.', { flag }),
  ],
  [
    /error: option '(.*)' argument missing/,
    (flag) => t('The option “{flag}” needs a value.', { flag }),
  ],
  [
    /error: option '(.*)' cannot be used with option '(.*)'/,
    (flag, other) => t('The option “{flag}” cannot be used with “{other}”.', { flag, other }),
  ],
  [
    /error: option '(.*?)' argument '(.*)' is invalid\./s,
    (flag, value) => t('The option “{flag}” cannot be “{value}”.', { flag, value }),
  ],
  [
    /Allowed choices are (.*)\./,
    (choices) => t('It must be {choices}.', { choices: anyOf(choices.split(', ')) }),
  ],
];

/** Gives the help and the errors of `command`, and of those added to it later, in the current language. */
export function withTranslatedWords(command: Command): Command {
  return command
    .helpOption('-h, --help', t('display help for command'))
    .helpCommand('help [command]', t('display help for command'))
    .configureHelp(HELP)
    .configureOutput({ outputError: (text) => warn(translatedError(text.trimEnd())) });
}

const HELP: HelpConfiguration = {
  showGlobalOptions: true,
  styleTitle: (title) => HEADINGS[title]?.() ?? title,
  optionDescription,
};

function optionDescription({ description, argChoices, defaultValue }: Option): string {
  const notes = [
    argChoices && t('(choices: {choices})', { choices: argChoices.join(', ') }),
    defaultValue !== undefined && t('(default: {value})', { value: String(defaultValue) }),
  ];
  return [description, ...notes].filter(Boolean).join(' ');
}

/** English is left as it is, since scripts may look for its words. */
function translatedError(english: string): string {
  if (currentLanguage() === 'en') return english;
  return SENTENCES.reduce(
    (text, [sentence, say]) => text.replace(sentence, (_, ...parts: string[]) => say(...parts)),
    english,
  );
}
