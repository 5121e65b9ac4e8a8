import { app, Menu, shell, type BrowserWindow, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type MenuCommand } from '../src/app/commands';
import type { Log } from '../src/app/log';
import { t } from '../src/messages';
import { tell } from './bridge';

type Item = MenuItemConstructorOptions;

const IS_MAC = process.platform === 'darwin';
const LINE: Item = { type: 'separator' };
const clipboard = (): Item[] => [
  { role: 'cut', label: t('Cut') },
  { role: 'copy', label: t('Copy') },
  { role: 'paste', label: t('Paste') },
];

export function installMenus(window: BrowserWindow, log: Log): void {
  const item = (command: MenuCommand): Item => {
    const { title, keys } = COMMANDS[command];
    const click = async (): Promise<void> => {
      // Counts as a gesture in the page, without which it may not open a file chooser.
      await window.webContents.executeJavaScript('', true);
      tell(window, 'command', command);
    };
    return {
      id: command,
      label: title(),
      accelerator: keys ? `CmdOrCtrl+${keys}` : undefined,
      click,
    };
  };
  const appItems: Item[] = [item('preferences'), LINE, { role: 'quit', label: t('Quit') }];
  const macAppMenu: Item = {
    label: app.name,
    submenu: [
      { role: 'about', label: t('About Soonest') },
      LINE,
      { role: 'hide', label: t('Hide Soonest') },
      { role: 'hideOthers', label: t('Hide others') },
      LINE,
      ...appItems,
    ],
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
    ...(IS_MAC ? [{ role: 'close', label: t('Close the window') } as const] : appItems),
  ];
  const view: Item[] = [
    { role: 'zoomIn', label: t('Zoom in'), accelerator: 'CmdOrCtrl+=' },
    { role: 'zoomOut', label: t('Zoom out') },
    { role: 'resetZoom', label: t('Actual size') },
    LINE,
    { role: 'togglefullscreen', label: t('Full screen') },
    {
      role: 'toggleDevTools',
      label: t('Developer tools'),
      visible: !app.isPackaged,
      enabled: !app.isPackaged,
    },
  ];
  const help: Item[] = [
    item('shortcuts'),
    { label: t('Show the log file'), click: () => shell.showItemInFolder(log.file) },
    { role: 'about', label: t('About Soonest'), visible: !IS_MAC },
  ];
  const edit: Item[] = [
    item('undo'),
    item('redo'),
    LINE,
    ...clipboard(),
    { role: 'selectAll', label: t('Select all') },
  ];
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([
      ...(IS_MAC ? [macAppMenu] : []),
      { label: t('&File'), submenu: file },
      { label: t('&Edit'), submenu: edit },
      { label: t('&Plan'), submenu: [item('plan'), item('compare')] },
      { label: t('&View'), submenu: view },
      ...(IS_MAC ? [{ role: 'windowMenu', label: t('Window') } as const] : []),
      { label: t('&Help'), role: 'help', submenu: help },
    ]),
  );
}

export function installContextMenu(window: BrowserWindow): void {
  window.webContents.on('context-menu', (_, { isEditable, selectionText }) => {
    if (isEditable) Menu.buildFromTemplate(clipboard()).popup({ window });
    else if (selectionText)
      Menu.buildFromTemplate([{ role: 'copy', label: t('Copy') }]).popup({ window });
  });
}
