import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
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
import { newerNode } from './newer-node';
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

/** Runs the same command under a Node that can load SQLite. */
async function serveOnNewerNode(): Promise<void> {
  const child = spawn(newerNode(), process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
  });
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal));
  const [code] = (await once(child, 'exit')) as [number | null];
  process.exitCode = code ?? 1;
}
