import { useEffect, useState } from 'react';

export interface Loaded<Value> {
  /** The last value stays while the next is on its way. */
  value: Value | undefined;
  error: Error | undefined;
  loading: boolean;
  reload(): void;
}

/** Calls `load` now and whenever it changes, so it must be a stable function. */
export function useLoaded<Value>(load: (signal: AbortSignal) => Promise<Value>): Loaded<Value> {
  const [round, setRound] = useState(0);
  const [last, setLast] = useState<{ load?: unknown; value?: Value; error?: Error }>({});
  useEffect(() => {
    const controller = new AbortController();
    const { signal } = controller;
    load(signal).then(
      (value) => signal.aborted || setLast({ load, value }),
      (error: Error) => signal.aborted || setLast({ load, error }),
    );
    return () => controller.abort();
  }, [load, round]);
  const { value, error } = last;
  return { value, error, loading: last.load !== load, reload: () => setRound((n) => n + 1) };
}
