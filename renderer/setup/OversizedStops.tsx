import { useMemo, type ReactNode } from 'react';
import { allowSplits, oversizedStops } from '../../src/editing/split';
import { t } from '../../src/messages';
import { labelOf } from '../../src/model/places';
import { someOf } from '../../src/model/text';
import { Advice } from '../grid/Advice';
import { edit, useSettledScenario } from '../state';
import { SmallButton } from '../ui/SmallButton';

/** Names the stops that need more than any vehicle holds, and offers to serve them in parts. */
export function OversizedStops(): ReactNode {
  const scenario = useSettledScenario();
  const stops = useMemo(() => oversizedStops(scenario), [scenario]);
  if (stops.length === 0) return null;
  const ids = stops.map(({ id }) => id);
  return (
    <Advice
      text={t(
        '{count, plural, one {{names} needs more than any vehicle that can go there holds.} other {{names} need more than any vehicle that can go there holds.}}',
        { count: stops.length, names: someOf(stops.map(labelOf)) },
      )}
    >
      <SmallButton
        onClick={() => edit(t('Allow several calls'), (draft) => allowSplits(draft, ids))}
      >
        {t('Allow several calls')}
      </SmallButton>
    </Advice>
  );
}
