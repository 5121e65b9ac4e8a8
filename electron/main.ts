import { accessSync, constants, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { app, dialog, Menu, net, type BrowserWindow } from 'electron';
import { defaultDataFolder } from '../src/app/data-folder';
import { Dispatcher, type RequestTable } from '../src/app/dispatcher';
import { openLog } from '../src/app/log';
import { storageRequests } from '../src/app/requests/storage';
import { openServices } from '../src/app/services';
import { VERSION } from '../src/app/version';
import { languageAmong, onLanguageChange, setLanguage, t } from '../src/messages';
import { setFetch } from '../src/travel/osrm/transport';
import { tell } from './bridge';
import { filesIn, holdOpenedFiles } from './files';
import { systemFolder } from './folders';
import { installContextMenu, installMenus } from './menu';
import { confineWindows, servePages } from './protocol';
import { utilityPool } from './utility-pool';
import { openWindow } from './window';

const FIRST_PAINT_MS = 700;

const dataFolder = defaultDataFolder();
const log = openLog(dataFolder);
let window: BrowserWindow | undefined;

function openFiles(paths: string[]): void {
  holdOpenedFiles(paths);
  if (!window || window.isDestroyed()) return;
  if (window.isMinimized()) window.restore();
  window.show();
  tell(window, 'filesOpened', undefined);
}

/** Without a profile that it can write to, Electron cannot take its lock and ends without a word. */
function ensureWritableProfile(): void {
  try {
    mkdirSync(app.getPath('userData'), { recursive: true });
    accessSync(app.getPath('userData'), constants.W_OK);
  } catch {
    app.setPath('userData', join(systemFolder('temp'), 'soonest-profile'));
  }
}

function installWords(shown: BrowserWindow): void {
  installMenus(shown, log);
  app.setAboutPanelOptions({
    applicationName: 'Soonest',
    applicationVersion: VERSION,
    copyright: t('MIT licence. After Ziqi Wei’s thesis (2018). Maps © OpenStreetMap contributors.'),
  });
}

/** The first screen needs only storage, and does not wait for the rest of the core. */
async function loadRequests(): Promise<RequestTable> {
  return (await import('../src/app/table')).REQUESTS;
}

async function start(): Promise<void> {
  confineWindows();
  // Electron would otherwise build a menu of its own, only for ours to replace it.
  Menu.setApplicationMenu(null);
  await app.whenReady();
  const { platform, arch, versions } = process;
  log.write(`Soonest ${VERSION} started on Electron ${versions.electron}, ${platform} ${arch}.`);
  // Until the window has read the planner's own choice.
  await setLanguage(languageAmong(app.getPreferredSystemLanguages()));
  // Chromium's own requests follow the system's proxy, and Node's do not.
  setFetch((url, init) => net.fetch(url, init));
  servePages();
  const workers = utilityPool(log);
  const services = openServices({ workers, dataFolder, log });
  window = openWindow(new Dispatcher(storageRequests, services, loadRequests), log);
  installContextMenu(window);
  installWords(window);
  onLanguageChange(() => installWords(window!));
  // The window comes first; the core and the workers are warm by the time that anyone can press Plan.
  window.webContents.once('did-finish-load', () =>
    setTimeout(() => {
      workers.warm();
      void loadRequests();
    }, FIRST_PAINT_MS),
  );
  window.on('closed', () => app.quit());
  app.on('will-quit', () => {
    workers.close();
    services.close();
  });
}

process.on('uncaughtException', (error) => log.write('The main process met a fault', error));
process.on('unhandledRejection', (error) => log.write('The main process met a fault', error));

ensureWritableProfile();
const files = filesIn(process.argv, process.cwd());
// The files go as data because Chromium reorders a second launch's arguments.
if (app.requestSingleInstanceLock({ files })) {
  openFiles(files);
  app.on('second-instance', (_, _argv, _folder, data) => {
    openFiles((data as { files: string[] } | null)?.files ?? []);
  });
  app.on('open-file', (event, path) => {
    event.preventDefault();
    openFiles([path]);
  });
  start().catch((error: Error) => {
    log.write('Soonest could not start', error);
    dialog.showErrorBox(
      t('Soonest could not start'),
      `${error.message}\n\n${t('See {file}.', { file: log.file })}`,
    );
    app.exit(1);
  });
} else {
  app.quit();
}
