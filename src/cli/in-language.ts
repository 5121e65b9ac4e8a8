import { createFormat, type Format } from '../display/format';
import { currentLanguage } from '../messages';
import { breachOf, reasonOf, warningsOf, type Plan, type Routing } from '../model/plan';
import type { Scenario } from '../model/scenario';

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
