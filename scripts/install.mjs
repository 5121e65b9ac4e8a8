import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// Installs the dependencies unless they are there. Plain JavaScript, since it runs before any are.

/** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

/** @type {(command: string) => void} */
function npm(command) {
  // A global install from a git address would otherwise hand --global down.
  const { status } = spawnSync(`npm ${command} --global=false`, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
}

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isComplete) {
  console.log('Installing the dependencies. This happens once, and takes a few minutes.');
  // `npm ci` empties node_modules first, and this very Node may be running from there.
  const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // Left to run scripts, npm would demand Python and a compiler for SQLite, which is prebuilt.
  npm(`${install} --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error`);
}
// The one script that is needed: it fetches the Node on which everything else runs.
if (!existsSync('node_modules/node/bin/node')) npm('rebuild node');
