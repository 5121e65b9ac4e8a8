import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

// Installs the dependencies unless they are there. Plain JavaScript, since it runs before any are.

/** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) =>
    path === '' || optional || installed[path]?.version === version,
);

if (!isComplete && !process.env.SOONEST_INSTALLING) {
  console.log('Installing the dependencies. This happens once, and takes a minute or two.');
  // `npm ci` empties node_modules first, and this very Node may be running from there.
  const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // The flags undo what is inherited from `npm install --global` of a git address.
  const { status } = spawnSync(`npm ${install} --include=dev --global=false --no-audit --no-fund`, {
    shell: true,
    stdio: 'inherit',
    env: { ...process.env, SOONEST_INSTALLING: '1' },
  });
  process.exitCode = status ?? 1;
}
