import { readFile, stat } from 'node:fs/promises';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { dialog, type BrowserWindow } from 'electron';
import type { DesktopCalls } from '../src/app/desktop-bridge';
import { MAX_REQUEST_BYTES } from '../src/app/wire';
import { writeWhole } from '../src/app/write-whole';
import { t } from '../src/messages';
import { systemFolder } from './folders';

/** Paths that the planner opened with the app, which the window has yet to take. */
const opened: string[] = [];
let lastFolder: string | undefined;

/** Asks where to save, and only then makes the content. False if the planner cancels. */
export async function saveAs(
  window: BrowserWindow,
  name: string,
  content: () => Promise<Uint8Array> | Uint8Array,
): Promise<boolean> {
  const safeName = name.replace(/[\p{Cc}<>:"/\\|?*]/gu, '-');
  const extension = extname(safeName).slice(1);
  const { canceled, filePath } = await dialog.showSaveDialog(window, {
    defaultPath: join(lastFolder ?? systemFolder('documents'), safeName),
    filters: extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [],
  });
  if (canceled || !filePath) return false;
  lastFolder = dirname(filePath);
  await writeWhole(filePath, await content());
  return true;
}

/** The files among a launch's arguments. */
export function filesIn(argv: string[], folder: string): string[] {
  const paths = argv.slice(1).filter((argument) => !argument.startsWith('-'));
  // Unpackaged, the first path is the app itself.
  return paths.slice(process.defaultApp ? 1 : 0).map((path) => resolve(folder, path));
}

export function holdOpenedFiles(paths: string[]): void {
  opened.push(...paths);
}

export async function takeOpenedFiles(
  window: BrowserWindow,
): ReturnType<DesktopCalls['takeOpenedFiles']> {
  const files = [];
  for (const path of opened.splice(0)) {
    try {
      const { size } = await stat(path);
      if (size > MAX_REQUEST_BYTES) throw new Error(t('It is too large. Drop it on the window.'));
      files.push({ name: basename(path), bytes: await readFile(path) });
    } catch (error) {
      const message = t('{name} could not be opened.', { name: basename(path) });
      void dialog.showMessageBox(window, {
        type: 'error',
        message,
        detail: (error as Error).message,
      });
    }
  }
  return files;
}
