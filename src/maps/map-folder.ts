import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { NETWORK_SUFFIX } from '../travel/roads/network/prepare-network';
import { fileNameOf } from './file-name';

type Shelf = 'roads' | 'tiles' | 'incoming';

export function shelfOf(dataFolder: string, shelf: Shelf): string {
  return join(dataFolder, 'maps', shelf);
}

/** Where a loaded file is kept. Whatever the name holds, the path is inside the data folder. */
export function keptFile(dataFolder: string, shelf: Shelf, name: string): string {
  return join(shelfOf(dataFolder, shelf), fileNameOf(name));
}

/** What the planner has switched on: a routing server's address, and a tile file's name. */
type Choice = 'server' | 'tiles';

const choiceFile = (dataFolder: string, choice: Choice): string =>
  join(dataFolder, 'maps', `${choice}.txt`);

export function readChoice(dataFolder: string, choice: Choice): string | null {
  const file = choiceFile(dataFolder, choice);
  return (existsSync(file) && readFileSync(file, 'utf8')) || null;
}

export function writeChoice(dataFolder: string, choice: Choice, value: string | null): void {
  mkdirSync(join(dataFolder, 'maps'), { recursive: true });
  writeFileSync(choiceFile(dataFolder, choice), value ?? '');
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
      if (existsSync(file)) {
        // A network is built beside its extract only where one lies already, if only an empty one.
        if (!existsSync(file + NETWORK_SUFFIX)) writeFileSync(file + NETWORK_SUFFIX, '');
        return file;
      }
      throw new InputError(
        t(
          'This scenario uses the roads in {name}, which is not loaded on this computer. Load that file under Roads.',
          { name: fileNameOf(name) },
        ),
      );
    },
    checkServer(url) {
      if (url === readChoice(dataFolder, 'server')) return;
      throw new InputError(
        t(
          'This scenario takes its travel times from the server at {url}. Switch that server on under Roads to let positions be sent to it.',
          { url },
        ),
      );
    },
  };
}
