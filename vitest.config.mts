import { defineConfig } from 'vitest/config';

export default defineConfig({
  // The limit only catches hangs: speed is measured in bench/, never here.
  test: {
    globalSetup: 'scripts/build-kernel.mts',
    include: ['test/**/*.test.{ts,tsx}'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
