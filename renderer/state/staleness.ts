import { useMemo } from 'react';
import type { Scenario } from '../../src/model/scenario';
import { useRoadsReplaced } from '../roads/library-store';
import { useShownPlan } from './plans';
import { sameInputs } from './same-inputs';
import { useScenario } from './scenario';

/** What has changed since the shown plan was made. After mere `commitments` its routes still stand. */
export function useStaleness(): 'commitments' | 'scenario' | 'roads' | null {
  const scenario = useScenario();
  const stored = useShownPlan();
  const areRoadsReplaced = useRoadsReplaced(stored);
  const inputs = stored?.scenario;
  const change = useMemo(() => {
    if (!inputs || sameInputs(inputs, scenario)) return null;
    const isSettled = sameInputs(withoutCommitments(inputs), withoutCommitments(scenario));
    return isSettled ? 'commitments' : 'scenario';
  }, [inputs, scenario]);
  return areRoadsReplaced ? 'roads' : change;
}

function withoutCommitments(scenario: Scenario): Scenario {
  const stops = scenario.stops.map((stop) => (stop.pin ? { ...stop, pin: undefined } : stop));
  return { ...scenario, stops, locks: undefined, progress: undefined };
}
