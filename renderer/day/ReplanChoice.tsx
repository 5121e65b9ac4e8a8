import { Radio, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { figureRows } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { Change } from '../../src/planning/day/replan';
import { FigureTable } from '../ui/FigureTable';
import { useFormat, useScenario, useShownPlan } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { choose, useOffer } from './replanning';

const NAMES: Record<Change, () => string> = {
  least: () => t('Least change'),
  best: () => t('Best plan'),
};
const CHANGES = Object.keys(NAMES) as Change[];

/** What the least change gives, beside what the best gives. It stands until there is more news. */
export function ReplanChoice(): ReactNode {
  const offer = useOffer();
  const scenario = useScenario();
  const format = useFormat();
  const shownId = useShownPlan()?.id;
  const chosen = CHANGES.find((change) => offer?.kept[change]?.id === shownId);
  if (!offer || !chosen || offer.scenario !== scenario) return null;

  const unchanged = !offer.hasNews && chosen === 'least' && (
    <Note tone="info">{t('There is no news, so every route stays as it was.')}</Note>
  );
  if (!offer.isChoice) return unchanged;
  const rows = [
    {
      label: t('Routes that change'),
      cells: CHANGES.map((change) => format.number(offer[change].called.length)),
    },
    ...figureRows(
      CHANGES.map((change) => ({ scenario, routing: offer[change].plan })),
      format,
    ),
  ];
  return (
    <Section title={t('How much to change')}>
      {unchanged}
      <FigureTable
        label={t('How much to change')}
        head={[
          null,
          ...CHANGES.map((change) => (
            <Radio
              key={change}
              size="xs"
              display="inline-block"
              name="change"
              label={NAMES[change]()}
              checked={change === chosen}
              onChange={() => choose(change)}
            />
          )),
        ]}
        rows={rows}
      />
      {offer.hasNews && (
        <Text size="xs" c="dimmed">
          {offer.advised === 'best'
            ? t('The best plan gains enough to be worth the change.')
            : t('The best plan gains too little to be worth the change.')}
        </Text>
      )}
    </Section>
  );
}
