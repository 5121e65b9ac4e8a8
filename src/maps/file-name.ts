/** The last part of a path from any system, as a name that is safe on every system. */
export function fileNameOf(path: string): string {
  const name = path.split(/[/\\]/).at(-1)!.normalize('NFC');
  return name.replace(/[\p{Cc}<>:"|?*]|^\.|[. ]$/gu, '_') || '_';
}

export const EXTRACT_EXTENSIONS = ['.pbf', '.osm'];
export const TILE_EXTENSIONS = ['.mbtiles', '.pmtiles'];

/** What a file would be loaded as, going by its name. */
export function mapKindOf(name: string): 'roads' | 'tiles' | null {
  const isAmong = (extensions: string[]): boolean =>
    extensions.some((extension) => name.toLowerCase().endsWith(extension));
  if (isAmong(TILE_EXTENSIONS)) return 'tiles';
  return isAmong(EXTRACT_EXTENSIONS) ? 'roads' : null;
}
