import { spawnSync } from 'node:child_process';
import { findElectron, hasDisplay } from './electron.mjs';

// Runs the unit tests, and then the window tests. With --require-desktop, no Electron is a failure.

const hasXvfb = !spawnSync('xvfb-run', ['--help']).error;
const electron = hasDisplay || hasXvfb ? findElectron() : { lack: 'There is no display' };
const lack = 'lack' in electron ? electron.lack : '';

function passes(command: string): boolean {
  const env = { ...process.env, SOONEST_NO_DESKTOP: lack };
  return spawnSync(command, { shell: true, stdio: 'inherit', env }).status === 0;
}

if (lack && process.argv.includes('--require-desktop')) {
  console.error(`${lack}, and the desktop tests are required.`);
  process.exit(1);
}
// A virtual display also keeps the tests' windows out of the way on a real one.
const windowTests = lack
  ? 'playwright test'
  : `${hasXvfb ? 'xvfb-run -a ' : ''}playwright test --project desktop --project browser`;
const results = [passes('vitest run --reporter=dot'), passes(windowTests)];
if (lack)
  console.log(`${lack}: the desktop tests did not run, and the window tests used a browser.`);
process.exitCode = results.every(Boolean) ? 0 : 1;
