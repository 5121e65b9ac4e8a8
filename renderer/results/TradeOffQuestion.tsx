import { Radio, SegmentedControl, Text } from '@mantine/core';
import { lazy, Suspense, useState, type ReactNode } from 'react';
import { frontView } from '../../src/display/trade-offs';
import { t } from '../../src/messages';
import { sequencesOf, type Plan } from '../../src/model/plan';
import type { Front } from '../../src/planning/trade-offs';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { chosenOptions } from '../plan/choices';
import { keepPlan, showPlan, useFormat, useIsOutOfDate, usePlanHistory } from '../state';
import { sameInputs } from '../state/same-inputs';
import { Section } from '../ui/Section';
import { AskButton } from './AskButton';
import { FigureTable } from '../ui/FigureTable';
import { createQuestion } from './question';

const TradeOffChart = lazy(() => import('./TradeOffChart'));
const CHART_HEIGHT = 170;

const question = createQuestion<Front[]>((about, shown) =>
  sameInputs(about.scenario, shown.scenario),
);

/** Going back and forth between plans adds each to the history only once. */
const kept = new WeakMap<Plan, StoredPlan>();

function askFronts(stored: StoredPlan): void {
  const { seconds, iterations, seed, workers } = chosenOptions();
  const start = sequencesOf(stored.plan);
  const input = { scenario: stored.scenario, seconds, iterations, seed, workers, start };
  question.ask(stored, (signal, show) =>
    api('planTradeOffs', input, { signal, onProgress: ({ fronts }) => fronts && show(fronts) }),
  );
}

/** A handful of plans from the least loss to the least cost, or to the earliest end. */
export function TradeOffQuestion({ stored }: { stored: StoredPlan }): ReactNode {
  const { answer, isRunning } = question.useAnswer();
  const [chosen, choose] = useState<string | null>(null);
  const front = answer?.find(({ measure }) => measure === chosen) ?? answer?.[0];
  const names = {
    cost: t('Against cost'),
    km: t('Against distance'),
    minutes: t('Against the last arrival'),
  };
  return (
    <Section
      title={t(
        '{kind, select, perishable {Freshest, balanced or cheapest?} other {Soonest, balanced or cheapest?}}',
        { kind: stored.scenario.kind },
      )}
    >
      {!answer && (
        <Text size="xs">
          {t('A little more loss can save much driving. See a few plans, and pick one.')}
        </Text>
      )}
      {(!answer || isRunning) && (
        <AskButton
          label={t('Find the choices')}
          isRunning={isRunning}
          onAsk={() => askFronts(stored)}
          onStop={question.stop}
        />
      )}
      {answer && front && (
        <>
          <SegmentedControl
            size="xs"
            aria-label={t('What loss is traded against')}
            data={answer.map(({ measure }) => ({ value: measure, label: names[measure] }))}
            value={front.measure}
            onChange={choose}
          />
          <Choices stored={stored} front={front} />
        </>
      )}
    </Section>
  );
}

function Choices({ stored, front }: { stored: StoredPlan; front: Front }): ReactNode {
  const { scenario, plan } = stored;
  const format = useFormat(scenario);
  const history = usePlanHistory();
  const isOutOfDate = useIsOutOfDate();
  const view = frontView(scenario, front, format);
  const shown = front.plans.findIndex(
    ({ loss, km, minutes }) => loss === plan.loss && km === plan.km && minutes === plan.minutes,
  );
  const asShown = {
    label: t('The plan that is shown'),
    cells: [view.y, view.x].map((axis) => axis.text(axis.of(plan))),
    isMarked: true,
  };
  const pick = (index: number): void => {
    if (index === shown || isOutOfDate) return;
    const picked = front.plans[index];
    const known = kept.get(picked);
    const undo = t('Pick another plan');
    if (known && history.some(({ id }) => id === known.id)) showPlan(known, { undo });
    else kept.set(picked, keepPlan(scenario, picked, { name: view.points[index].name, undo }));
  };
  return (
    <>
      {front.plans.length === 1 ? (
        <Text size="xs">
          {t('Of the plans found, one is best in both ways, so there is nothing to trade.')}
        </Text>
      ) : (
        <div style={{ height: CHART_HEIGHT }}>
          <Suspense>
            <TradeOffChart view={view} shown={shown} onPick={pick} />
          </Suspense>
        </div>
      )}
      <FigureTable
        label={t('Plans to choose from')}
        head={[t('Plan'), view.y.name, view.x.name]}
        rows={[
          ...view.points.map(({ name, x, y }, index) => ({
            label: (
              <Radio
                size="xs"
                name="trade-off"
                label={name}
                disabled={isOutOfDate}
                checked={index === shown}
                onChange={() => pick(index)}
              />
            ),
            cells: [view.y.text(y), view.x.text(x)],
            isMarked: index === shown,
          })),
          ...(shown < 0 ? [asShown] : []),
        ]}
      />
    </>
  );
}
