import { open } from 'node:fs/promises';
import { InputError } from '../../../model/errors';
import { assertExtractSize } from '../limits';
import { Damage, type OsmElement, type Pass } from './element';
import { readPbf } from './read-pbf';
import { encodingOf, readXml } from './read-xml';

export interface Extract {
  path: string;
  /** What the planner calls the file. */
  name: string;
}

const HEAD_BYTES = 4096;

/** One pass over an extract in either format, which is told by its content. */
export async function readExtract(
  { path, name }: Extract,
  pass: Pass,
  visit: (element: OsmElement) => void,
  onProgress: (fraction: number) => Promise<void>,
): Promise<void> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    assertExtractSize(name, size);
    const { buffer: head } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    const read = readerFor(head);
    if (!read) {
      throw new InputError(
        `${name} is not an OpenStreetMap extract. Choose an .osm.pbf or .osm file, unpacked if it came in an archive.`,
      );
    }
    for await (const { elements, bytesRead } of read(file, size, pass)) {
      elements.forEach(visit);
      await onProgress(bytesRead / size);
    }
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    throw new InputError(`${name} cannot be read: ${error.message}. Download or copy it again.`);
  } finally {
    await file.close();
  }
}

function readerFor(head: Buffer): typeof readPbf | null {
  if (head.subarray(4, 32).includes('OSMHeader')) return readPbf;
  const text = new TextDecoder(encodingOf(head)).decode(head);
  return /^\s*</.test(text) && /<osm[\s>]/.test(text) ? readXml : null;
}
