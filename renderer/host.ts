import type { MenuCommand } from '../src/app/commands';
import type { PaperSize } from '../src/app/desktop-bridge';
import { t } from '../src/messages';
import { desktop } from './desktop';
import { commandOf } from './shortcuts';

// What the desktop and a browser do in different ways. Screens never ask which one they are in.

export type { MenuCommand, PaperSize };

/** Time for a download to begin before its bytes are let go. */
const DOWNLOAD_MS = 60_000;

const commandListeners = new Set<(command: MenuCommand) => void>();
const fileListeners = new Set<(file: File) => void>();
const closeGuards = new Set<() => Promise<boolean>>();

/** False where `savePdf` can only open the print dialog, which offers to save a PDF. */
export const canSavePdf = desktop !== undefined;

/** Resolves to false if the planner cancels. Text is saved as UTF-8. */
export async function saveFile(name: string, content: string | Uint8Array): Promise<boolean> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (desktop) return desktop.call('saveFile', name, bytes);
  const blob = new Blob([bytes as BlobPart], { type: 'application/octet-stream' });
  const href = URL.createObjectURL(blob);
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MS);
  return true;
}

/** Call it from a click or a command. The file is read only as far as it is asked for. */
export function chooseFile(extensions: string[] = []): Promise<File | null> {
  const accept = extensions.map((extension) => extension.replace(/^\.?/, '.')).join();
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept,
    hidden: true,
  });
  return new Promise<File | null>((resolve) => {
    input.addEventListener('change', () => resolve(input.files?.[0] ?? null));
    input.addEventListener('cancel', () => resolve(null));
    // Outside the document it could be collected while its dialog is open.
    document.body.append(input);
    input.click();
  }).finally(() => input.remove());
}

/**
 * Opens the print dialog for a self-contained page, whose scripts are not run. Resolves to false if
 * the planner cancels, which a browser never tells.
 */
export async function printPage(html: string, paper: PaperSize = 'A4'): Promise<boolean> {
  if (desktop) return desktop.call('printPage', html, paper);
  document.getElementById('printed-page')?.remove();
  const frame = Object.assign(document.createElement('iframe'), {
    id: 'printed-page',
    title: t('The page being printed'),
    srcdoc: html,
  });
  frame.sandbox.add('allow-same-origin', 'allow-modals');
  frame.style.cssText = 'position: fixed; width: 0; height: 0; border: 0; visibility: hidden';
  document.body.append(frame);
  await new Promise((resolve) => frame.addEventListener('load', resolve));
  frame.contentWindow?.print();
  return true;
}

/** Resolves to true if a file is known to have been written. */
export async function savePdf(name: string, html: string, paper: PaperSize): Promise<boolean> {
  if (desktop) return desktop.call('savePdf', name, html, paper);
  await printPage(html, paper);
  return false;
}

/** Hears the native menus and, in either host, their shortcuts. Returns the way to stop. */
export function onMenuCommand(listener: (command: MenuCommand) => void): () => void {
  return subscribe(commandListeners, listener);
}

/** Hears of files opened from the system's file manager, even the one that started the app. */
export function onFileOpened(listener: (file: File) => void): () => void {
  const unsubscribe = subscribe(fileListeners, listener);
  void deliverOpenedFiles();
  return unsubscribe;
}

/** The desktop's window stays open until `guard` resolves, and for good if it gives false. */
export function beforeClose(guard: () => Promise<boolean>): () => void {
  return subscribe(closeGuards, guard);
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function announce(command: MenuCommand): void {
  for (const listener of commandListeners) listener(command);
}

async function deliverOpenedFiles(): Promise<void> {
  if (!desktop || fileListeners.size === 0) return;
  for (const { name, bytes } of await desktop.call('takeOpenedFiles')) {
    for (const listener of fileListeners) listener(new File([bytes], name));
  }
}

async function answerClosing(): Promise<void> {
  // "Not yet" shows that the page is alive, for a guard may be waiting on the planner.
  await desktop?.call('allowClose', false);
  const verdicts = await Promise.all([...closeGuards].map((guard) => guard().catch(() => false)));
  await desktop?.call('allowClose', verdicts.every(Boolean));
}

desktop?.on('command', announce);
desktop?.on('filesOpened', () => void deliverOpenedFiles());
desktop?.on('closing', () => void answerClosing());
addEventListener('keydown', (event) => {
  const command = commandOf(event);
  if (!command) return;
  // This also keeps the native menu from sending the command a second time.
  event.preventDefault();
  announce(command);
});
