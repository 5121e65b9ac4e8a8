import { Text } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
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
        <Note tone="error" title="This plan breaks a rule, so it cannot be printed or exported">
          {broken.slice(0, BROKEN_LISTED).map(({ message }, i) => (
            <Text key={i} inherit>
              {message}
            </Text>
          ))}
          {broken.length > BROKEN_LISTED &&
            `… and ${broken.length - BROKEN_LISTED} more, marked under Routes.`}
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
  const button = scenario.progress ? 'Replan from now' : 'Plan routes';
  return isOnlySettled ? (
    <Note tone="info">
      {scenario.progress ? 'The day has moved on' : 'Pins, locks or done stops have changed'} since
      this plan was made. {button} takes that in.
    </Note>
  ) : (
    <Note tone="warning">
      <b>Out of date.</b> The scenario has changed since this plan was made. Press {button}.
    </Note>
  );
}

function withoutCommitments(scenario: Scenario): Scenario {
  const stops = scenario.stops.map((stop) => (stop.pin ? { ...stop, pin: undefined } : stop));
  return { ...scenario, stops, locks: undefined, progress: undefined };
}
