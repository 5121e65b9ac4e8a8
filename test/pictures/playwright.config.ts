import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';

// `npm run pictures` remakes docs/images from the real app. It is no part of `npm test`.
export default defineConfig({
  ...base,
  testDir: '.',
  globalSetup: '../support/unpack-browser.ts',
  testMatch: '*.pictures.ts',
  outputDir: '../../test-results',
  projects: base.projects.slice(0, 1),
});
