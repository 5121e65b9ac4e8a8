import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

/** The same folder for the desktop app and the server, so that both show the same scenarios. */
export function defaultDataFolder(): string {
  const { SOONEST_DATA, PORTABLE_EXECUTABLE_DIR } = process.env;
  if (SOONEST_DATA) return resolve(SOONEST_DATA);
  // The portable Windows build sets this: its data travels with it.
  if (PORTABLE_EXECUTABLE_DIR) return join(PORTABLE_EXECUTABLE_DIR, 'Soonest data');
  return join(applicationData(), 'Soonest', 'data');
}

function applicationData(): string {
  const { APPDATA, XDG_CONFIG_HOME } = process.env;
  if (process.platform === 'win32') return APPDATA || join(homedir(), 'AppData', 'Roaming');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Application Support');
  return XDG_CONFIG_HOME || join(homedir(), '.config');
}
