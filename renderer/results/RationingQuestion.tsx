import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { rationingRows } from '../../src/display/figures';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { chosenOptions } from '../plan/choices';
import { keepPlan, useFormat, useIsOutOfDate } from '../state';
import { sameInputs } from '../state/same-inputs';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { AskButton } from './AskButton';
import { FigureTable } from '../ui/FigureTable';
import { createQuestion } from './question';

const RATIONINGS = ['urgent', 'equal'] as const;
type Rationing = (typeof RATIONINGS)[number];

const question = createQuestion<Record<Rationing, Plan>>((about, shown) =>
  sameInputs(rationed(about.scenario, 'urgent'), rationed(shown.scenario, 'urgent')),
);

function rationed(scenario: Scenario, rationing: Rationing): Scenario {
  return { ...scenario, rationing };
}

function askOther(stored: StoredPlan): void {
  const { scenario, plan } = stored;
  const other = scenario.rationing === 'equal' ? 'urgent' : 'equal';
  const input = { scenario: rationed(scenario, other), options: chosenOptions() };
  question.ask(stored, async (signal) => ({
    urgent: plan,
    equal: plan,
    [other]: await api('planRoutes', input, { signal }),
  }));
}

/** Plans the other way of rationing, sets the two side by side, and lets the planner take either. */
export function RationingQuestion({ stored }: { stored: StoredPlan }): ReactNode {
  const { answer, isRunning } = question.useAnswer();
  return (
    <Section title={t('Most urgent first, or equal shares?')}>
      {answer ? (
        <BothWays stored={stored} plans={answer} />
      ) : (
        <>
          <Text size="xs">
            {stored.scenario.rationing === 'equal'
              ? t('Stock is short. This plan gives every stop the same share of its need.')
              : t(
                  'Stock is short. This plan serves the most urgent stops in full, and leaves others out.',
                )}
          </Text>
          <AskButton
            label={t('Compare the two')}
            isRunning={isRunning}
            onAsk={() => askOther(stored)}
            onStop={question.stop}
          />
        </>
      )}
    </Section>
  );
}

function BothWays({
  stored,
  plans,
}: {
  stored: StoredPlan;
  plans: Record<Rationing, Plan>;
}): ReactNode {
  const { scenario, plan } = stored;
  const format = useFormat(scenario);
  const isOutOfDate = useIsOutOfDate();
  const shown = scenario.rationing ?? 'urgent';
  const names = { urgent: t('Most urgent first'), equal: t('Equal shares') };
  const rows = useMemo(() => {
    const routings = RATIONINGS.map((way) => (way === shown ? plan : plans[way]));
    return rationingRows(scenario, routings, format);
  }, [scenario, plan, plans, shown, format]);
  const take = (way: Rationing): void => {
    const name = names[way];
    keepPlan(rationed(scenario, way), plans[way], { name, undo: name, withScenario: true });
  };
  const choices = RATIONINGS.map((way) =>
    way === shown ? (
      <b key={way}>{t('Shown')}</b>
    ) : (
      <SmallButton key={way} disabled={isOutOfDate} onClick={() => take(way)}>
        {t('Use this')}
      </SmallButton>
    ),
  );
  return (
    <FigureTable
      label={t('Two ways to ration')}
      head={[null, ...RATIONINGS.map((way) => names[way])]}
      rows={[...rows, { label: t('Plan'), cells: choices }]}
    />
  );
}
