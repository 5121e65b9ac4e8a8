import type { BrowserWindow } from 'electron';
import * as z from 'zod';
import type { DesktopCalls, DesktopEvents } from '../src/app/desktop-bridge';
import type { Dispatcher } from '../src/app/dispatcher';
import type { Log } from '../src/app/log';
import { saveAs, takeOpenedFiles } from './files';
import { pdfOf, printPage } from './printing';

const paper = z.enum(['A4', 'Letter']);

const INPUTS = {
  saveFile: z.tuple([z.string(), z.instanceof(Uint8Array)]),
  savePdf: z.tuple([z.string(), z.string(), paper]),
  printPage: z.tuple([z.string(), paper]),
  takeOpenedFiles: z.tuple([]),
  allowClose: z.tuple([z.boolean()]),
} satisfies Record<keyof DesktopCalls, z.ZodType>;

export function tell<Name extends keyof DesktopEvents>(
  window: BrowserWindow,
  name: Name,
  value: DesktopEvents[Name],
): void {
  if (!window.isDestroyed()) window.webContents.send(`event:${name}`, value);
}

/** Carries the page's requests to the dispatcher, and stops them when the page goes away. */
export function carryRequests(window: BrowserWindow, dispatcher: Dispatcher, log: Log): void {
  const contents = window.webContents;
  let page = new AbortController();
  const forgetPage = (): void => {
    page.abort();
    page = new AbortController();
  };
  contents.on('did-navigate', forgetPage);
  contents.on('render-process-gone', forgetPage);
  contents.on('destroyed', forgetPage);
  contents.ipc.on('frame', (_, frame: Uint8Array) => {
    try {
      const send = (reply: Uint8Array): void => tell(window, 'frame', reply);
      void dispatcher.receive(frame, { send, gone: page.signal });
    } catch (error) {
      log.write('The window sent a malformed request', error);
    }
  });
}

/** Answers what only the desktop can do: saving, printing and closing. */
export function answerDesktopCalls(
  window: BrowserWindow,
  allowClose: (allowed: boolean) => void,
  log: Log,
): void {
  const calls: DesktopCalls = {
    saveFile: (name, bytes) => saveAs(window, name, () => bytes),
    savePdf: (name, html, size) => saveAs(window, name, () => pdfOf(html, size)),
    printPage,
    takeOpenedFiles: () => takeOpenedFiles(window),
    allowClose: async (allowed) => allowClose(allowed),
  };
  window.webContents.ipc.handle('call', async (_, name: keyof DesktopCalls, input: unknown) => {
    try {
      return { output: await Reflect.apply(calls[name], null, INPUTS[name].parse(input)) };
    } catch (error) {
      log.write(`The desktop call ${name} failed`, error);
      return { failure: (error as Error).message };
    }
  });
}
