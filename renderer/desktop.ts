import type { DesktopBridge } from '../src/app/desktop-bridge';

/** Absent in a browser. */
export const desktop = (globalThis as { desktop?: DesktopBridge }).desktop;
