import type { Scenario, ScenarioKind } from './scenario';

/** The words of one kind of work, in lower case unless they are abbreviations. */
export interface Vocabulary {
  stop: string;
  stops: string;
  weight: string;
  weightHelp: string;
  loss: string;
}

const VOCABULARIES: Record<ScenarioKind, Vocabulary> = {
  relief: {
    stop: 'village',
    stops: 'villages',
    weight: 'CRUT',
    weightHelp:
      'Casualty rate in unit time: how fast harm grows while a village waits. Only the ratios ' +
      'matter: a village at 2 suffers twice as fast as one at 1.',
    loss: 'casualty index',
  },
  perishable: {
    stop: 'store',
    stops: 'stores',
    weight: 'LRUT',
    weightHelp:
      'Loss rate in unit time: the value that spoils each minute until a store gets its goods.',
    loss: 'spoilage loss',
  },
  general: {
    stop: 'stop',
    stops: 'stops',
    weight: 'weight',
    weightHelp:
      'The loss for each minute that a stop waits. A stop at 2 is twice as urgent as one at 1.',
    loss: 'loss',
  },
};

/** Relief loss is only ever called casualties when the planner has said that the rates are real. */
export function vocabularyOf({
  kind,
  realRates,
}: Pick<Scenario, 'kind' | 'realRates'>): Vocabulary {
  const words = VOCABULARIES[kind];
  return kind === 'relief' && realRates ? { ...words, loss: 'expected casualties' } : words;
}

/** `1 village`, `12 villages`. */
export function countText(
  count: number,
  words: Vocabulary,
  numberText: (value: number) => string = String,
): string {
  return `${numberText(count)} ${count === 1 ? words.stop : words.stops}`;
}
