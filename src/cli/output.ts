import { resolve } from 'node:path';
import { t } from '../messages';
import { InputError } from '../model/errors';

export function assertNotInput(output: string, file: string): void {
  if (resolve(output) !== resolve(file)) return;
  throw new InputError(t('--output would overwrite {file}. Name another file.', { file }));
}
