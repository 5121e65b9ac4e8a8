import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';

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
  return trial.status === 0 ? { path } : { lack: 'Electron does not run on this machine' };
}
