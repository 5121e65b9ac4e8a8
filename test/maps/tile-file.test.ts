import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { withTileFile } from '../../src/maps/tile-file';
import { scratchFolder } from '../roads/sketch';
import { mbtiles, pmtiles, PNG } from './tile-files';

const scratch = scratchFolder(afterAll);

test.each([
  ['MBTiles', mbtiles()],
  ['PMTiles', pmtiles()],
])('%s gives its tiles with rows from the north, and its credit as text', async (_, bytes) => {
  const [info, north, south] = await withTileFile(scratch.write(bytes), 'tiles', (file) =>
    Promise.all([file.info(), file.tile(1, 0, 0), file.tile(1, 0, 1)]),
  );
  expect(info).toEqual({
    minZoom: 1,
    maxZoom: 1,
    bounds: [-180, 0, 0, 85],
    attribution: '© Valley Survey',
  });
  expect([Buffer.from(north), south]).toEqual([PNG, null]);
});

test.each([
  ['vector MBTiles', mbtiles(gzipSync('layers')), 'holds vector tiles'],
  ['vector PMTiles', pmtiles(1), 'holds vector tiles'],
  ['MBTiles cut short', mbtiles().subarray(0, 5000), 'is damaged or cut short'],
  ['PMTiles cut short', pmtiles().subarray(0, -10), 'is damaged or cut short'],
  ['a picture', PNG, 'is not an MBTiles or PMTiles file'],
])('%s is refused', async (_, bytes, message) => {
  await expect(withTileFile(scratch.write(bytes), 'tiles', (file) => file.info())).rejects.toThrow(
    `tiles ${message}`,
  );
});
