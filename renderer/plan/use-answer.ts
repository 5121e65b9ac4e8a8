import { useEffect, useState } from 'react';

interface Outcome<Answer> {
  answer?: Answer;
  error?: Error;
}

/** The answer to the latest `ask`, which must be memoised. Empty while it is awaited. */
export function useAnswer<Answer>(
  ask: (signal: AbortSignal) => Promise<Answer | undefined>,
): Outcome<Answer> {
  const [latest, setLatest] = useState<Outcome<Answer> & { ask: unknown }>();
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    ask(signal).then(
      (answer) => signal.aborted || setLatest({ ask, answer }),
      (error: Error) => signal.aborted || setLatest({ ask, error }),
    );
    return () => controller.abort();
  }, [ask]);
  return latest?.ask === ask ? latest : {};
}
