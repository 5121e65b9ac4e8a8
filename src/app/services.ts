import type { Workers } from '../workers/task';

/** What every host gives to the handlers of requests. */
export interface Services {
  workers: Workers;
  /** Holds the database, its backups, loaded maps and the log. */
  dataFolder: string;
}
