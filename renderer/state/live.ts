import { create } from 'zustand';
import type { PlanProgress } from '../../src/planning/plan-scenario';

const useStore = create<{ live: PlanProgress | null }>(() => ({ live: null }));

/** The progress of the planning under way; null when there is none. */
export function useLive(): PlanProgress | null;
export function useLive<Part>(select: (live: PlanProgress | null) => Part): Part;
export function useLive(select = (live: PlanProgress | null): unknown => live): unknown {
  return useStore(({ live }) => select(live));
}

export function getLive(): PlanProgress | null {
  return useStore.getState().live;
}

/** A report without `best` keeps the last one. Null ends the run. */
export function setLive(progress: PlanProgress | null): void {
  useStore.setState(({ live }) => ({
    live: progress && { ...progress, best: progress.best ?? live?.best },
  }));
}
