import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { decodeText, markedEncoding } from '../bytes/decode';
import { latin1 } from '../bytes/encodings';
import { isZip, openZip, type Archive } from '../bytes/zip';
import type { Findings } from '../findings';
import { assertSize } from '../limits';
import type { Contents, Sheet } from '../sheet';
import { quoted } from '../wording';
import { ZIPPABLE_EXTENSIONS } from './extensions';
import { ARCHIVE_READERS, BINARY_READERS, TEXT_READERS } from './table';

export type Opened = Contents & { format: string };

/** Files that planners may well try, by how they begin, with what to do instead. */
const UNREADABLE: [signature: string, advice: () => string][] = [
  [
    '\0\0\x27\x0a',
    () =>
      t(
        'A shapefile is several files. Zip the .shp together with its .dbf and .prj, and open that.',
      ),
  ],
  ['%PDF', () => t('A PDF cannot be read. Copy its table into a spreadsheet first.')],
  ['\xff\xfe\0\0', () => t('The text is in UTF-32. Save it as UTF-8.')],
];

function unreadable(cause: string): InputError {
  const readable = t(
    'Soonest reads CSV, XLSX, XLS, ODS, GeoJSON, GeoPackage, KML, KMZ, GPX, zipped shapefiles, TSPLIB, VRPLIB, VROOM and its own scenarios.',
  );
  return new InputError(`${cause} ${readable}`);
}

export async function openContents(bytes: Uint8Array, findings: Findings): Promise<Opened> {
  assertSize(bytes.length);
  return isZip(bytes) ? openArchive(openZip(bytes), findings) : openUnzipped(bytes, findings);
}

async function openUnzipped(bytes: Uint8Array, findings: Findings): Promise<Opened> {
  const start = latin1(bytes.subarray(0, 1000));
  const binary = BINARY_READERS.find(({ accepts }) => accepts(bytes));
  if (binary) return { format: binary.label(), ...(await binary.read(bytes, findings)) };
  const advice = UNREADABLE.find(([signature]) => start.startsWith(signature))?.[1];
  if (advice) throw new InputError(advice());
  const controls = bytes.subarray(0, 1000).filter((byte) => byte > 0 && byte < 9).length;
  if (controls > 3 && !markedEncoding(bytes))
    throw unreadable(t('This kind of file cannot be read.'));

  const text = await decodeText(bytes, findings);
  if (!/\S/.test(text)) throw new InputError(t('The file is empty.'));
  const reader = TEXT_READERS.find(({ accepts }) => accepts(text));
  if (!reader) throw unreadable(t('This is a web page, or XML that is neither KML nor GPX.'));
  return { format: reader.label(), ...(await reader.read(text, findings)) };
}

async function openArchive(archive: Archive, findings: Findings): Promise<Opened> {
  const reader = ARCHIVE_READERS.find(({ accepts }) => accepts(archive));
  if (reader) return { format: reader.label(), ...(await reader.read(archive, findings)) };

  // A KMZ, or another format zipped for the post.
  const files = [...archive].filter(([path]) =>
    ZIPPABLE_EXTENSIONS.includes(path.split('.').pop()!.toLowerCase()),
  );
  if (files.length === 0)
    throw unreadable(t('The archive holds nothing that can be read while zipped.'));
  if (files.length === 1) return openUnzipped(files[0][1](), findings);
  const sheets = files.map(([name, unzip]): Sheet => ({
    name,
    async read(maxRows) {
      const contents = await openUnzipped(unzip(), findings);
      if ('sheets' in contents)
        return contents.sheets[0]?.read(maxRows) ?? { rows: [], isCut: false };
      throw new InputError(
        t('{name} is a whole scenario. Unzip it first.', { name: quoted(name) }),
      );
    },
  }));
  return { format: t('Zip archive'), sheets };
}
