import { Text } from '@mantine/core';
import { type ReactNode } from 'react';
import { t } from '../../src/messages';
import { breachOf } from '../../src/model/plan';
import { EDITED } from '../../src/planning/edited';
import type { StoredPlan } from '../../src/store/records';
import { EditedNote } from '../routes/EditedNote';
import { useScenario } from '../state';
import { Note } from '../ui/Note';
import { useStaleness } from '../state/staleness';

const BROKEN_LISTED = 3;

/** What must be known before the plan is trusted. */
export function PlanNotes({ stored }: { stored: StoredPlan }): ReactNode {
  const { method, broken = [] } = stored.plan;
  return (
    <>
      <OutOfDate />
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

function OutOfDate(): ReactNode {
  const staleness = useStaleness();
  const isUnderWay = useScenario(({ progress }) => progress !== undefined);
  if (!staleness) return null;
  if (staleness === 'commitments') {
    return (
      <Note tone="info">
        {isUnderWay
          ? t('The day has moved on since this plan was made. Replan to take that in.')
          : t('Pins or locks have changed since this plan was made. Plan again to take that in.')}
      </Note>
    );
  }
  return (
    <Note tone="warning">
      <b>{t('Out of date.')}</b>{' '}
      {staleness === 'roads'
        ? t('The extract of roads has been replaced since this plan was made. Plan again.')
        : t('The scenario has changed since this plan was made. Plan again.')}
    </Note>
  );
}
