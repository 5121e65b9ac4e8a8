import { spawnSync, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { AxeBuilder } from '@axe-core/playwright';
import { _electron, test as base, expect } from '@playwright/test';
import type { Browser, ElectronApplication, Page } from '@playwright/test';
import type { MenuCommand } from '../../src/app/commands';
import { encodeFrame } from '../../src/app/wire';
import { launchBrowser, OFFLINE } from './browser';
import { startServing } from './cli';

export { expect };
export type Host = 'desktop' | 'browser';

const VIEWPORT = { width: 1366, height: 768 };

/**
 * On Windows, Playwright starts Electron through a shell, and `child` is only that shell. Elsewhere
 * it is the main process, whose children must be seen to end by themselves.
 */
function killTree(child: ChildProcess) {
  if (process.platform === 'win32') spawnSync('taskkill', ['/pid', `${child.pid}`, '/t', '/f']);
  else child.kill('SIGKILL');
}

/** The built app in a real window, with a data folder of its own. */
export class App {
  /** Replaced by each start. */
  page!: Page;
  /** On the desktop only. */
  electron!: ElectronApplication;
  readonly folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  readonly dataFolder = join(this.folder, 'data');
  /** Uncaught errors and breaches of the content policy. Any that are left fail the test. */
  readonly pageErrors: string[] = [];
  private end: ((killed: boolean) => Promise<unknown>) | null = null;

  constructor(
    readonly host: Host,
    private readonly browser: () => Promise<Browser>,
  ) {}

  /** On the desktop, `files` are opened as if from the file manager. */
  async start(...files: string[]) {
    await (this.host === 'desktop' ? this.startDesktop(files) : this.startBrowser());
    this.page.setDefaultTimeout(60_000);
    // Then no notice, menu or dialog fades, so none is met while it is half there.
    await this.page.emulateMedia({ reducedMotion: 'reduce' });
    this.page.on('pageerror', (error) => this.pageErrors.push(error.stack ?? error.message));
    this.page.on('console', (message) => {
      if (/Content Security Policy/.test(message.text())) this.pageErrors.push(message.text());
    });
    return this.page;
  }

  /** Closes the app as a planner would. */
  async stop() {
    await this.end?.(false);
    this.end = null;
  }

  /** Ends the app's process without warning. */
  async kill() {
    await this.end?.(true);
    this.end = null;
  }

  async restart() {
    await this.stop();
    return this.start();
  }

  /** Chooses an item of the desktop's menu. */
  menu(command: MenuCommand) {
    return this.electron.evaluate(({ Menu }, id) => {
      Menu.getApplicationMenu()!.getMenuItemById(id)!.click();
    }, command);
  }

  /** Makes a request of the desktop through its window, as a screen does. */
  async call(name: string, input: unknown) {
    const id = randomUUID();
    const { output, error } = await this.page.evaluate(
      (call) =>
        new Promise((resolve) => {
          desktop.on('frame', (frame) => {
            const { message } = JSON.parse(new TextDecoder().decode(frame.slice(8)));
            if (message.id === call.id && message.type !== 'progress') resolve(message);
          });
          desktop.send(Uint8Array.from(atob(call.frame), (byte) => byte.charCodeAt(0)));
        }),
      { id, frame: Buffer.from(encodeFrame({ type: 'call', id, name, input })).toString('base64') },
    );
    if (error) throw new Error(error.message);
    return output;
  }

  /** The messages of the native dialogs shown so far. Each is answered by its first button. */
  dialogs(): Promise<string[]> {
    return this.electron.evaluate(() => globalThis.dialogs);
  }

  /** The process ids of the desktop's workers. */
  workerIds() {
    return this.electron.evaluate(({ app }) =>
      app
        .getAppMetrics()
        .filter(({ name }) => name === 'Soonest worker')
        .map(({ pid }) => pid)
        .sort(),
    );
  }

  /** The file that `action` saves. */
  async saved(action: () => Promise<unknown>) {
    if (this.host === 'browser') {
      const [download] = await Promise.all([this.page.waitForEvent('download'), action()]);
      const path = await download.path();
      return { name: download.suggestedFilename(), path, bytes: readFileSync(path) };
    }
    const folder = mkdtempSync(join(this.folder, 'saved-'));
    const chosen = await this.electron.evaluateHandle(({ dialog }, into) => {
      const choice = { filePath: '', canceled: false };
      dialog.showSaveDialog = async (_, { defaultPath }) =>
        Object.assign(choice, { filePath: `${into}/${defaultPath.split(/[/\\]/).pop()}` });
      return choice;
    }, folder);
    await action();
    let file!: { name: string; path: string; bytes: Buffer };
    await expect(async () => {
      const path = (await chosen.jsonValue()).filePath;
      file = { name: basename(path), path, bytes: readFileSync(path) };
    }).toPass({ timeout: 60_000, intervals: [100] });
    return file;
  }

  /** Gives `file` to the file chooser that `action` opens. */
  async choose(file: string | { name: string; buffer: Buffer }, action: () => Promise<unknown>) {
    const opened = this.page.waitForEvent('filechooser');
    // The page must hear of the listener before a native menu, which has its own channel, acts.
    const [chooser] = await Promise.all([opened, this.page.evaluate(() => {}).then(action)]);
    await chooser.setFiles(typeof file === 'string' ? file : { mimeType: '', ...file });
  }

  /** Fails on any serious fault that axe finds in what is shown now. */
  async expectAccessible() {
    // Colours that are still fading in would be judged as too faint.
    await this.page.waitForFunction(() =>
      document
        .getAnimations()
        .every((a) => a.playState !== 'running' || a.effect?.getTiming().iterations === Infinity),
    );
    const axe = new AxeBuilder({ page: this.page })
      .setLegacyMode()
      .options({ iframes: false, resultTypes: ['violations'] });
    const serious = (await axe.analyze()).violations
      .filter(({ impact }) => impact === 'serious' || impact === 'critical')
      .flatMap(({ id, nodes }) =>
        nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
      );
    expect(serious).toEqual([]);
  }

  /** How the desktop app is launched: the packaged one, if SOONEST_PACKAGED names it. */
  launchOptions(files: string[] = []) {
    const executablePath = process.env.SOONEST_PACKAGED;
    const args = [
      ...(executablePath ? [] : ['.']),
      // Playwright passes this by itself on Linux, and a launch without Playwright needs it too.
      ...(process.platform === 'linux' ? ['--no-sandbox'] : []),
      `--user-data-dir=${join(this.folder, 'profile')}`,
      '--lang=en-US',
      '--disable-gpu',
      ...OFFLINE,
      ...files,
    ];
    return { executablePath, args, env: { ...process.env, SOONEST_DATA: this.dataFolder } };
  }

  private async startDesktop(files: string[]) {
    const electron = await _electron.launch({ ...this.launchOptions(files), timeout: 120_000 });
    const child = electron.process();
    const exited = once(child, 'exit');
    this.electron = electron;
    this.end = (killed) => (killed ? (killTree(child), exited) : electron.close());
    this.page = await electron.firstWindow({ timeout: 120_000 });
    await electron.evaluate(({ dialog }) => {
      globalThis.dialogs = [];
      dialog.showMessageBox = async (_, { message }) => {
        globalThis.dialogs.push(message);
        return { response: 0 };
      };
    });
    await this.page.setViewportSize(VIEWPORT);
    await this.page.waitForURL('soonest://app/');
  }

  private async startBrowser() {
    const server = await startServing(this.dataFolder);
    const context = await (
      await this.browser()
    ).newContext({ viewport: VIEWPORT, locale: 'en-US' });
    // The page goes first, or it would report the end of its server as an error.
    this.end = (killed) => context.close().then(() => server.stop(killed ? 'SIGKILL' : 'SIGTERM'));
    this.page = await context.newPage();
    await this.page.goto(server.address);
  }
}

/** `app` is started for the test, and `page` is its first window. */
export const test = base.extend<
  { host: Host; app: App },
  { sharedBrowser: () => Promise<Browser> }
>({
  host: ['desktop', { option: true }],
  sharedBrowser: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from here.
    async ({}, provide) => {
      let browser: Promise<Browser> | undefined;
      await provide(() => (browser ??= launchBrowser()));
      await (await browser)?.close();
    },
    { scope: 'worker' },
  ],
  app: async ({ host, sharedBrowser }, provide, info) => {
    const app = new App(host, sharedBrowser);
    await app.start();
    await provide(app);
    if (info.status !== info.expectedStatus) {
      await app.page
        .screenshot({ path: info.outputPath('end.png'), timeout: 5000 })
        .catch(() => {});
    }
    await app.kill();
    rmSync(app.folder, { recursive: true, force: true, maxRetries: 10 });
    expect(app.pageErrors).toEqual([]);
  },
  page: ({ app }, provide) => provide(app.page),
});
