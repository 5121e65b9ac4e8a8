import { t } from '../messages';
import { InputError } from '../model/errors';
import { MAX_STOPS, MAX_TABLE_PLACES, MAX_VEHICLES } from '../model/limits';

const MEGABYTE = 2 ** 20;

export const MAX_FILE_BYTES = 50 * MEGABYTE;
/** Leaves room for as many rows again that turn out not to be stops. */
export const MAX_STOP_ROWS = 2 * MAX_STOPS;
/** As many as a spreadsheet has. */
export const MAX_COLUMNS = 16_384;

/** `state` is `unzipped` for an archive's contents, and `partial` while more may follow. */
export function assertSize(bytes: number, state: 'whole' | 'unzipped' | 'partial' = 'whole'): void {
  if (bytes <= MAX_FILE_BYTES) return;
  throw new InputError(
    t(
      '{state, select, unzipped {The file is {size, number} MB when unzipped, and the limit is {limit, number} MB.} partial {The file is {size, number} MB or more, and the limit is {limit, number} MB.} other {The file is {size, number} MB, and the limit is {limit, number} MB.}} Keep only the rows and columns that you need.',
      { state, size: Math.ceil((bytes / MEGABYTE) * 10) / 10, limit: MAX_FILE_BYTES / MEGABYTE },
    ),
  );
}

export function tooManyStops(firstExtraRow?: number): InputError {
  const limit = t('The file is too long: the limit is {limit, number} stops.', {
    limit: MAX_STOPS,
  });
  const advice = firstExtraRow
    ? t('Split the list at row {row, number}.', { row: firstExtraRow })
    : t('Split the list.');
  return new InputError(`${limit} ${advice}`);
}

export function tooManyVehicles(count: number): InputError {
  return new InputError(
    t('There are {count, number} vehicles, and the limit is {limit, number}.', {
      count,
      limit: MAX_VEHICLES,
    }),
  );
}

export function tooManyTablePlaces(): InputError {
  return new InputError(
    t('The table has more than {limit, number} places, which is the limit.', {
      limit: MAX_TABLE_PLACES,
    }),
  );
}

export function tooManyColumns(row: number): InputError {
  return new InputError(
    t('Row {row, number} has more than {limit, number} columns.', { row, limit: MAX_COLUMNS }),
  );
}

export function tooManyCells(limit: number): InputError {
  return new InputError(
    t('The sheet has more than {limit, number} cells, which is the limit.', { limit }),
  );
}
