import { expect, onTestFinished, test } from 'vitest';
import { startServing } from '../support/cli';
import { scratchFolder } from '../support/folder';
import { killWhileSaving } from '../support/kill-while-saving';

test('killed in the middle of saving, the server has every confirmed edit', async () => {
  const folder = scratchFolder();
  const start = async () => {
    // On the tests' own Node the server starts no second process, so the kill hits the writer.
    const { call, stop } = await startServing(folder, process.execPath);
    onTestFinished(() => stop());
    return { call, kill: () => stop('SIGKILL') };
  };
  await killWhileSaving(10, start, expect);
}, 300_000);
