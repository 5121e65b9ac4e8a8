import { Option, type Command } from 'commander';
import { LANGUAGES, setLanguage, t } from '../messages';

/** Sets the language that the arguments ask for. It comes before parsing, whose messages are in it too. */
export async function adoptLanguage(args: string[]): Promise<void> {
  const words = args.flatMap((arg) => (arg.startsWith('--lang=') ? arg.split('=') : arg));
  const asked = words.includes('--lang') && words[words.lastIndexOf('--lang') + 1];
  const language = LANGUAGES.find((known) => known === asked);
  if (language) await setLanguage(language);
}

export function withLanguageFlag(command: Command): Command {
  return command.addOption(
    new Option('--lang <code>', t('the language of sheets and messages')).choices(LANGUAGES),
  );
}
