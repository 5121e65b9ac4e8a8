import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../model/errors';
import { fileNameOf } from './file-name';

type Shelf = 'roads' | 'tiles' | 'incoming';

export function shelfOf(dataFolder: string, shelf: Shelf): string {
  return join(dataFolder, 'maps', shelf);
}

/** Where a loaded file is kept. Whatever the name holds, the path is inside the data folder. */
export function keptFile(dataFolder: string, shelf: Shelf, name: string): string {
  return join(shelfOf(dataFolder, shelf), fileNameOf(name));
}

const serverFile = (dataFolder: string): string => join(dataFolder, 'maps', 'server.txt');

/** The address of the routing server that the planner has switched on, if any. */
export function allowedServer(dataFolder: string): string | null {
  const file = serverFile(dataFolder);
  return (existsSync(file) && readFileSync(file, 'utf8')) || null;
}

export function allowServer(dataFolder: string, url: string | null): void {
  mkdirSync(join(dataFolder, 'maps'), { recursive: true });
  writeFileSync(serverFile(dataFolder), url ?? '');
}

interface TravelAccess {
  networkFile(name: string): string;
  checkServer(url: string): void;
}

/**
 * The app's part of a `TravelContext`. A scenario may come from anyone, so it can name only roads
 * that the planner has loaded and a server that the planner has switched on.
 */
export function travelAccess(dataFolder: string): TravelAccess {
  return {
    networkFile(name) {
      const file = keptFile(dataFolder, 'roads', name);
      if (existsSync(file)) return file;
      throw new InputError(
        `This scenario uses the roads in ${fileNameOf(name)}, which is not loaded on this computer. Load that file under Roads.`,
      );
    },
    checkServer(url) {
      if (url === allowedServer(dataFolder)) return;
      throw new InputError(
        `This scenario takes its travel times from the server at ${url}. Switch that server on under Roads to let positions be sent to it.`,
      );
    },
  };
}
