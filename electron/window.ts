import { join } from 'node:path';
import { BrowserWindow, dialog, nativeTheme } from 'electron';
import type { Dispatcher } from '../src/app/dispatcher';
import type { Log } from '../src/app/log';
import { t } from '../src/messages';
import { answerDesktopCalls, carryRequests, tell } from './bridge';
import { APP_URL } from './protocol';
import { recallWindow, rememberWindow } from './window-state';

/** How long the page may be silent before the planner is asked whether to wait. */
const CLOSE_PATIENCE_MS = 10_000;

export function openWindow(dispatcher: Dispatcher, log: Log): BrowserWindow {
  const { bounds, maximized } = recallWindow();
  const window = new BrowserWindow({
    ...bounds,
    minWidth: 640,
    minHeight: 400,
    title: 'Soonest',
    icon: join(__dirname, '../renderer/icon.png'),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#1f252b' : '#ffffff',
    webPreferences: {
      preload: join(__dirname, 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  if (maximized) window.maximize();
  carryRequests(window, dispatcher, log);
  answerDesktopCalls(window, closeOnlyWhenSaved(window), log);
  recoverFromCrashes(window, log);
  window.on('close', () => rememberWindow(window, log));
  void window.loadURL(APP_URL).catch((error) => log.write('The window did not load', error));
  return window;
}

/** Holds the window open until the page agrees. Returns the function that takes its answer. */
function closeOnlyWhenSaved(window: BrowserWindow): (allowed: boolean) => void {
  let patience: NodeJS.Timeout | undefined;
  const answer = (allowed: boolean): void => {
    clearTimeout(patience);
    if (allowed && !window.isDestroyed()) window.destroy();
  };
  const askPlanner = async (): Promise<void> => {
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: t('The window is not answering.'),
      detail: t('Your very last change may not have been saved yet.'),
      buttons: [t('Keep waiting'), t('Close anyway')],
    });
    answer(response === 1);
  };
  window.on('close', (event) => {
    if (window.webContents.isCrashed() || window.webContents.isLoadingMainFrame()) return;
    event.preventDefault();
    clearTimeout(patience);
    patience = setTimeout(() => void askPlanner(), CLOSE_PATIENCE_MS);
    tell(window, 'closing', undefined);
  });
  window.on('closed', () => clearTimeout(patience));
  return answer;
}

function recoverFromCrashes(window: BrowserWindow, log: Log): void {
  window.webContents.on('render-process-gone', async (_, { reason, exitCode }) => {
    if (reason === 'clean-exit') return;
    log.write(`The window's process ended: ${reason}, code ${exitCode}.`);
    const { response } = await dialog.showMessageBox(window, {
      type: 'error',
      message:
        reason === 'oom' ? t('The window ran out of memory.') : t('The window stopped working.'),
      detail: t(
        'Your saved scenarios and plans are safe. If routes were being planned, plan them again.',
      ),
      buttons: [t('Reopen'), t('Quit')],
    });
    if (window.isDestroyed()) return;
    if (response === 0) window.webContents.reload();
    else window.close();
  });
}
