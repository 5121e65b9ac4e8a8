import { appendFileSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Past this size the log replaces the one before it, so the two never fill a disk. */
const MAX_LOG_BYTES = 1_000_000;

export interface Log {
  readonly file: string;
  /** Never throws. */
  write(message: string, error?: unknown): void;
}

/** A text file to attach to a bug report. */
export function openLog(dataFolder: string): Log {
  const file = join(dataFolder, 'soonest.log');
  return {
    file,
    write(message, error) {
      const detail = error instanceof Error ? (error.stack ?? error.message) : error;
      const line = `${new Date().toISOString()} ${message}${detail ? `: ${String(detail)}` : ''}\n`;
      try {
        mkdirSync(dataFolder, { recursive: true });
        const size = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
        if (size > MAX_LOG_BYTES) renameSync(file, join(dataFolder, 'soonest.old.log'));
        appendFileSync(file, line);
      } catch {
        // A full or read-only disk is often the very thing being reported.
        process.stderr.write(line);
      }
    },
  };
}
