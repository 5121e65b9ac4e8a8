import { existsSync, readFileSync } from 'node:fs';
import { npm } from './npm.mjs';
import { provideNode } from './provide-node.mjs';

// Installs the dependencies unless they are there. Plain JavaScript, since it runs before any are.
// With --for-library it fetches no Node, since building needs none.

/** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isComplete = Object.entries(packagesIn('package-lock.json')).every(
  ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
);

if (!isComplete) {
  console.log('Installing the dependencies. This happens once, and takes a few minutes.');
  // `npm ci` empties node_modules first, and this very Node may be running from there.
  const install = existsSync('node_modules') ? 'install --no-save' : 'ci';
  // Left to run scripts, npm would demand Python and a compiler for SQLite, which is prebuilt.
  if (!npm(`${install} --include=dev`)) process.exit(1);
}
if (!process.argv.includes('--for-library') && !provideNode()) process.exit(1);
