import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { decodeFrame, encodeFrame } from '../../src/app/wire';
import { unpackError } from '../../src/model/errors';

const CLI = resolve('dist/cli.cjs');
/** Keeps built road networks out of the developer's own cache, and lasts until the next build. */
const CACHE = resolve('dist/test-cache');

/** The Node that runs npm, which users have, rather than the newer one that runs the tests. */
export const USERS_NODE = process.env.npm_node_execpath ?? process.execPath;

/** Starts the built command line. `ended` gives its exit code and all that it printed. */
export function startCli(args: string[], { cwd = '.', node = USERS_NODE } = {}) {
  const child = spawn(node, [CLI, ...args], {
    cwd,
    env: { ...process.env, XDG_CACHE_HOME: CACHE },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  return { child, ended };
}

export function soonest(...args: string[]) {
  return startCli(args).ended;
}

/** Starts `soonest serve`, and waits for its address. `call` is for requests without progress. */
export async function startServing(dataFolder: string, node = USERS_NODE) {
  const { child, ended } = startCli(['serve', '--data', dataFolder], { node });
  const address: string = await Promise.race([
    once(createInterface(child.stdout), 'line').then(([line]) => line),
    ended.then(({ stderr }) => Promise.reject(new Error(`The server ended: ${stderr}`))),
  ]);
  const stop = (signal: NodeJS.Signals = 'SIGTERM') => (child.kill(signal), ended);
  const call = async (name: string, input: unknown) => {
    const body = encodeFrame({ type: 'call', id: name, name, input });
    const response = await fetch(`${address}api`, { method: 'POST', body });
    const { output, error } = decodeFrame(new Uint8Array(await response.arrayBuffer()));
    if (error) throw unpackError(error);
    return output;
  };
  return { address, child, stop, call };
}
