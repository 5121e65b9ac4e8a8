import Database from 'better-sqlite3';

/** One blue pixel. */
export const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPj/HwADBwIAMCbHYQAAAABJRU5ErkJggg==',
  'base64',
);
const CREDIT = '&copy; <a href="#">Valley Survey</a>';

/** Both files hold one tile: the north-west quarter of the world. */
export function mbtiles(tile = PNG) {
  const database = new Database(':memory:');
  database.exec(
    'CREATE TABLE metadata (name, value); CREATE TABLE tiles (zoom_level, tile_column, tile_row, tile_data)',
  );
  database
    .prepare("INSERT INTO metadata VALUES ('attribution', ?), ('bounds', '-180,0,0,85')")
    .run(CREDIT);
  database.prepare('INSERT INTO tiles VALUES (1, 0, 1, ?)').run(tile);
  return database.serialize();
}

export function pmtiles(tileType = 2) {
  // One entry: tile id 1, a run of 1, its length, and its offset plus 1.
  const directory = Buffer.from([1, 1, 1, PNG.length, 1]);
  const parts = [
    directory,
    Buffer.from(JSON.stringify({ attribution: CREDIT })),
    Buffer.alloc(0),
    PNG,
  ];
  const header = Buffer.alloc(127);
  header.write('PMTiles\x03');
  let offset = header.length;
  parts.forEach(({ length }, i) => {
    header.writeUInt32LE(offset, 8 + 16 * i);
    header.writeUInt32LE(length, 16 + 16 * i);
    offset += length;
  });
  // Clustered, two kinds of compression (none), the tile type, and the zoom range.
  header.set([1, 1, 1, tileType, 1, 1], 96);
  [-180, 0, 0, 85].forEach((degrees, i) => header.writeInt32LE(degrees * 1e7, 102 + 4 * i));
  return Buffer.concat([header, ...parts]);
}
