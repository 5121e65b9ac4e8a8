import { app, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type MenuCommand } from '../src/app/commands';
import type { Log } from '../src/app/log';
import { tell } from './bridge';

type Item = MenuItemConstructorOptions;

const IS_MAC = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };
const CLIPBOARD: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }];

export function installMenus(window: BrowserWindow, log: Log): void {
  const item = (command: MenuCommand): Item => {
    const { label, keys } = COMMANDS[command];
    const click = async (): Promise<void> => {
      // Counts as a gesture in the page, without which it may not open a file chooser.
      await window.webContents.executeJavaScript('', true);
      tell(window, 'command', command);
    };
    return { id: command, label, accelerator: keys ? `CmdOrCtrl+${keys}` : undefined, click };
  };
  const appItems: Item[] = [item('preferences'), LINE, { role: 'quit' }];
  const macAppMenu: Item = {
    label: app.name,
    submenu: [{ role: 'about' }, LINE, { role: 'hide' }, { role: 'hideOthers' }, LINE, ...appItems],
  };
  const file: Item[] = [
    item('new-relief'),
    item('new-delivery'),
    item('open'),
    item('home'),
    LINE,
    item('import'),
    item('export'),
    item('sheets'),
    LINE,
    item('backups'),
    LINE,
    ...(IS_MAC ? [{ role: 'close' } as const] : appItems),
  ];
  const view: Item[] = [
    { role: 'zoomIn', accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut' },
    { role: 'resetZoom' },
    LINE,
    { role: 'togglefullscreen' },
    { role: 'toggleDevTools', visible: !app.isPackaged, enabled: !app.isPackaged },
  ];
  const help: Item[] = [
    item('shortcuts'),
    { label: 'Show the log file', click: () => shell.showItemInFolder(log.file) },
    { role: 'about', visible: !IS_MAC },
  ];
  const edit: Item[] = [item('undo'), item('redo'), LINE, ...CLIPBOARD, { role: 'selectAll' }];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? [macAppMenu] : []),
      { label: '&File', submenu: file },
      { label: '&Edit', submenu: edit },
      { label: '&Plan', submenu: [item('plan'), item('compare')] },
      { label: '&View', submenu: view },
      ...(IS_MAC ? [{ role: 'windowMenu' } as const] : []),
      { label: '&Help', role: 'help', submenu: help },
    ]),
  );
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(CLIPBOARD).popup({ window });
    else if (selectionText) Menu.buildFromTemplate([{ role: 'copy' }]).popup({ window });
  });
}
