import { Group, Text } from '@mantine/core';
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import { overTimeTitle } from '../../src/display/over-time';
import { t } from '../../src/messages';
import { warningsOf } from '../../src/model/plan';
import { EDITED } from '../../src/planning/edited';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { DayList } from './DayList';
import { Figures } from './Figures';
import { Risks } from './Risks';
import { UnservedList } from './UnservedList';

// The chart library is not needed for the first screen.
const OverTimeChart = lazy(() => import('./OverTimeChart'));
const CHART_HEIGHT = 190;

export function SummaryTab({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario, plan, revision, createdAt } = stored;
  const format = useFormat(scenario);
  const [isDetailed, setDetailed] = useState(false);
  const columns = useMemo(
    () => [
      { label: t('This plan'), scenario, routing: plan },
      { label: t('Nearest-first'), scenario, routing: plan.baseline },
    ],
    [scenario, plan],
  );
  const isPlain =
    plan.routes.length === 1 &&
    !plan.routes[0].pauses?.length &&
    !plan.routes[0].stops.some(({ demand }) => demand);
  const made = {
    revision,
    when: format.dateTime(createdAt),
    method: plan.method,
    seconds: format.number(plan.seconds, 1),
  };
  return (
    <>
      <UnservedList stored={stored} />
      {warningsOf(plan).map((warning) => (
        <Note key={warning} tone="warning">
          {warning}
        </Note>
      ))}
      <Figures detailed={isDetailed} columns={columns} />
      <Group gap="xs">
        <SmallButton aria-expanded={isDetailed} onClick={() => setDetailed(!isDetailed)}>
          {isDetailed ? t('Less detail') : t('More detail')}
        </SmallButton>
      </Group>
      {plan.kmEstimated && (
        <Text size="xs" c="dimmed">
          {t('The travel times come without distances, so these are driving time × speed.')}
        </Text>
      )}
      <Risks stored={stored} />
      {!isPlain && <DayList stored={stored} />}
      {plan.loss > 0 && plan.minutes > 0 && (
        <Section title={overTimeTitle(scenario)}>
          <div style={{ height: CHART_HEIGHT }}>
            <Suspense>
              <OverTimeChart scenario={scenario} plan={plan} />
            </Suspense>
          </div>
        </Section>
      )}
      <Text size="xs" c="dimmed">
        {plan.method === EDITED
          ? t('Revision {revision, number}, {when}', made)
          : t('Revision {revision, number}, {when}, by {method} in {seconds} s', made)}
      </Text>
    </>
  );
}
