import { open } from 'node:fs/promises';
import { t } from '../../../messages';
import { InputError } from '../../../model/errors';
import { assertExtractSize } from '../limits';
import { Damage, type Pass } from './element';
import { pbfScanner } from './read-pbf';
import { encodingOf, xmlScanner } from './read-xml';

export interface Extract {
  path: string;
  /** What the planner calls the file. */
  name: string;
}

export type OnProgress = (fraction: number) => Promise<void>;

/** Makes one pass over an extract. */
export type Read = (pass: Pass, onProgress: OnProgress) => Promise<void>;

const HEAD_BYTES = 4096;

/** Opens an extract in either format, which is told by its content, for as long as `work` takes. */
export async function withExtract<Result>(
  { path, name }: Extract,
  work: (read: Read) => Promise<Result>,
): Promise<Result> {
  const file = await open(path);
  try {
    const { size } = await file.stat();
    assertExtractSize(name, size);
    const { buffer: head } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    const scan = scannerFor(head)?.(file, size, name);
    if (!scan) {
      throw new InputError(
        t(
          '{name} is not an OpenStreetMap extract. Choose an .osm.pbf or .osm file, unpacked if it came in an archive.',
          { name },
        ),
      );
    }
    return await work(async (pass, onProgress) => {
      for await (const bytes of scan(pass)) await onProgress(bytes / size);
    });
  } catch (error) {
    if (!(error instanceof Damage)) throw error;
    const sentences = [
      t('{name} cannot be read.', { name }),
      error.message,
      t('Download or copy it again.'),
    ];
    throw new InputError(sentences.join(' '));
  } finally {
    await file.close();
  }
}

function scannerFor(head: Buffer): typeof pbfScanner | null {
  if (head.subarray(4, 32).includes('OSMHeader')) return pbfScanner;
  const text = new TextDecoder(encodingOf(head)).decode(head);
  return /^\s*</.test(text) && /<osm[\s>]/.test(text) ? xmlScanner : null;
}
