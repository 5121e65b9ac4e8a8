import { Store } from '../store/store';
import type { Workers } from '../workers/task';
import type { Log } from './log';

/** What every host supplies. */
export interface HostServices {
  workers: Workers;
  /** Holds the database, its backups, loaded maps and the log. */
  dataFolder: string;
  log: Log;
}

/** What the handlers of requests are given. */
export interface Services extends HostServices {
  store: Store;
  close(): void;
}

/** Never throws: the window must open in order to say what is wrong. */
export function openServices(host: HostServices): Services {
  const store = new Store(host.dataFolder);
  return { ...host, store, close: () => store.close() };
}
