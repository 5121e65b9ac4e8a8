import { t } from '../../messages';
import type { Choices } from '../choices';
import { unitOf } from '../columns/header';
import type { Findings } from '../findings';

type TimeUnit = NonNullable<Choices['timeUnit']>;

/** The unit of bare travel times, from the folded words of their header or title. */
export function askTimeUnit(words: string, findings: Findings): TimeUnit {
  const options: [TimeUnit, string][] = [
    ['seconds', t('Seconds')],
    ['minutes', t('Minutes')],
    ['hours', t('Hours')],
  ];
  const unit = unitOf(words);
  const stated = options.find(([name]) => name === unit)?.[0];
  if (stated) return findings.choices.timeUnit ?? stated;
  if (unit === 'km' || unit === 'miles' || unit === 'metres' || /\bdistance/.test(words)) {
    const text = t(
      'The table seems to hold distances, and planning needs times. Say what each unit stands for: at 60 km/h, a km is a minute.',
    );
    return findings.ask('timeUnit', text, options, undefined) ?? 'minutes';
  }
  return findings.ask(
    'timeUnit',
    t('The travel times name no unit, and are read as minutes unless you say otherwise.'),
    options,
    'minutes',
  );
}
