import Database from 'better-sqlite3';

/** A GeoPackage with one layer of points, laid out as OGC's standard says. */
export function geopackage(
  points: [east: number, north: number, name: string][],
  definition = 'undefined',
  code = 4326,
) {
  const db = new Database(':memory:');
  db.exec(`CREATE TABLE gpkg_contents (table_name, data_type);
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, srs_id);
    CREATE TABLE gpkg_spatial_ref_sys (srs_id, organization, organization_coordsys_id, definition);
    CREATE TABLE "my sites" (fid INTEGER PRIMARY KEY, geom, name);
    CREATE VIEW again AS SELECT * FROM "my sites";
    INSERT INTO gpkg_contents VALUES ('again', 'features'), ('my sites', 'features');
    INSERT INTO gpkg_geometry_columns VALUES ('my sites', 'geom', ${code})`);
  db.prepare('INSERT INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?)').run(
    code,
    'EPSG',
    code,
    definition,
  );
  const insert = db.prepare('INSERT INTO "my sites" (geom, name) VALUES (?, ?)');
  for (const [east, north, name] of points) {
    // A header with a bounding box, and then a point in well-known binary.
    const blob = Buffer.alloc(8 + 32 + 21);
    blob.write('GP\0\x03', 'latin1');
    blob.set([1, 1], 40);
    blob.writeDoubleLE(east, 45);
    blob.writeDoubleLE(north, 53);
    insert.run(blob, name);
  }
  return db.serialize();
}
