import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { breachOf } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { EDITED } from '../../src/planning/edited';
import type { StoredPlan } from '../../src/store/records';
import { EditedNote } from '../day/EditedNote';
import { useIsOutOfDate, useScenario } from '../state';
import { sameInputs } from '../state/same-inputs';
import { Note } from '../ui/Note';

const BROKEN_LISTED = 3;

/** What must be known before the plan is trusted. */
export function PlanNotes({ stored }: { stored: StoredPlan }): ReactNode {
  const { method, broken = [] } = stored.plan;
  return (
    <>
      {useIsOutOfDate() && <OutOfDate inputs={stored.scenario} />}
      {method === EDITED && <EditedNote stored={stored} />}
      {broken.length > 0 && (
        <Note tone="error" title={t('This plan breaks a rule')}>
          {broken.slice(0, BROKEN_LISTED).map((rule, i) => (
            <Text key={i} inherit>
              {breachOf(rule)}
            </Text>
          ))}
          {broken.length > BROKEN_LISTED &&
            t('{count, plural, one {One more is} other {# more are}} marked under Routes.', {
              count: broken.length - BROKEN_LISTED,
            })}
        </Note>
      )}
    </>
  );
}

function OutOfDate({ inputs }: { inputs: Scenario }): ReactNode {
  const scenario = useScenario();
  const isOnlySettled = useMemo(
    () => sameInputs(withoutCommitments(inputs), withoutCommitments(scenario)),
    [inputs, scenario],
  );
  if (isOnlySettled) {
    return (
      <Note tone="info">
        {scenario.progress
          ? t('The day has moved on since this plan was made. Replan to take that in.')
          : t(
              'Pins, locks or done stops have changed since this plan was made. Plan again to take that in.',
            )}
      </Note>
    );
  }
  return (
    <Note tone="warning">
      <b>{t('Out of date.')}</b>{' '}
      {t('The scenario has changed since this plan was made. Plan again.')}
    </Note>
  );
}

function withoutCommitments(scenario: Scenario): Scenario {
  const stops = scenario.stops.map((stop) => (stop.pin ? { ...stop, pin: undefined } : stop));
  return { ...scenario, stops, locks: undefined, progress: undefined };
}
