import { execFile } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { encodeFrame } from '../../src/app/wire';
import { thesisInstance } from '../../src/compare/recipe';
import { THESIS_PERISHABLES, THESIS_RELIEF } from '../../src/samples/thesis';
import { expect, test, type App } from '../support/app';
import { chooseMethod, expectSaved } from '../support/editor';
import { nameField, openSample } from './library';
import { panelOf } from './plan-panel';

function scenarioFile(app: App, name: string, scenario: unknown) {
  const path = join(app.folder, name);
  writeFileSync(path, JSON.stringify(scenario));
  return path;
}

function isRunning(pid: number) {
  try {
    // A process that has ended stays listed until someone collects it.
    if (process.platform === 'linux')
      return !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

test.describe('the desktop app @desktop-only', () => {
  test('keeps its page sandboxed, under a content policy and in its place @packaged', async ({
    app,
    page,
  }) => {
    const preferences = await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
    );
    expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true });
    const seen = await page.evaluate(async () => {
      document.head.append(Object.assign(document.createElement('script'), { text: 'ran = true' }));
      return {
        globals: ['ran', 'require', 'process'].filter((name) => name in window),
        popUp: open('about:blank'),
        outside: (await fetch('..%2Felectron%2Fmain.cjs')).status,
      };
    });
    expect(seen).toEqual({ globals: [], popUp: null, outside: 404 });
    await expect.poll(() => app.pageErrors.join()).toContain('Content Security Policy');
    app.pageErrors.length = 0;

    const wasPrevented = await app.electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      return new Promise((resolve) => {
        webContents.once('will-navigate', (event) => resolve(event.defaultPrevented));
        webContents.executeJavaScript('location.href = "http://127.0.0.1/"');
      });
    });
    expect(wasPrevented).toBe(true);
  });

  test('opens files by its menu, at launch and from a second launch @packaged', async ({ app }) => {
    const relief = scenarioFile(app, 'relief case.soonest', THESIS_RELIEF);
    const stores = scenarioFile(app, 'stores.json', THESIS_PERISHABLES);
    await expect(app.page.getByRole('button', { name: 'Open a file' })).toBeVisible();
    await app.choose(stores, () => app.menu('open'));
    await expect(nameField(app.page)).toHaveValue(THESIS_PERISHABLES.name);

    const place = { x: 20, y: 30, width: 900, height: 600 };
    await app.electron.evaluate(({ BrowserWindow }, bounds) => {
      const [window] = BrowserWindow.getAllWindows();
      window.unmaximize();
      window.setBounds(bounds);
    }, place);
    await app.stop();
    const page = await app.start(relief);
    await expect(nameField(page)).toHaveValue(THESIS_RELIEF.name);
    const windows = () =>
      app.electron.evaluate(({ BrowserWindow }) =>
        BrowserWindow.getAllWindows().map((w) => ({ shown: w.isVisible(), ...w.getBounds() })),
      );
    await expect.poll(windows).toEqual([{ shown: true, ...place }]);

    await app.electron.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].hide());
    const { executablePath, args, env } = app.launchOptions([stores]);
    await promisify(execFile)(executablePath ?? createRequire(__filename)('electron'), args, {
      env,
    });
    await expect(nameField(page)).toHaveValue(THESIS_PERISHABLES.name);
    await expect.poll(windows).toMatchObject([{ shown: true }]);
  });

  test('outlives a worker and its own page dying in a solve', async ({ app, page }) => {
    const panel = panelOf(page);
    const large = { ...thesisInstance({ vertices: 200 }), name: 'Large' };
    await app.choose(scenarioFile(app, 'large.json', large), () =>
      page.getByRole('button', { name: 'Open a file' }).click(),
    );
    await chooseMethod(page, { seconds: 3600 });
    const beginSolving = async () => {
      await panel.press('Plan routes');
      await expect(panel.pane).toContainText('Best so far');
    };

    await beginSolving();
    const killed = await app.workerIds();
    for (const pid of killed) process.kill(pid, 'SIGKILL');
    // Only a run that goes on has any use for new workers.
    const replacements = async () => (await app.workerIds()).filter((id) => !killed.includes(id));
    await expect.poll(replacements).not.toEqual([]);
    await panel.press('Stop and keep the best');
    await expect(panel.result).toContainText('nearest-first');
    await expectSaved(page);

    await beginSolving();
    // Playwright cannot drive a page that has crashed, so the main process reads it from here on.
    const inPage = (script: string) =>
      app.electron.evaluate(
        ({ BrowserWindow }, code) =>
          BrowserWindow.getAllWindows()[0].webContents.executeJavaScript(code),
        script,
      );
    await app.electron.evaluate(({ BrowserWindow }) => {
      const { webContents } = BrowserWindow.getAllWindows()[0];
      process.kill(webContents.getOSProcessId(), 'SIGKILL');
      return new Promise((resolve) => webContents.once('did-finish-load', () => resolve(null)));
    });
    expect(await app.dialogs()).toEqual(['The window stopped working.']);
    await expect.poll(() => inPage('document.body.innerText')).toMatch(/Large/);
    // The abandoned run would hold every worker for an hour.
    await inPage(solveScript(1));
    const log = readFileSync(join(app.dataFolder, 'soonest.log'), 'utf8');
    expect(log).toMatch(/A worker ended by itself.*The window's process ended/s);
  });

  test('solves 200 times on the same workers, and leaves no process behind', async ({
    app,
    page,
  }) => {
    await expect.poll(() => app.workerIds()).toHaveLength(availableParallelism());
    const workers = await app.workerIds();
    const losses = await page.evaluate(solveScript(200));
    expect(losses).toEqual(Array(200).fill(expect.closeTo(1038.2819, 3)));
    expect(await app.workerIds()).toEqual(workers);
    const all = await app.electron.evaluate(({ app }) => app.getAppMetrics().map(({ pid }) => pid));
    await app.stop();
    await expect.poll(() => all.filter(isRunning)).toEqual([]);
  });

  test('loses no confirmed edit and leaves no worker when it is killed', async ({ app, page }) => {
    await openSample(page, 'Earthquake relief');
    await nameField(page).fill('Confirmed');
    await expectSaved(page);
    const workers = await app.workerIds();
    await app.kill();
    await expect.poll(() => workers.filter(isRunning)).toEqual([]);
    await expect((await app.start()).getByRole('button', { name: /^Confirmed/ })).toBeVisible();
  });
});

/** A script for the page that plans the relief case again and again, and gives each loss. */
function solveScript(times: number) {
  const input = { scenario: THESIS_RELIEF, options: {} };
  const frame = encodeFrame({ type: 'call', id: 'test', name: 'planRoutes', input });
  return `new Promise((resolve, reject) => {
    const losses = [];
    const ask = () => desktop.send(new Uint8Array([${frame.join()}]));
    desktop.on('frame', (frame) => {
      const { id, type, output, error } = JSON.parse(new TextDecoder().decode(frame.slice(8))).message;
      if (id !== 'test' || type === 'progress') return;
      if (error) reject(new Error(error.message));
      else if (losses.push(output.loss) < ${times}) ask();
      else resolve(losses);
    });
    ask();
  })`;
}
