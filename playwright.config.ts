import { defineConfig } from '@playwright/test';
import type { Host } from './test/support/app';

// Every spec runs in the desktop app. Those tagged @browser run in a browser too, or instead, as
// they all do where there is no Electron. The limits only catch hangs.
const hasDesktop = !process.env.SOONEST_NO_DESKTOP;

export default defineConfig<{ host: Host }>({
  testDir: 'test/window',
  globalSetup: './test/support/unpack-browser.ts',
  timeout: 180_000,
  expect: { timeout: 30_000 },
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    ...(hasDesktop
      ? [{ name: 'desktop', use: { host: 'desktop' as const }, grepInvert: /@browser-only/ }]
      : []),
    {
      name: 'browser',
      use: { host: 'browser' },
      grep: hasDesktop ? /@browser/ : undefined,
      grepInvert: /@desktop-only/,
    },
  ],
});
