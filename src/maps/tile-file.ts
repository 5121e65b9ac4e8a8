import { open } from 'node:fs/promises';
import { t } from '../messages';
import { InputError } from '../model/errors';
import type { Bounds } from '../travel/roads/network/network';

export interface TileInfo {
  minZoom: number;
  maxZoom: number;
  bounds: Bounds | null;
  /** Plain text. */
  attribution: string;
}

export interface TileFile {
  info(): Promise<TileInfo>;
  /** Rows count from the north. */
  tile(zoom: number, column: number, row: number): Promise<Uint8Array | null>;
}

const FAULTS = {
  foreign: (name: string) => t('{name} is not an MBTiles or PMTiles file.', { name }),
  empty: (name: string) => t('{name} holds no map tiles.', { name }),
  vector: (name: string) =>
    t('{name} holds vector tiles. Only raster tiles (PNG, JPEG or WebP) can be shown.', { name }),
  damaged: (name: string) =>
    t('{name} is damaged or cut short. Download or copy it again.', { name }),
};

class Unusable extends Error {
  constructor(readonly fault: keyof typeof FAULTS) {
    super(fault);
  }
}

/** Opens an MBTiles or a PMTiles file, told by its content, for as long as `work` takes. */
export async function withTileFile<Result>(
  path: string,
  name: string,
  work: (file: TileFile) => Promise<Result>,
): Promise<Result> {
  const handle = await open(path);
  const read = async (offset: number, length: number): Promise<Buffer<ArrayBuffer>> => {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(length), 0, length, offset);
    return buffer.subarray(0, bytesRead);
  };
  try {
    const magic = String(await read(0, 16));
    if (magic.startsWith('SQLite format 3')) return await withMbtiles(path, work);
    if (!magic.startsWith('PMTiles')) throw new Unusable('foreign');
    return await work(await pmtiles(path, (await handle.stat()).size, read));
  } catch (error) {
    throw new InputError(FAULTS[error instanceof Unusable ? error.fault : 'damaged'](name));
  } finally {
    await handle.close();
  }
}

async function pmtiles(
  path: string,
  size: number,
  read: (offset: number, length: number) => Promise<Buffer<ArrayBuffer>>,
): Promise<TileFile> {
  const { PMTiles, TileType } = await import('pmtiles');
  const archive = new PMTiles({
    getKey: () => path,
    getBytes: async (offset, length) => ({
      data: new Uint8Array(await read(offset, Math.min(length, size))).buffer,
    }),
  });
  return {
    async info() {
      const header = await archive.getHeader();
      const rasters = [TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];
      if (!rasters.includes(header.tileType)) throw new Unusable('vector');
      if (header.tileDataOffset + (header.tileDataLength ?? 0) > size)
        throw new Unusable('damaged');
      const { attribution } = (await archive.getMetadata()) as { attribution?: unknown };
      const { minZoom, maxZoom, minLon, minLat, maxLon, maxLat } = header;
      const bounds = boundsFrom([minLon, minLat, maxLon, maxLat]);
      return { minZoom, maxZoom, bounds, attribution: plainText(attribution) };
    },
    async tile(zoom, column, row) {
      const found = await archive.getZxy(zoom, column, row);
      return found ? new Uint8Array(found.data) : null;
    },
  };
}

async function withMbtiles<Result>(
  path: string,
  work: (file: TileFile) => Promise<Result>,
): Promise<Result> {
  const { default: Database } = await import('better-sqlite3');
  const database = new Database(path, { readonly: true });
  const value = <Value>(sql: string, ...parameters: unknown[]): Value | undefined =>
    database
      .prepare(sql)
      .pluck()
      .get(...parameters) as Value | undefined;
  const has = (table: string): unknown =>
    value('SELECT 1 FROM sqlite_master WHERE name = ?', table);
  const metadata = (name: string): unknown =>
    has('metadata') && value('SELECT value FROM metadata WHERE name = ?', name);
  try {
    return await work({
      async info() {
        const sample = has('tiles') && value<Buffer>('SELECT tile_data FROM tiles LIMIT 1');
        if (!Buffer.isBuffer(sample)) throw new Unusable('empty');
        if (!/PNG|^\xff\xd8|WEBP|ftyp/.test(sample.toString('latin1', 0, 12))) {
          throw new Unusable('vector');
        }
        return {
          minZoom: Number(value('SELECT min(zoom_level) FROM tiles')),
          maxZoom: Number(value('SELECT max(zoom_level) FROM tiles')),
          bounds: boundsFrom(String(metadata('bounds')).split(',').map(Number)),
          attribution: plainText(metadata('attribution')),
        };
      },
      async tile(zoom, column, row) {
        const sql =
          'SELECT tile_data FROM tiles WHERE zoom_level = ? AND tile_column = ? AND tile_row = ?';
        // MBTiles counts rows from the south.
        return value<Buffer>(sql, zoom, column, 2 ** zoom - 1 - row) ?? null;
      },
    });
  } finally {
    database.close();
  }
}

function boundsFrom([west, south, east, north]: number[]): Bounds | null {
  return west < east && south < north ? [west, south, east, north] : null;
}

const ENTITIES: Record<string, string> = { copy: '©', amp: '&', nbsp: ' ', mdash: '—', quot: '"' };

/** Files give their attribution as HTML. */
function plainText(html: unknown): string {
  if (typeof html !== 'string') return '';
  return html
    .slice(0, 2000)
    .replace(/<[^>]*>/g, '')
    .replace(/&#(\d{1,4});/g, (_, code) => String.fromCharCode(Number(code)))
    .replace(/&(\w+);/g, (entity, name) =>
      Object.hasOwn(ENTITIES, name) ? ENTITIES[name] : entity,
    )
    .trim();
}
