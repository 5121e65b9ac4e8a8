import { t } from '../../src/messages';
import type { Fault } from '../../src/model/errors';
import { fleetOf } from '../../src/model/fleet';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { tabOf } from '../fields/reveal';
import { useTypingFaults } from '../fields/typing-faults';
import { useIsOutOfDate, useLive, useSettledScenario, useShownPlan } from '../state';
import { faultsOf, isCommitment } from '../state/faults';
import type { JobStep } from '../state/view';

export interface StepStatus {
  state: 'open' | 'wanting' | 'ready';
  /** A few words: what the step holds, or what it lacks. */
  text: string;
}

const open = (text: string): StepStatus => ({ state: 'open', text });
const wanting = (text: string): StepStatus => ({ state: 'wanting', text });
const ready = (text: string): StepStatus => ({ state: 'ready', text });

export function useStepStatus(): Record<JobStep, StepStatus> {
  const scenario = useSettledScenario();
  const faults = [...useTypingFaults().values(), ...faultsOf(scenario)];
  const plan = useShownPlan()?.plan;
  const isOutOfDate = useIsOutOfDate();
  const isRunning = useLive((live) => live !== null);
  const faultsIn = (tab: string): Fault[] =>
    faults.filter((fault) => tabOf(fault) === tab && !isCommitment(fault));
  return {
    stops: stopsStatus(scenario, [...faultsIn('stops'), ...faultsIn('setup')]),
    vehicles: toFix(faultsIn('vehicles')) ?? vehiclesStatus(scenario),
    plan: isRunning ? open(t('Planning…')) : planStatus(plan, isOutOfDate),
    day: dayStatus(scenario),
  };
}

function toFix({ length: count }: Fault[]): StepStatus | null {
  return count === 0 ? null : wanting(t('{count, plural, other {# to fix}}', { count }));
}

function stopsStatus({ stops, depots }: Scenario, faults: Fault[]): StepStatus {
  const count = stops.filter(({ skip }) => !skip).length;
  if (stops.length === 0) return open(t('None yet'));
  if (depots.length === 0 && faults.length > 0) return wanting(t('Needs a depot'));
  return toFix(faults) ?? ready(t('{count, plural, one {# stop} other {# stops}}', { count }));
}

function vehiclesStatus(scenario: Scenario): StepStatus {
  const count = fleetOf(scenario).length;
  const text = t('{count, plural, one {# vehicle} other {# vehicles}}', { count });
  return scenario.stops.length === 0 ? open(text) : ready(text);
}

function planStatus(plan: Plan | undefined, isOutOfDate: boolean): StepStatus {
  if (!plan) return open(t('Not planned yet'));
  if (isOutOfDate) return wanting(t('Out of date'));
  if (plan.broken?.length) return wanting(t('Breaks a rule'));
  const count = plan.unserved.length;
  if (count === 0) return ready(plan.rationed ? t('Equal shares') : t('All served'));
  const left = plan.unserved.filter(({ share = 1 }) => share === 1).length;
  return wanting(
    left > 0
      ? t('{count, plural, other {# left out}}', { count: left })
      : t('{count, plural, other {# served in part}}', { count }),
  );
}

function dayStatus({ progress, stops }: Scenario): StepStatus {
  if (!progress) return open(t('Not started'));
  const called = new Set(progress.done.map(({ stop }) => stop));
  const due = stops.filter(({ skip }) => !skip);
  const done = due.filter(({ id }) => called.has(id)).length;
  const text = t('{done, number} of {total, number} visited', { done, total: due.length });
  return done < due.length ? open(text) : ready(text);
}
