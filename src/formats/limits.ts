import { InputError } from '../model/errors';
import { MAX_STOPS } from '../model/limits';
import { counted } from './wording';

export const MAX_FILE_BYTES = 50 * 2 ** 20;
/** Leaves room for as many rows again that turn out not to be stops. */
export const MAX_STOP_ROWS = 2 * MAX_STOPS;
/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;

export function assertSize(bytes: number, state = ''): void {
  if (bytes <= MAX_FILE_BYTES) return;
  const size = (Math.ceil((bytes / 2 ** 20) * 10) / 10).toLocaleString('en');
  throw new InputError(
    `The file is ${size} MB${state}, and the limit is 50 MB. Keep only the rows and columns that you need.`,
  );
}

export function tooManyStops(found: string, firstExtraRow?: number): InputError {
  const where = firstExtraRow ? ` at row ${firstExtraRow.toLocaleString('en')}` : '';
  return new InputError(
    `There are ${found}, and the limit is ${counted(MAX_STOPS, 'stop')}. Split the list${where}.`,
  );
}
