import { open, rename, rm } from 'node:fs/promises';
import { t } from '../messages';

function causeOf({ code, message }: NodeJS.ErrnoException): string {
  switch (code) {
    case 'ENOSPC':
    case 'EDQUOT':
      return t('The disk is full. Free some space, or choose another disk.');
    case 'EROFS':
      return t('The disk is read-only. Choose another folder.');
    case 'EACCES':
      return t('You may not write there. Choose another folder.');
    case 'EPERM':
      return t('It is open in another program, or you may not write there.');
    case 'EBUSY':
      return t('It is open in another program. Close it there, and try again.');
    case 'ENOENT':
      return t('Its folder does not exist.');
    case 'EISDIR':
      return t('That is the name of a folder.');
    default:
      return message;
  }
}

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
    throw new Error(
      t('{path} could not be saved. {cause}', { path, cause: causeOf(error as Error) }),
      { cause: error },
    );
  }
}
