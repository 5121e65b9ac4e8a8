import { once } from 'node:events';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request as httpRequest } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as z from 'zod';
import { httpTransport } from '../../renderer/transport';
import { Dispatcher } from '../../src/app/dispatcher';
import { openLog } from '../../src/app/log';
import { request } from '../../src/app/request';
import { decodeFrame, encodeFrame, MAX_REQUEST_BYTES } from '../../src/app/wire';
import { InputError } from '../../src/model/errors';
import { startServer } from '../../src/server/server';
import { scratchFolder } from '../support/folder';

async function serve() {
  const folder = scratchFolder();
  const pages = join(folder, 'pages');
  mkdirSync(pages);
  writeFileSync(join(pages, 'index.html'), 'the app');
  writeFileSync(join(folder, 'private.html'), 'not for the browser');
  const handled = [];
  const table = {
    reverse: request(z.object({ bytes: z.instanceof(Uint8Array) }), ({ bytes }) => {
      handled.push('reverse');
      return { bytes: bytes.reverse() };
    }),
    work: request(z.object({}), async (_, { report, signal }) => {
      report('begun');
      await once(signal, 'abort');
      handled.push('stopped');
      return 'the best so far';
    }),
    refuse: request(z.object({}), () => {
      throw new InputError([{ message: 'Fix this.', path: ['stops', 3] }]);
    }),
    crash: request(z.object({}), () => {
      throw new TypeError('A slip.');
    }),
  };
  const log = openLog(folder);
  const server = await startServer({ port: 0, pages, dispatcher: new Dispatcher(table, { log }) });
  onTestFinished(server.close);
  const url = new URL(server.address);

  /** Makes a call as the screen does. `answers` resolves once the response has ended. */
  function call(name, input) {
    const received = [];
    let cancel;
    const answers = new Promise((resolve) => {
      const transport = httpTransport(`${url}api`, (frame) => received.push(decodeFrame(frame)));
      const frame = encodeFrame({ type: 'call', id: name, name, input });
      ({ cancel } = transport({ id: name, frame, lost: () => resolve(received) }));
    });
    return { answers, cancel };
  }

  /** Sends exactly this path and these headers, which fetch would tidy up. */
  async function send(
    path,
    { headers = {}, body = undefined, method = body ? 'POST' : 'GET' } = {},
  ) {
    const sent = httpRequest({ host: url.hostname, port: url.port, path, method, headers });
    const [response] = await once(sent.end(body), 'response');
    return response;
  }

  return { url, root: url.pathname, call, send, handled, log };
}

const VALID_CALL = encodeFrame({
  type: 'call',
  id: '1',
  name: 'reverse',
  input: { bytes: Uint8Array.of(1) },
});

describe('a request', () => {
  test('carries bytes both ways', async () => {
    const { call } = await serve();
    const bytes = Uint8Array.from({ length: 300_000 }, (_, i) => i % 251);
    const [{ output }] = await call('reverse', { bytes }).answers;
    expect(Buffer.compare(output.bytes, bytes.reverse())).toBe(0);
  });

  test('reports progress, and is still answered when cancelled at once', async () => {
    const { answers, cancel } = (await serve()).call('work', {});
    cancel();
    expect(await answers).toMatchObject([{ progress: 'begun' }, { output: 'the best so far' }]);
  });

  test('stops when its tab goes away', async () => {
    const { send, root, handled } = await serve();
    const body = encodeFrame({ type: 'call', id: '1', name: 'work', input: {} });
    (await send(`${root}api`, { body })).destroy();
    await vi.waitFor(() => expect(handled).toEqual(['stopped']), 60_000);
  });

  test('is checked before its handler sees it', async () => {
    const { call, handled } = await serve();
    const [{ error }] = await call('reverse', { bytes: 'text' }).answers;
    expect(error).toMatchObject({ name: 'InputError', message: 'bytes cannot be "text".' });
    const [unknown] = await call('constructor', {}).answers;
    expect(unknown.error.message).toBe('There is no request named constructor.');
    expect(handled).toEqual([]);
  });

  test("fails with its faults, and only the program's own are logged", async () => {
    const { call, log } = await serve();
    const [refused] = await call('refuse', {}).answers;
    expect(refused.error.faults).toEqual([{ message: 'Fix this.', path: ['stops', 3] }]);
    await call('crash', {}).answers;
    const logged = readFileSync(log.file, 'utf8');
    expect(logged).toContain('The request crash failed: TypeError: A slip.');
    expect(logged).not.toContain('Fix this.');
  });
});

describe('the server', () => {
  test('serves the app on loopback, under a content policy and a token of its own', async () => {
    const [{ url, root, send }, other] = [await serve(), await serve()];
    expect(url.hostname).toBe('127.0.0.1');
    expect(root).toMatch(/^\/[\w-]{32}\/$/);
    expect(root).not.toBe(other.root);
    const response = await fetch(url.href.slice(0, -1));
    expect(await response.text()).toBe('the app');
    expect(response.headers.get('content-security-policy')).toContain("script-src 'self';");
    expect(response.headers.get('referrer-policy')).toBe('strict-origin');
    const host = `localhost:${url.port}`;
    const named = await send(root, { headers: { host, origin: `http://${host}` } });
    expect(named.statusCode).toBe(200);
  });

  test('refuses a missing or wrong token', async () => {
    const { send, root, handled } = await serve();
    for (const wrong of ['/', `/${'a'.repeat(32)}/`, `${root.slice(0, -2)}/`]) {
      expect((await send(wrong)).statusCode).toBe(403);
      expect((await send(`${wrong}api`, { body: VALID_CALL })).statusCode).toBe(403);
    }
    expect(handled).toEqual([]);
  });

  test('refuses a foreign Host or Origin, even with the token', async () => {
    const { send, root, url, handled } = await serve();
    for (const headers of [
      { host: `elsewhere.invalid:${url.port}` },
      { host: `127.0.0.1.elsewhere.invalid:${url.port}` },
      { origin: 'http://elsewhere.invalid' },
      { origin: 'http://127.0.0.1:1' },
      { origin: 'null' },
    ]) {
      expect((await send(root, { headers })).statusCode).toBe(403);
      expect((await send(`${root}api`, { headers, body: VALID_CALL })).statusCode).toBe(403);
    }
    expect(handled).toEqual([]);
  });

  test('refuses an oversized, unmeasured or malformed body, and goes on', async () => {
    const { send, root } = await serve();
    const status = async (options) => (await send(`${root}api`, options)).statusCode;
    const oversized = { 'content-length': MAX_REQUEST_BYTES + 1 };
    expect(await status({ body: VALID_CALL, headers: oversized })).toBe(413);
    expect(await status({ body: VALID_CALL, headers: { 'transfer-encoding': 'chunked' } })).toBe(
      411,
    );
    expect(await status({ body: '{"name":"reverse"}' })).toBe(400);
    expect(await status({ body: VALID_CALL.subarray(0, 5) })).toBe(400);
    expect(await status({ body: VALID_CALL })).toBe(200);
  });

  test('reads no file outside the built screen', async () => {
    const { send, root } = await serve();
    for (const up of ['../', '..%2f', '%2e%2e/', '..\\', '/../']) {
      expect((await send(`${root}${up}private.html`)).statusCode).toBe(404);
    }
  });
});
