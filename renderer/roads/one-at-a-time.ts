/**
 * Asks a question whose answer soon goes stale. Workers may be busy with a plan, so it is asked one
 * at a time, and once more if `run` was called meanwhile. After `stop`, no answer is taken.
 */
export function oneAtATime<Answer>(
  ask: () => Promise<Answer>,
  take: (answer: Answer) => void,
  fail?: (error: unknown) => void,
): { run(): void; stop(): void } {
  let [isStopped, isAsking, isStale] = [false, false, false];
  async function askWhileStale(): Promise<void> {
    isAsking = true;
    try {
      while (isStale && !isStopped) {
        isStale = false;
        const answer = await ask();
        if (!isStopped) take(answer);
      }
    } catch (error) {
      if (!isStopped) fail?.(error);
    }
    isAsking = false;
  }
  return {
    run() {
      isStale = true;
      if (!isAsking) void askWhileStale();
    },
    stop: () => void (isStopped = true),
  };
}
