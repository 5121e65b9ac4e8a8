import { create } from 'zustand';
import type { StoredPlan } from '../../src/store/records';
import { notifyError } from '../state';
import { useDocument } from '../state/document';

interface Asking<Reply> {
  about: StoredPlan;
  answer: Reply | null;
  running: AbortController | null;
}

type Work<Reply> = (signal: AbortSignal, show: (soFar: Reply) => void) => Promise<Reply>;

/** Something asked about a plan that takes a while, so its answer outlives the tab that shows it. */
export interface PlanQuestion<Reply> {
  useAnswer(): { answer: Reply | null; isRunning: boolean };
  ask(about: StoredPlan, work: Work<Reply>): void;
  stop(): void;
}

/** `holds` says whether an answer about one plan is still true of the one that is shown. */
export function createQuestion<Reply>(
  holds: (about: StoredPlan, shown: StoredPlan) => boolean,
): PlanQuestion<Reply> {
  const useAsking = create<Asking<Reply> | null>(() => null);
  const stop = (): void => useAsking.getState()?.running?.abort();

  useDocument.subscribe(({ id, shownPlan }, before) => {
    const asking = useAsking.getState();
    if (!asking || shownPlan === before.shownPlan) return;
    if (id === before.id && shownPlan && holds(asking.about, shownPlan)) return;
    stop();
    useAsking.setState(null, true);
  });

  return {
    useAnswer() {
      const asking = useAsking();
      return { answer: asking?.answer ?? null, isRunning: Boolean(asking?.running) };
    },
    ask(about, work) {
      stop();
      const running = new AbortController();
      const update = (change: Partial<Asking<Reply>>): void => {
        if (useAsking.getState()?.running === running) useAsking.setState(change);
      };
      const show = (answer: Reply): void => update({ answer });
      useAsking.setState({ about, answer: null, running }, true);
      work(running.signal, show)
        .then(show, notifyError)
        .finally(() => update({ running: null }));
    },
    stop,
  };
}
