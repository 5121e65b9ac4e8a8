import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

export const TILE_SERVER = 'https://tile.openstreetmap.org';

// Styles may be inline because Mantine, the grid and Leaflet write their own. Scripts may not.
const CONTENT_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  `img-src 'self' data: blob: ${TILE_SERVER}`,
  "font-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

const MEDIA_TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

export interface Page {
  body: Buffer<ArrayBuffer>;
  headers: Record<string, string>;
}

/** One file of the built screen. The folder is flat, so no name can lead out of it. */
export async function readPage(folder: string, name: string): Promise<Page | null> {
  const file = name || 'index.html';
  const type = MEDIA_TYPES[extname(file)];
  if (!type || !/^\w[\w.-]*$/.test(file)) return null;
  const body = await readFile(join(folder, file)).catch(() => null);
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': CONTENT_POLICY,
    'X-Content-Type-Options': 'nosniff',
    // Tile servers want to know the origin, and must never see the token in the path.
    'Referrer-Policy': 'strict-origin',
  };
  return body && { body, headers };
}
