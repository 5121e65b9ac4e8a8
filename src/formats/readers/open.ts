import { InputError } from '../../model/errors';
import { decodeText, markedEncoding } from '../bytes/decode';
import { latin1 } from '../bytes/encodings';
import { isZip, openZip, type Archive } from '../bytes/zip';
import type { Findings } from '../findings';
import { assertSize } from '../limits';
import type { Contents, Sheet } from '../sheet';
import { quoted } from '../wording';
import { TEXT_EXTENSIONS } from './extensions';
import { ARCHIVE_READERS, TEXT_READERS } from './table';

export type Opened = Contents & { format: string };

const READABLE =
  'Soonest reads CSV, XLSX, GeoJSON, KML, KMZ, GPX, zipped shapefiles, TSPLIB, VRPLIB and its own scenarios.';

/** Files that planners may well try, by how they begin, with what to do instead. */
const UNREADABLE: [string, string][] = [
  [
    '\xd0\xcf\x11\xe0',
    'This is an old Excel file, or one with a password. Save it as XLSX or CSV, without a password.',
  ],
  [
    '\0\0\x27\x0a',
    'A shapefile is several files. Zip the .shp together with its .dbf and .prj, and open that.',
  ],
  [
    'SQLite format 3',
    'This is a database, such as a GeoPackage. Export its layer as GeoJSON or CSV.',
  ],
  ['%PDF', 'A PDF cannot be read. Copy its table into a spreadsheet first.'],
  ['\xff\xfe\0\0', 'The text is in UTF-32. Save it as UTF-8.'],
];

export async function openContents(bytes: Uint8Array, findings: Findings): Promise<Opened> {
  assertSize(bytes.length);
  return isZip(bytes) ? openArchive(openZip(bytes), findings) : openText(bytes, findings);
}

async function openText(bytes: Uint8Array, findings: Findings): Promise<Opened> {
  const start = latin1(bytes.subarray(0, 1000));
  const advice = UNREADABLE.find(([signature]) => start.startsWith(signature))?.[1];
  if (advice) throw new InputError(advice);
  const controls = bytes.subarray(0, 1000).filter((byte) => byte > 0 && byte < 9).length;
  if (controls > 3 && !markedEncoding(bytes))
    throw new InputError(`This kind of file cannot be read. ${READABLE}`);

  const text = await decodeText(bytes, findings);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  const reader = TEXT_READERS.find(({ accepts }) => accepts(text));
  if (!reader)
    throw new InputError(`This is a web page, or XML that is neither KML nor GPX. ${READABLE}`);
  return { format: reader.label, ...(await reader.read(text, findings)) };
}

async function openArchive(archive: Archive, findings: Findings): Promise<Opened> {
  const reader = ARCHIVE_READERS.find(({ accepts }) => accepts(archive));
  if (reader) return { format: reader.label, ...(await reader.read(archive, findings)) };
  if (archive.has('content.xml'))
    throw new InputError('OpenDocument files cannot be read. Save it as XLSX or CSV.');

  // A KMZ, or any of the text formats zipped for the post.
  const files = [...archive].filter(([path]) =>
    TEXT_EXTENSIONS.includes(path.split('.').pop()!.toLowerCase()),
  );
  if (files.length === 0)
    throw new InputError(`The archive holds nothing that can be read while zipped. ${READABLE}`);
  if (files.length === 1) return openText(files[0][1](), findings);
  const sheets = files.map(([name, unzip]): Sheet => ({
    name,
    async read(maxRows) {
      const contents = await openText(unzip(), findings);
      if ('sheets' in contents) return contents.sheets[0].read(maxRows);
      throw new InputError(`${quoted(name)} is a whole scenario. Unzip it first.`);
    },
  }));
  return { format: 'Zip archive', sheets };
}
