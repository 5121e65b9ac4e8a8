import { snapshot } from '../../editing/drafts';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Scenario } from '../../model/scenario';
import type { StopList } from '../reading';
import { withoutBlanks } from '../stops/entry';
import { quoted } from '../wording';

/** Takes over what a file's columns say of the whole: its goods, its currency and its kind of work. */
export function adoptTerms(scenario: Scenario, file: Scenario): void {
  const { goods = [], stops, currency } = snapshot(scenario);
  for (const good of file.goods ?? []) {
    const own = goods.find(({ id }) => id === good.id);
    if (!own) (scenario.goods ??= []).push(good);
    else if (own.unit && own.unit.replace('3', '³') !== good.unit) {
      throw new InputError(
        t(
          'The file counts {good} in {theirs}, and this scenario counts it in {ours}. Make the two agree first.',
          {
            good: quoted(good.id),
            theirs: good.unit ?? '',
            ours: own.unit,
          },
        ),
      );
    }
  }
  if (file.currency && currency && currency.toUpperCase() !== file.currency && stops.length > 0) {
    throw new InputError(
      t(
        'The file’s values are in {theirs}, and this scenario’s are in {ours}. Make the two agree first.',
        { theirs: file.currency, ours: currency },
      ),
    );
  }
  if (file.currency) scenario.currency = file.currency;
  if (file.kind !== 'general' && stops.every(({ quantity }) => quantity === undefined))
    scenario.kind = file.kind;
  if (file.realRates && scenario.kind === file.kind) scenario.realRates = true;
}

/** A stop's `quantity` is people in relief and money in delivery, and one scenario cannot hold both. */
export function countsOtherwise({ kind, stops }: Scenario, file: Scenario): boolean {
  const areBothNamed = kind !== 'general' && file.kind !== 'general';
  return areBothNamed && kind !== file.kind && stops.some(({ quantity }) => quantity !== undefined);
}

/** The file's stops with no urgency of their own. */
export function withoutUrgency<List extends StopList>(list: List): List {
  const stops = list.scenario.stops.map((stop) =>
    withoutBlanks({ ...stop, weight: 1, quantity: undefined, rate: undefined }),
  );
  return {
    ...list,
    scenario: { ...list.scenario, kind: 'general', realRates: undefined, stops },
    unweighted: stops.map(({ id }) => id),
  };
}

export function otherUrgencyText(): string {
  return t(
    'The file and the scenario measure urgency differently, one in people and one in money, so the file’s is not used.',
  );
}
