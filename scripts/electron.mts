import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

const DOWNLOAD_LIMIT_MS = 10 * 60_000;

export const hasDisplay =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Electron's program, which is downloaded at its first use; or why there is none. */
export function findElectron(): { path: string } | { lack: string } {
  const require = createRequire(resolve('package.json'));
  if (!process.env.ELECTRON_OVERRIDE_DIST_PATH) {
    console.log('Looking for Electron, which is downloaded the first time.');
    const download = spawnSync(process.execPath, [require.resolve('electron/install.js')], {
      timeout: DOWNLOAD_LIMIT_MS,
    });
    if (download.status !== 0) return { lack: 'Electron could not be downloaded' };
  }
  const path = require('electron') as string;
  const trial = spawnSync(path, ['-e', ''], { env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' } });
  if (trial.status !== 0) return { lack: 'Electron does not run on this machine' };
  const helper = join(dirname(path), 'chrome-sandbox');
  if (!refusesSandbox(helper)) return { path };
  console.log(
    `To allow Electron's sandbox, run once: sudo chown root "${helper}" && sudo chmod 4755 "${helper}"`,
  );
  return { lack: "This system refuses Electron's sandbox" };
}

const USER_NAMESPACES = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
const SET_USER_ID = 0o4000;

/** From 24.04 on, Ubuntu lets a program that it has not installed use only a helper that root owns. */
function refusesSandbox(helper: string): boolean {
  if (process.getuid?.() === 0 || !existsSync(USER_NAMESPACES)) return false;
  const found = statSync(helper, { throwIfNoEntry: false });
  const isAllowed = found?.uid === 0 && (found.mode & SET_USER_ID) !== 0;
  return !isAllowed && readFileSync(USER_NAMESPACES, 'utf8').trim() === '1';
}
