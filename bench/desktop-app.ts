import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from 'playwright';
import { findElectron, hasDisplay } from '../scripts/electron.mjs';
import { inFolder, type Bench, type Suite } from './suite';

export interface Launched {
  app: ElectronApplication;
  page: Page;
}

/** Resolves once the first screen can be used. */
export async function launch(folder: string, flags: string[] = []): Promise<Launched> {
  const asRoot = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  const app = await _electron.launch({
    args: ['.', ...asRoot, ...flags, `--user-data-dir=${join(folder, 'profile')}`],
    env: { ...process.env, SOONEST_DATA: join(folder, 'data') },
  });
  const page = await app.firstWindow();
  await page.getByRole('button', { name: 'New relief plan' }).waitFor();
  return { app, page };
}

/** A suite that needs Electron and a display, and says so where there is none. */
export function desktopSuite(
  name: string,
  run: (bench: Bench, folder: string) => Promise<void>,
): Suite {
  return {
    name,
    async run(bench) {
      const electron = hasDisplay ? findElectron() : { lack: 'There is no display (try xvfb-run)' };
      if ('lack' in electron) console.log(`Skipped. ${electron.lack}.`);
      else await inFolder((folder) => run(bench, folder));
    },
  };
}
