import { spawnSync } from 'node:child_process';

/**
 * Runs an npm command that installs, with no package's scripts. Says whether it succeeded.
 * @type {(command: string) => boolean}
 */
export function npm(command) {
  // A global install from a git address would otherwise hand --global down.
  const flags = '--global=false --ignore-scripts --no-audit --no-fund --loglevel=error';
  return spawnSync(`npm ${command} ${flags}`, { shell: true, stdio: 'inherit' }).status === 0;
}
