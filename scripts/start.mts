import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { findElectron, hasDisplay } from './electron.mjs';

// Opens the desktop app, or else serves it. Arguments are passed on to whichever runs.

/** Electron that fails sooner than this never showed a window. */
const LAUNCH_MS = 5000;
const OPENERS: Record<string, string> = { win32: 'explorer', darwin: 'open' };

const args = process.argv.slice(2);
let interrupted = false;

async function exitCodeOf(child: ChildProcess): Promise<number> {
  for (const signal of ['SIGINT', 'SIGTERM'] as const) {
    process.on(signal, () => {
      interrupted = true;
      child.kill(signal);
    });
  }
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 1;
}

async function openDesktop(electron: string): Promise<number> {
  const began = performance.now();
  // Chromium refuses to run its sandbox as root.
  const flags = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
  // Some editors' terminals set this, and it would make Electron a plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const code = await exitCodeOf(
    spawn(electron, ['.', ...flags, ...args], { stdio: 'inherit', env }),
  );
  const neverOpened = code !== 0 && !interrupted && performance.now() - began < LAUNCH_MS;
  return neverOpened ? serve('Electron could not open a window') : code;
}

function serve(reason: string): Promise<number> {
  console.log(`${reason}, so Soonest is served to a browser instead.`);
  const server = spawn(process.execPath, ['dist/cli.cjs', 'serve', ...args], {
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  createInterface(server.stdout!).once('line', (address) => {
    console.log(address);
    if (!hasDisplay) return;
    spawn(OPENERS[process.platform] ?? 'xdg-open', [address], { stdio: 'ignore', detached: true })
      .on('error', () => undefined)
      .unref();
  });
  return exitCodeOf(server);
}

const electron = hasDisplay ? findElectron() : { lack: 'There is no display' };
process.exitCode = await ('path' in electron ? openDesktop(electron.path) : serve(electron.lack));
