import { Option, type Command } from 'commander';
import { createFormat, type Format } from '../display/format';
import { currentLanguage, LANGUAGES, setLanguage, t } from '../messages';
import { breachOf, reasonOf, warningsOf, type Plan, type Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';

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

/** The same on every computer, whatever its own settings. */
export function formatOf({ startTime, currency }: Scenario): Format {
  return createFormat({ units: 'km', clock: '24', locale: currentLanguage() }, startTime, currency);
}

/** With its reasons and warnings in the language of `--lang`. */
export function translated(plan: Plan): Plan {
  const reasonsOf = ({ unserved }: Routing): Pick<Routing, 'unserved'> => ({
    unserved: unserved.map((stop) => ({ ...stop, reason: reasonOf(stop) })),
  });
  return {
    ...plan,
    ...reasonsOf(plan),
    baseline: { ...plan.baseline, ...reasonsOf(plan.baseline) },
    ...(plan.warnings && { warnings: warningsOf(plan) }),
    ...(plan.broken && {
      broken: plan.broken.map((breach) => ({ ...breach, message: breachOf(breach) })),
    }),
  };
}
