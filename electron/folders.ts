import { homedir, tmpdir } from 'node:os';
import { app } from 'electron';

const STAND_INS = { documents: homedir, temp: tmpdir };

/** Electron throws for a folder that has been redirected to a place it cannot reach. */
export function systemFolder(name: keyof typeof STAND_INS): string {
  try {
    return app.getPath(name);
  } catch {
    return STAND_INS[name]();
  }
}
