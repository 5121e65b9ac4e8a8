import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagedBrowser, usesPackagedBrowser } from './browser';

/**
 * Runs before any test worker starts. The package takes a file that merely exists for a whole
 * browser, so two workers must never unpack it at once, nor trust what a killed run left.
 */
export default async function unpackBrowser() {
  const [program, whole] = ['chromium', 'chromium.whole'].map((name) => join(tmpdir(), name));
  if (!usesPackagedBrowser() || (existsSync(program) && existsSync(whole))) return;
  for (const path of [whole, program]) rmSync(path, { force: true });
  await packagedBrowser();
  writeFileSync(whole, '');
}
