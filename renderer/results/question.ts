import { create } from 'zustand';
import type { StoredPlan } from '../../src/store/records';
import { notifyError } from '../state';
import { useDocument } from '../state/document';

interface Asking<Answer> {
  about: StoredPlan;
  answer: Answer | null;
  running: AbortController | null;
}

type Work<Answer> = (signal: AbortSignal, show: (soFar: Answer) => void) => Promise<Answer>;

/** Something asked about a plan that takes a while, so its answer outlives the tab that shows it. */
export interface Question<Answer> {
  useAnswer(): { answer: Answer | null; isRunning: boolean };
  ask(about: StoredPlan, work: Work<Answer>): void;
  stop(): void;
}

/** `holds` says whether an answer about one plan is still true of the one that is shown. */
export function createQuestion<Answer>(
  holds: (about: StoredPlan, shown: StoredPlan) => boolean,
): Question<Answer> {
  const useAsking = create<Asking<Answer> | null>(() => null);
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
      const update = (change: Partial<Asking<Answer>>): void => {
        if (useAsking.getState()?.running === running) useAsking.setState(change);
      };
      const show = (answer: Answer): void => update({ answer });
      useAsking.setState({ about, answer: null, running }, true);
      work(running.signal, show)
        .then(show, notifyError)
        .finally(() => update({ running: null }));
    },
    stop,
  };
}
