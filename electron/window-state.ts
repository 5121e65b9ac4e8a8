import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app, screen, type BrowserWindow, type Rectangle } from 'electron';
import * as z from 'zod';
import type { Log } from '../src/app/log';

const FIRST_SIZE = { width: 1366, height: 860 };
/** A window with less than this on any screen could not be dragged back. */
const GRIP_PIXELS = 100;

const stateSchema = z.object({
  bounds: z.object({ x: z.int(), y: z.int(), width: z.int().min(1), height: z.int().min(1) }),
  maximized: z.boolean(),
});

const stateFile = (): string => join(app.getPath('userData'), 'window.json');

/** Where the window was left, unless that screen is gone. */
export function recallWindow(): { bounds: Partial<Rectangle>; maximized: boolean } {
  try {
    const state = stateSchema.parse(JSON.parse(readFileSync(stateFile(), 'utf8')));
    if (screen.getAllDisplays().some(({ workArea }) => overlap(workArea, state.bounds)))
      return state;
  } catch {
    // The first launch, or a damaged file: either way, begin with the first size.
  }
  const room = screen.getPrimaryDisplay().workAreaSize;
  const width = Math.min(FIRST_SIZE.width, room.width);
  const height = Math.min(FIRST_SIZE.height, room.height);
  return { bounds: { width, height }, maximized: width === room.width };
}

export function rememberWindow(window: BrowserWindow, log: Log): void {
  const bounds = window.isNormal() ? window.getBounds() : window.getNormalBounds();
  const state = { bounds, maximized: window.isMaximized() };
  try {
    writeFileSync(stateFile(), JSON.stringify(state));
  } catch (error) {
    log.write("The window's position could not be saved", error);
  }
}

function overlap(a: Rectangle, b: Rectangle): boolean {
  const across = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const down = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.min(across, down) >= GRIP_PIXELS;
}
