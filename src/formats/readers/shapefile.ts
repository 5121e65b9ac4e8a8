import { t } from '../../messages';
import { isUtf8 } from 'node:buffer';
import { open } from 'shapefile';
import { InputError } from '../../model/errors';
import { askEncoding } from '../bytes/code-page';
import { markedEncoding } from '../bytes/decode';
import { DOS, dosToLatin1, isDos } from '../bytes/dos';
import { decodeAs, decoderFor } from '../bytes/encodings';
import type { Archive } from '../bytes/zip';
import type { Findings } from '../findings';
import type { Grid, Sheet } from '../sheet';
import { quoted } from '../wording';
import { featureGrid, type Feature } from './features';

/** The first byte of a dBase record that was deleted but not yet packed away. */
const DELETED = 0x2a;
/** Where a dBase header names its language driver, and the driver of code page 850. */
const DOS_DRIVER = { at: 29, id: 0x02 };

/** One sheet for each `.shp`, read with the files of the same name beside it. */
export function shapefileSheets(archive: Archive, findings: Findings): Sheet[] {
  const byLowerCase = new Map([...archive].map(([path, read]) => [path.toLowerCase(), read]));
  return [...archive.keys()]
    .filter((path) => /\.shp$/i.test(path))
    .map((path) => {
      const name = path.slice(0, -4);
      const part = (ending: string): Uint8Array | undefined =>
        byLowerCase.get(`${name.toLowerCase()}.${ending}`)?.();
      const read = async (maxRows: number): Promise<Grid> => {
        const [shp, dbf, prj, cpg] = ['shp', 'dbf', 'prj', 'cpg'].map(part);
        if (!dbf)
          findings.notes.add(
            t('{name} is missing, so there are only positions.', { name: quoted(`${name}.dbf`) }),
          );
        try {
          const encoding = dbf && (await encodingOf(dbf, cpg, findings));
          const features = await readFeatures(shp!, dbf, encoding, maxRows);
          return {
            ...featureGrid(features, maxRows, findings),
            crs: (prj && textIn(prj)) || undefined,
          };
        } catch (error) {
          if (error instanceof InputError) throw error;
          throw new InputError(
            t('The shapefile {name} is damaged or cut short. Export it again.', {
              name: quoted(name),
            }),
          );
        }
      };
      return { name, read };
    });
}

/** The small files beside the shapes are often saved again from a text editor. */
function textIn(bytes: Uint8Array): string {
  return decodeAs(bytes, markedEncoding(bytes) ?? 'utf-8').trim();
}

async function readFeatures(
  shp: Uint8Array,
  dbf: Uint8Array | undefined,
  encoding: string | undefined,
  maxRows: number,
): Promise<Feature[]> {
  // The library ends quietly where a file does, so the lengths in the headers are checked here.
  const table = dbf && layoutOf(dbf);
  if (Buffer.from(shp.subarray(0, 100)).readUInt32BE(24) * 2 > shp.length)
    throw new RangeError('The shapes end early.');
  const bytes = dbf && new Uint8Array(dbf);
  const isRecoded = table && encoding === DOS;
  if (isRecoded) bytes!.set(dosToLatin1(dbf.subarray(table.start)), table.start);
  const source = await open(new Uint8Array(shp), bytes, {
    encoding: isRecoded ? 'latin1' : encoding,
  });
  const features: Feature[] = [];
  for (let record = 0; features.length <= maxRows; record++) {
    const { done, value } = await source.read();
    if (done && table && record < table.count) throw new RangeError('The records end early.');
    if (done) break;
    if (table && dbf[table.start + record * table.width] === DELETED) continue;
    features.push({ properties: Object.entries(value.properties ?? {}), geometry: value.geometry });
  }
  return features;
}

function layoutOf(dbf: Uint8Array): { count: number; start: number; width: number } {
  const head = Buffer.from(dbf.subarray(0, 32));
  const [count, start, width] = [head.readUInt32LE(4), head.readUInt16LE(8), head.readUInt16LE(10)];
  if (width === 0 || start + count * width > dbf.length)
    throw new RangeError('The table ends early.');
  return { count, start, width };
}

async function encodingOf(
  dbf: Uint8Array,
  cpg: Uint8Array | undefined,
  findings: Findings,
): Promise<string> {
  const records = dbf.subarray(layoutOf(dbf).start);
  const nameOf = (name: string): string | undefined =>
    isDos(name) ? DOS : decoderFor(name)?.encoding;
  const byDriver = dbf[DOS_DRIVER.at] === DOS_DRIVER.id ? DOS : undefined;
  const known = (cpg && nameOf(textIn(cpg))) ?? (isUtf8(records) ? 'utf-8' : byDriver);
  const name = known ? (findings.choices.encoding ?? known) : await askEncoding(records, findings);
  return nameOf(name) ?? name;
}
