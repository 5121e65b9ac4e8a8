import { existsSync } from 'node:fs';
import { chromium, type LaunchOptions } from '@playwright/test';

/** Whatever a test does, no request leaves this machine. */
export const OFFLINE = [
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--no-proxy-server',
];

const launch = (options: LaunchOptions) =>
  chromium.launch({ ...options, args: [...OFFLINE, '--disable-gpu'] });

/** Playwright's own Chromium, the machine's, or on Linux the one that comes in an npm package. */
export async function launchBrowser() {
  if (process.env.SOONEST_BROWSER) {
    return launch({ executablePath: process.env.SOONEST_BROWSER });
  }
  if (usesPackagedBrowser()) return launch(await packagedBrowser());
  if (existsSync(chromium.executablePath())) return launch({ channel: 'chromium' });
  for (const channel of ['chrome', 'msedge']) {
    const browser = await launch({ channel }).catch(() => null);
    if (browser) return browser;
  }
  if (existsSync('/usr/bin/chromium')) return launch({ executablePath: '/usr/bin/chromium' });
  throw new Error('No browser was found. Install Chrome, or name one in SOONEST_BROWSER.');
}

export function usesPackagedBrowser() {
  const hasOther = process.env.SOONEST_BROWSER || existsSync(chromium.executablePath());
  return !hasOther && process.platform === 'linux' && process.arch === 'x64';
}

export async function packagedBrowser() {
  // Told that it is on AWS Lambda, the package also unpacks the libraries that a bare Linux lacks.
  // It puts them on the library path of this process, which only the browser may inherit.
  const original = { ...process.env };
  process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs22.x';
  const { default: packaged } = await import('@sparticuz/chromium');
  const executablePath = await packaged.executablePath();
  const env = { ...process.env };
  for (const name of Object.keys(env)) delete process.env[name];
  Object.assign(process.env, original);
  return { executablePath, env };
}
