import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { defaultDataFolder } from '../app/data-folder';
import { Dispatcher } from '../app/dispatcher';
import { openLog } from '../app/log';
import { openServices } from '../app/services';
import { REQUESTS } from '../app/table';
import { startThreads } from '../app/threads';
import { VERSION } from '../app/version';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { startServer } from '../server/server';
import { canLoadSqlite } from '../store/sqlite';
import { print, warn } from './terminal';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface ServeFlags {
  port?: number;
  data?: string;
}

export async function serve({ port = 0, data }: ServeFlags): Promise<void> {
  if (!canLoadSqlite()) return serveOnNewerNode();
  const dataFolder = data ? resolve(data) : defaultDataFolder();
  const log = openLog(dataFolder);
  const workers = startThreads();
  const services = openServices({ workers, dataFolder, log });
  try {
    const dispatcher = new Dispatcher(REQUESTS, services);
    const server = await startServer({
      port,
      pages: join(__dirname, 'renderer'),
      dispatcher,
    }).catch((error: NodeJS.ErrnoException) => {
      const params = { port, code: error.code ?? '' };
      throw new InputError(
        error.code === 'EADDRINUSE'
          ? t('Port {port} is in use. Choose another, or leave out --port.', params)
          : t('Port {port} is refused ({code}). Choose another, or leave out --port.', params),
      );
    });
    const stopped = stopRequested();
    log.write(
      `Soonest ${VERSION} started serving on Node ${process.version}, ${process.platform}.`,
    );
    warn(t('Scenarios and the log are kept in {dataFolder}.', { dataFolder }));
    warn(t('Open this address in a browser on this computer. Ctrl-C stops the server.'));
    print(server.address);
    await stopped;
    server.close();
  } finally {
    workers.close();
    services.close();
  }
}

function stopRequested(): Promise<unknown> {
  return new Promise((stop) => {
    for (const signal of STOP_SIGNALS) process.on(signal, stop);
    // However the process that started this one ends, its channel closes.
    process.on('disconnect', stop);
    process.channel?.unref();
  });
}

/** Runs the same command under the Node that is installed with this package. */
async function serveOnNewerNode(): Promise<void> {
  const child = spawn(packagedNode(), process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [code] = (await once(child, 'exit')) as [number | null];
  process.exitCode = code ?? 1;
}

function packagedNode(): string {
  const folder = dirname(createRequire(__filename).resolve('node/package.json'));
  const node = join(folder, 'bin', process.platform === 'win32' ? 'node.exe' : 'node');
  if (existsSync(node) && node !== process.execPath) return node;
  throw new Error(
    t(
      'Serving needs Node 22.14 or later. Install that, or run “npm rebuild node” to fetch the copy that comes with Soonest.',
    ),
  );
}
