import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { medianOf } from '../src/model/lists';
import type { Workers } from '../src/workers/task';

export interface Bench {
  /** Two warm worker threads. */
  workers: Workers;
  /** The path of a file in the folder of outside data. */
  data(name: string): string;
  /** The commands of solvers to run beside ours, where they were given. */
  peers: Record<'gils' | 'hgs' | 'pyvrp', string | null>;
  /** Prints a table in Markdown. */
  table(rows: Record<string, string | number>[]): void;
  /** Records a figure beside its target. A miss makes the run fail. */
  target(claim: string, measured: string, met: boolean): void;
}

export interface Suite {
  name: string;
  /** Skipped, with a line that says so, when the folder of outside data is absent. */
  needsData?: boolean;
  /** Takes many minutes, so it runs only when named. */
  slow?: boolean;
  run(bench: Bench): Promise<void>;
}

export async function timed<Result>(
  work: () => Promise<Result>,
): Promise<{ result: Result; seconds: number }> {
  const start = performance.now();
  const result = await work();
  return { result, seconds: (performance.now() - start) / 1000 };
}

export async function medianSeconds(
  repeats: number,
  measure: () => Promise<{ seconds: number }>,
): Promise<number> {
  const seconds: number[] = [];
  for (let i = 0; i < repeats; i++) seconds.push((await measure()).seconds);
  return medianOf(seconds);
}

/** Lends `work` an empty folder. */
export async function inFolder<Result>(work: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  return work(folder).finally(() => rmSync(folder, { recursive: true, maxRetries: 10 }));
}
