import { Group, Text } from '@mantine/core';
import { lazy, Suspense, useMemo, useState, type ReactNode } from 'react';
import { capitalised } from '../../src/model/text';
import { vocabularyOf } from '../../src/model/vocabulary';
import { compareRoutings } from '../../src/planning/comparison';
import { EDITED } from '../../src/planning/edited';
import { caveatOf } from '../../src/planning/verdict';
import type { StoredPlan } from '../../src/store/records';
import { useFormat } from '../state';
import { Note } from '../ui/Note';
import { Section } from '../ui/Section';
import { SmallButton } from '../ui/SmallButton';
import { Figures } from './Figures';
import { FleetQuestion } from './FleetQuestion';
import { Timelines } from './Timelines';
import { UnservedList } from './UnservedList';

// The chart library is not needed for the first screen.
const LossChart = lazy(() => import('./LossChart'));
const CHART_HEIGHT = 190;

export function SummaryTab({ stored }: { stored: StoredPlan }): ReactNode {
  const { scenario, plan, revision, createdAt } = stored;
  const format = useFormat(scenario);
  const [wantsMore, setWantsMore] = useState(false);
  const caveat = useMemo(
    () => caveatOf(compareRoutings(plan, plan.baseline), vocabularyOf(scenario)),
    [scenario, plan],
  );
  const isPlain =
    plan.routes.length === 1 && !plan.routes[0].stops.some(({ wait, demand }) => wait || demand);
  const isDetailed = wantsMore || !isPlain;
  return (
    <>
      <UnservedList stored={stored} />
      {plan.warnings?.map((warning) => (
        <Note key={warning} tone="warning">
          {warning}
        </Note>
      ))}
      <Figures
        detailed={isDetailed}
        columns={[
          { label: 'This plan', scenario, routing: plan },
          { label: 'Nearest-first', scenario, routing: plan.baseline },
        ]}
      />
      {caveat && (
        <Text size="xs" c="dimmed">
          {caveat}
        </Text>
      )}
      {plan.kmEstimated && (
        <Text size="xs" c="dimmed">
          The travel times come without distances, so these are driving time × speed.
        </Text>
      )}
      {plan.minutes > 0 && (
        <Section title={`${capitalised(vocabularyOf(scenario).loss)} over time`}>
          <div style={{ height: CHART_HEIGHT }}>
            <Suspense>
              <LossChart scenario={scenario} plan={plan} />
            </Suspense>
          </div>
        </Section>
      )}
      {isDetailed && <Timelines stored={stored} />}
      {isDetailed && <FleetQuestion stored={stored} />}
      <Group justify="space-between" gap="xs">
        <Text size="xs" c="dimmed">
          Revision {revision}, {format.dateTime(createdAt)}
          {plan.method !== EDITED && `, ${plan.method} in ${format.number(plan.seconds, 1)} s`}
        </Text>
        {!isDetailed && <SmallButton onClick={() => setWantsMore(true)}>More detail</SmallButton>}
      </Group>
    </>
  );
}
