import { create } from 'zustand';
import { sequencesOf } from '../../src/model/plan';
import type { FleetSize } from '../../src/planning/fleet-sizes';
import type { StoredPlan } from '../../src/store/records';
import { api } from '../api';
import { notifyError } from '../state';
import { useDocument } from '../state/document';

// The answer takes a while, so it outlives the tab that shows it. It holds for one plan.

interface FleetAnswer {
  planId: string;
  /** The vehicle that is copied. */
  like: string;
  sizes: FleetSize[];
  running: AbortController | null;
}

const useAnswer = create<FleetAnswer | null>(() => null);

useDocument.subscribe(({ shownPlan }) => {
  const answer = useAnswer.getState();
  if (answer?.planId !== shownPlan?.id) answer?.running?.abort();
});

export function useFleetAnswer({ id, plan }: StoredPlan): FleetAnswer {
  const answer = useAnswer();
  if (answer?.planId === id) return answer;
  return { planId: id, like: plan.routes[0].vehicle, sizes: [], running: null };
}

export function chooseLike({ id }: StoredPlan, like: string): void {
  useAnswer.setState({ planId: id, like, sizes: [], running: null });
}

export function askFleetSizes({ id, scenario, plan }: StoredPlan, like: string): void {
  const running = new AbortController();
  const update = (change: Partial<FleetAnswer>): void => {
    if (useAnswer.getState()?.running === running) useAnswer.setState(change);
  };
  const show = (sizes: FleetSize[]): void => update({ sizes });
  const seconds = Math.min(5, 0.5 + scenario.stops.length / 100);
  const question = { scenario, like, seconds, start: sequencesOf(plan) };
  useAnswer.setState({ planId: id, like, sizes: [], running });
  api('planFleetSizes', question, { signal: running.signal, onProgress: show })
    .then(show, notifyError)
    .finally(() => update({ running: null }));
}
