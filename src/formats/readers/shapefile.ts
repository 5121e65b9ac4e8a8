import { isUtf8 } from 'node:buffer';
import { openShp } from 'shapefile';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { askEncoding } from '../bytes/code-page';
import { decodeUnicode } from '../bytes/decode';
import { decoderFor, knownDecoder, type Decoder } from '../bytes/encodings';
import type { Archive } from '../bytes/zip';
import type { Findings } from '../findings';
import type { Grid, Sheet } from '../sheet';
import { quoted } from '../wording';
import { openDbase, type DbaseTable } from './dbase';
import { featureGrid, type Feature } from './features';

/** Gives the file with this ending that stands beside a layer's shapes. */
type Parts = (ending: string) => Uint8Array | undefined;

/** One sheet for each `.shp`, read with the files of the same name beside it. */
export function shapefileSheets(archive: Archive, findings: Findings): Sheet[] {
  const byLowerCase = new Map([...archive].map(([path, read]) => [path.toLowerCase(), read]));
  return [...archive.keys()]
    .filter((path) => /\.shp$/i.test(path))
    .map((path) => {
      const name = path.slice(0, -'.shp'.length);
      const part: Parts = (ending) => byLowerCase.get(`${name.toLowerCase()}.${ending}`)?.();
      return { name, read: (maxRows) => readLayer(name, part, maxRows, findings) };
    });
}

async function readLayer(
  name: string,
  part: Parts,
  maxRows: number,
  findings: Findings,
): Promise<Grid> {
  const [shp, dbf] = ['shp', 'dbf'].map(part);
  // These two are often saved again from a text editor.
  const [prj, cpg] = ['prj', 'cpg'].map(part).map((bytes) => bytes && decodeUnicode(bytes).trim());
  if (!dbf)
    findings.notes.add(
      t('{name} is missing, so there are only positions.', { name: quoted(`${name}.dbf`) }),
    );
  try {
    const table = dbf && openDbase(dbf);
    const records = table?.records(await decoderOf(table, cpg, findings));
    const features = await readFeatures(shp!, records, maxRows);
    return { ...featureGrid(features, maxRows, findings), crs: prj || undefined };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      t('The shapefile {name} is damaged or cut short. Export it again.', { name: quoted(name) }),
    );
  }
}

async function readFeatures(
  shp: Uint8Array,
  records: ReturnType<DbaseTable['records']> | undefined,
  maxRows: number,
): Promise<Feature[]> {
  // The library ends quietly where a file does, so the length in the header is checked here.
  if (Buffer.from(shp.subarray(0, 100)).readUInt32BE(24) * 2 > shp.length)
    throw new RangeError('The shapes end early.');
  const shapes = await openShp(new Uint8Array(shp));
  const features: Feature[] = [];
  while (features.length <= maxRows) {
    const [shape, record] = [await shapes.read(), records?.next()];
    if (record && record.done !== shape.done)
      throw new RangeError('There is not one record for each shape.');
    if (shape.done) break;
    if (record?.value !== null)
      features.push({ properties: record?.value ?? [], geometry: shape.value });
  }
  return features;
}

async function decoderOf(
  { text, encoding }: DbaseTable,
  cpg: string | undefined,
  findings: Findings,
): Promise<Decoder> {
  const declared = cpg ? decoderFor(cpg)?.encoding : undefined;
  const known = declared ?? (isUtf8(text) ? 'utf-8' : encoding);
  // A table that was saved again in a code page may keep the .cpg that says UTF-8.
  if (!known || (known === 'utf-8' && !isUtf8(text)))
    return knownDecoder(await askEncoding(text, findings));
  return knownDecoder(findings.choices.encoding ?? known);
}
