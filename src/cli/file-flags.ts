import type { Command } from 'commander';

export interface FileFlags {
  depot?: string[];
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** Adds the flags of every command that reads a file of stops. */
export function withFileFlags(command: Command): Command {
  return command.option('--depot <LAT,LON>', 'where routes start; may be repeated', collect);
}
