import type { ReactNode } from 'react';
import { allowSplits, oversizedStops } from '../../src/editing/split';
import { t } from '../../src/messages';
import { labelOf } from '../../src/model/places';
import { edit, useScenario } from '../state';
import { SmallButton } from '../ui/SmallButton';

/** Offers several calls at a stop, for as long as it needs more than any vehicle holds. */
export function SplitButton({ stopId }: { stopId: string }): ReactNode {
  const scenario = useScenario();
  const [stop] = oversizedStops({
    ...scenario,
    stops: scenario.stops.filter(({ id }) => id === stopId),
  });
  if (!stop) return null;
  return (
    <SmallButton
      aria-label={t('Allow several calls at {stop}', { stop: labelOf(stop) })}
      onClick={() => edit(t('Allow several calls'), (draft) => allowSplits(draft, [stopId]))}
    >
      {t('Allow several calls')}
    </SmallButton>
  );
}
