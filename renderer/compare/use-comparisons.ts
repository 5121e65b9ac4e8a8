import { useEffect, useRef, useState } from 'react';
import type { KeptComparison } from '../../src/app/requests/compare';
import { t } from '../../src/messages';
import { packError, Stopped } from '../../src/model/errors';
import type { PlanProgress } from '../../src/planning/plan-scenario';
import { api, type OutputOf } from '../api';
import { notifyError } from '../state';
import { requestOf, type ComparisonDraft } from './draft';

interface Comparisons {
  stored: OutputOf<'listComparisons'>;
  /** Its id is null if it could not be stored. */
  shown: (KeptComparison & { id: string | null }) | null;
  /** Null unless one is running. */
  progress: PlanProgress | null;
  problem: string | null;
  run(draft: ComparisonDraft): Promise<void>;
  stop(): void;
  open(id: string): void;
  remove(id: string): void;
}

/** Runs, lists and opens comparisons. Leaving the screen stops one, and keeps its finished runs. */
export function useComparisons(): Comparisons {
  const [stored, setStored] = useState<Comparisons['stored']>([]);
  const [shown, setShown] = useState<Comparisons['shown']>(null);
  const [progress, setProgress] = useState<PlanProgress | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  const running = useRef<AbortController>(null);
  const stop = (): void => running.current?.abort();

  useEffect(() => {
    api('listComparisons', {}).then(setStored, notifyError);
  }, [shown]);
  useEffect(() => () => running.current?.abort(), []);

  async function run(draft: ComparisonDraft): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setProblem(null);
    setProgress({ activity: t('Starting'), fraction: 0 });
    try {
      const answer = await api('compareMethods', requestOf(draft), {
        signal,
        onProgress: setProgress,
      });
      setShown(answer);
      if (answer.unsaved) setProblem(`${t('These results were not stored.')} ${answer.unsaved}`);
    } catch (error) {
      if (!(error instanceof Stopped)) setProblem(packError(error).message);
    } finally {
      setProgress(null);
    }
  }

  return {
    stored,
    shown,
    progress,
    problem,
    run,
    stop,
    open(id) {
      setProblem(null);
      api('getComparison', { id }).then((kept) => setShown({ ...kept, id }), notifyError);
    },
    remove: (id) => void api('deleteComparison', { id }).then(() => setShown(null), notifyError),
  };
}
