import { open, rename, rm } from 'node:fs/promises';

const CAUSES: Record<string, string> = {
  ENOSPC: 'The disk is full. Free some space, or choose another disk.',
  EDQUOT: 'The disk is full. Free some space, or choose another disk.',
  EROFS: 'The disk is read-only. Choose another folder.',
  EACCES: 'You may not write there. Choose another folder.',
  EPERM: 'It is open in another program, or you may not write there.',
  EBUSY: 'It is open in another program. Close it there, and try again.',
  ENOENT: 'Its folder does not exist.',
  EISDIR: 'That is the name of a folder.',
};

/** Writes all of a file or none of it, so that a failure leaves the old one as it was. */
export async function writeWhole(path: string, content: string | Uint8Array): Promise<void> {
  const draft = `${path}.${process.pid}.part`;
  try {
    const file = await open(draft, 'w');
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(draft, path);
  } catch (error) {
    await rm(draft, { force: true }).catch(() => undefined);
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new Error(`${path} could not be saved. ${CAUSES[code] ?? message}`, { cause: error });
  }
}
