import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Dispatcher } from '../app/dispatcher';
import { readPage } from '../app/pages';
import { MAX_REQUEST_BYTES } from '../app/wire';
import { t } from '../messages';

const LOOPBACK = '127.0.0.1';

export interface ServerOptions {
  /** 0 takes any free port. */
  port: number;
  /** The folder of the built screen. */
  pages: string;
  dispatcher: Dispatcher;
}

export interface RunningServer {
  /** Its path is the token: whoever lacks it gets nothing. */
  address: string;
  close(): void;
}

class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Serves the app to browsers on this machine. */
export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const token = randomBytes(24).toString('base64url');
  const server = createServer((request, response) => {
    respond(request, response, token, options).catch((error: unknown) => refuse(response, error));
  });
  await once(server.listen(options.port, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    close: () => server.close().closeAllConnections(),
  };
}

async function respond(
  request: IncomingMessage,
  response: ServerResponse,
  token: string,
  { pages, dispatcher }: ServerOptions,
): Promise<void> {
  assertOwnOrigin(request);
  const [, given = '', ...path] = request.url!.split('?')[0].split('/');
  if (!isSameSecret(given, token)) {
    throw new Refusal(403, t('Open the whole address that “soonest serve” printed.'));
  }
  const name = path.join('/');
  if (path.length === 0) {
    response.writeHead(307, { Location: `/${token}/` }).end();
  } else if (request.method === 'POST' && name === 'api') {
    await answerCall(await readBody(request), response, dispatcher);
  } else {
    const isRead = request.method === 'GET' || request.method === 'HEAD';
    const page = isRead && (await readPage(pages, name));
    if (!page) throw new Refusal(404, 'There is no such page.');
    response.writeHead(200, page.headers).end(page.body);
  }
}

/** Another site can reach loopback through the browser, under its own name or by a form. */
function assertOwnOrigin({ headers: { host = '', origin }, socket }: IncomingMessage): void {
  const port = socket.localPort === 80 ? '' : `:${socket.localPort}`;
  if (host !== LOOPBACK + port && host !== `localhost${port}`) {
    throw new Refusal(403, 'Soonest answers only at its own address.');
  }
  if (origin !== undefined && origin !== `http://${host}`) {
    throw new Refusal(403, 'Soonest answers only its own pages.');
  }
}

function isSameSecret(given: string, secret: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(secret)];
  return a.length === b.length && timingSafeEqual(a, b);
}

async function readBody(request: IncomingMessage): Promise<Buffer> {
  // Node reads no more than the stated length, so checking that is enough.
  const length = request.headers['content-length'];
  if (length === undefined) throw new Refusal(411, 'A request must state its length.');
  if (Number(length) > MAX_REQUEST_BYTES) throw new Refusal(413, 'The request is too large.');
  const chunks: Buffer[] = [];
  for await (const chunk of request) chunks.push(chunk as Buffer);
  return Buffer.concat(chunks);
}

/** Progress and the answer stream back in one response. Closing it stops the work. */
async function answerCall(
  frame: Uint8Array,
  response: ServerResponse,
  dispatcher: Dispatcher,
): Promise<void> {
  const gone = new AbortController();
  response.on('close', () => gone.abort());
  response.setHeader('Content-Type', 'application/octet-stream');
  response.setHeader('X-Content-Type-Options', 'nosniff');
  const send = (reply: Uint8Array): void => void response.write(reply);
  const answered = dispatcher.receive(frame, { send, gone: gone.signal });
  response.flushHeaders();
  await answered;
  response.end();
}

function refuse(response: ServerResponse, error: unknown): void {
  if (response.headersSent) return void response.destroy();
  const { status, message } =
    error instanceof Refusal ? error : new Refusal(400, 'The request is malformed.');
  const headers = { 'Content-Type': 'text/plain; charset=utf-8', Connection: 'close' };
  response.writeHead(status, headers).end(`${message}\n`);
}
