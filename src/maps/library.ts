import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { appendFile, mkdir, readdir, rename, rm, stat, utimes } from 'node:fs/promises';
import { join } from 'node:path';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { assertExtractSize } from '../travel/roads/limits';
import type { Bounds, NetworkSummary } from '../travel/roads/network/network';
import { readSummary } from '../travel/roads/network/network-file';
import { build, NETWORK_SUFFIX } from '../travel/roads/network/prepare-network';
import type { TravelContext } from '../travel/travel-model';
import { fileNameOf, mapKindOf } from './file-name';
import { keptFile, readChoice, shelfOf, writeChoice } from './map-folder';
import { withTileFile, type TileInfo } from './tile-file';

// The extracts and tile files that the planner has loaded. A file arrives in chunks, and takes its
// place only once it has been read through, so a bad one changes nothing. An extract is kept beside
// its network, so that a later version can build the network again.

const MAX_TILES_GB = 8;
const ABANDONED_MS = 24 * 3_600_000;

export interface MapLibrary {
  /** `summary` is null until the network is next built. Plans from before `loadedAt` are out of date. */
  roads: { name: string; summary: NetworkSummary | null; loadedAt: string }[];
  tiles: string[];
  shownTiles: (TileInfo & { name: string }) | null;
  server: string | null;
}

export interface Upload {
  id: string;
  name: string;
  size: number;
}

export async function listMaps(dataFolder: string): Promise<MapLibrary> {
  const namesOn = async (shelf: 'roads' | 'tiles'): Promise<string[]> =>
    (await readdir(shelfOf(dataFolder, shelf)).catch(() => []))
      .filter((name) => mapKindOf(name) === shelf)
      .sort();
  const roads = (await namesOn('roads')).map(async (name) => ({
    name,
    summary: await readSummary(keptFile(dataFolder, 'roads', name) + NETWORK_SUFFIX),
    loadedAt: (await stat(keptFile(dataFolder, 'roads', name))).mtime.toISOString(),
  }));
  const shown = readChoice(dataFolder, 'tiles');
  const info =
    shown && withTileFile(keptFile(dataFolder, 'tiles', shown), shown, (file) => file.info());
  return {
    roads: await Promise.all(roads),
    tiles: await namesOn('tiles'),
    shownTiles: info
      ? await info.then((found) => ({ ...found, name: shown })).catch(() => null)
      : null,
    server: readChoice(dataFolder, 'server'),
  };
}

function kindOf({ name, size }: Upload): 'roads' | 'tiles' {
  const kind = mapKindOf(name);
  if (!kind) {
    throw new InputError(
      t('{name} is not a map. Choose an .osm.pbf, .osm, .mbtiles or .pmtiles file.', { name }),
    );
  }
  if (kind === 'roads') assertExtractSize(name, size);
  else if (size > MAX_TILES_GB * 1e9) {
    throw new InputError(
      t('{name} is larger than the limit of {limit, number} GB for map tiles.', {
        name,
        limit: MAX_TILES_GB,
      }),
    );
  }
  return kind;
}

export async function receiveChunk(
  dataFolder: string,
  upload: Upload,
  offset: number,
  bytes: Uint8Array,
): Promise<void> {
  kindOf(upload);
  if (offset === 0) await sweep(shelfOf(dataFolder, 'incoming'));
  const path = keptFile(dataFolder, 'incoming', upload.id);
  if ((await sizeOf(path)) !== offset || offset + bytes.length > upload.size) throw lost(upload);
  await appendFile(path, bytes);
}

/**
 * Reads a file that has arrived whole and keeps it. Returns the name that it is kept under.
 * `area` is the part to keep of an extract that has more roads than fit.
 */
export async function loadUpload(
  dataFolder: string,
  upload: Upload,
  context: TravelContext,
  area?: Bounds,
): Promise<string> {
  const kind = kindOf(upload);
  const name = fileNameOf(upload.name);
  const path = keptFile(dataFolder, 'incoming', upload.id);
  const kept = keptFile(dataFolder, kind, name);
  try {
    if ((await sizeOf(path)) !== upload.size) throw lost(upload);
    await mkdir(shelfOf(dataFolder, kind), { recursive: true });
    if (kind === 'tiles') await withTileFile(path, name, (file) => file.info());
    else {
      await build({ path, name }, path + NETWORK_SUFFIX, context, { area });
      await rename(path + NETWORK_SUFFIX, kept + NETWORK_SUFFIX);
      // The same map again leaves its plans up to date.
      if (await isSameFile(path, kept)) return name;
      await utimes(path, new Date(), new Date());
    }
    await rename(path, kept);
    if (kind === 'tiles') writeChoice(dataFolder, 'tiles', name);
    return name;
  } finally {
    await dropUpload(dataFolder, upload.id);
  }
}

export function dropUpload(dataFolder: string, id: string): Promise<void> {
  return removeWithNetwork(keptFile(dataFolder, 'incoming', id));
}

export async function removeMap(dataFolder: string, name: string): Promise<void> {
  const kind = mapKindOf(name);
  if (kind) await removeWithNetwork(keptFile(dataFolder, kind, name));
}

async function removeWithNetwork(path: string): Promise<void> {
  await rm(path, { force: true });
  await rm(path + NETWORK_SUFFIX, { force: true });
}

function lost({ name }: Upload): InputError {
  return new InputError(t('Part of {name} was lost on its way. Load it again.', { name }));
}

async function sizeOf(path: string): Promise<number> {
  return (await stat(path).catch(() => null))?.size ?? 0;
}

async function isSameFile(one: string, other: string): Promise<boolean> {
  async function digestOf(path: string): Promise<string> {
    const hash = createHash('sha256');
    for await (const chunk of createReadStream(path)) hash.update(chunk);
    return hash.digest('hex');
  }
  if ((await sizeOf(one)) !== (await sizeOf(other))) return false;
  return (await digestOf(one)) === (await digestOf(other));
}

/** Clears out what a crash left behind. */
async function sweep(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  for (const name of await readdir(folder)) {
    const path = join(folder, name);
    const found = await stat(path).catch(() => null);
    if (found && Date.now() - found.mtimeMs > ABANDONED_MS) await rm(path, { force: true });
  }
}
