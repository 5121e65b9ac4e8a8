import { t } from '../../messages';
import { latin1 } from '../bytes/encodings';
import type { Archive } from '../bytes/zip';
import type { Findings } from '../findings';
import type { Contents, Grid } from '../sheet';

/** A format is told by what a file holds, never by its name. */
export interface Reader<Input> {
  label(): string;
  accepts(input: Input): boolean;
  /** Loads its own code, so that a command pays only for the format that it reads. */
  read(input: Input, findings: Findings): Promise<Contents>;
}

const oneSheet = (read: (maxRows: number) => Grid): Contents => ({ sheets: [{ name: '', read }] });

const START_LENGTH = 20_000;

function hasRoot(text: string, name: string): boolean {
  return (
    /^\s*</.test(text) && new RegExp(`<(\\w+:)?(${name})[\\s>/]`).test(text.slice(0, START_LENGTH))
  );
}

/** Tried in order. */
export const TEXT_READERS: Reader<string>[] = [
  {
    label: () => 'JSON',
    accepts: (text) => /^\s*(\{|\[\s*[{[\]]|\/[/*][^]{0,2000}?\{\s*")/.test(text),
    read: async (text, findings) => (await import('./json')).readJson(text, findings),
  },
  {
    label: () => 'GPX',
    accepts: (text) => hasRoot(text, 'gpx'),
    async read(text, findings) {
      const { readGpx } = await import('./gpx');
      return oneSheet((maxRows) => readGpx(text, maxRows, findings));
    },
  },
  {
    label: () => 'KML',
    accepts: (text) => hasRoot(text, 'kml|Placemark'),
    async read(text, findings) {
      const { readKml } = await import('./kml');
      return oneSheet((maxRows) => readKml(text, maxRows, findings));
    },
  },
  {
    label: () => 'TSPLIB',
    accepts: (text) =>
      /^[ \t]*(EDGE_WEIGHT_TYPE[ \t]*:|DIMENSION[ \t]*:|(NODE_COORD|EDGE_WEIGHT)_SECTION)/im.test(
        text.slice(0, START_LENGTH),
      ),
    read: async (text, { choices }) => (await import('../tsplib/read')).readTsplib(text, choices),
  },
  {
    label: () => 'Solomon',
    accepts: (text) => /^[ \t]*NUMBER\s+CAPACITY\s*$/im.test(text.slice(0, START_LENGTH)),
    read: async (text, { choices }) =>
      (await import('../tsplib/read')).readSections(
        (await import('../tsplib/solomon')).splitSolomon(text),
        choices,
      ),
  },
  {
    label: () => 'Cordeau',
    // Four counts, and then a line of just two numbers.
    accepts: (text) =>
      /^\s*\d([ \t]+\d+){3}\s*\n\s*[\d.]+[ \t]+[\d.]+[ \t]*\n/.test(text.slice(0, START_LENGTH)),
    read: async (text, { choices }) =>
      (await import('../tsplib/read')).readSections(
        (await import('../tsplib/cordeau')).splitCordeau(text),
        choices,
      ),
  },
  {
    label: () => 'CSV',
    accepts: (text) => !/^\s*<(\?xml|!doctype|html|osm)/i.test(text),
    async read(text, { choices }) {
      const { readCsv } = await import('./csv');
      return oneSheet((maxRows) => readCsv(text, maxRows, choices.delimiter));
    },
  },
];

const beginsWith =
  (signature: string) =>
  (bytes: Uint8Array): boolean =>
    latin1(bytes.subarray(0, signature.length)) === signature;

export const BINARY_READERS: Reader<Uint8Array>[] = [
  {
    label: () => t('Excel workbook'),
    accepts: beginsWith('\xd0\xcf\x11\xe0'),
    read: async (bytes) => ({ sheets: await (await import('./xls')).xlsSheets(bytes) }),
  },
  {
    label: () => 'GeoPackage',
    accepts: beginsWith('SQLite format 3\0'),
    read: async (bytes, findings) => ({
      sheets: await (await import('./geopackage')).geopackageSheets(bytes, findings),
    }),
  },
];

export const ARCHIVE_READERS: Reader<Archive>[] = [
  {
    label: () => t('Excel workbook'),
    accepts: (archive) => archive.has('xl/workbook.xml'),
    read: async (archive) => ({ sheets: (await import('./xlsx')).xlsxSheets(archive) }),
  },
  {
    label: () => t('OpenDocument spreadsheet'),
    accepts: (archive) => archive.has('content.xml'),
    read: async (archive) => ({ sheets: (await import('./ods')).odsSheets(archive) }),
  },
  {
    label: () => t('Shapefile'),
    accepts: (archive) => [...archive.keys()].some((path) => /\.shp$/i.test(path)),
    read: async (archive, findings) => ({
      sheets: (await import('./shapefile')).shapefileSheets(archive, findings),
    }),
  },
];
