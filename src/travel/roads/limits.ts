import { t } from '../../messages';
import { InputError } from '../../model/errors';

export const MAX_EXTRACT_GB = 2;
/** A point where two roads meet counts twice. Water, walls and cliffs may have as many again. */
export const MAX_ROAD_POINTS = 20_000_000;

export class TooManyRoads extends InputError {
  constructor() {
    super(t('There are more roads than fit in memory.'));
  }
}

export function assertExtractSize(name: string, bytes: number): void {
  if (bytes <= MAX_EXTRACT_GB * 2 ** 30) return;
  throw new InputError(
    t(
      '{name} is {size, number} GB, and the limit is {limit, number} GB. Download one region of the country, cut out your area with the HOT Export Tool or “osmium extract”, or use an OSRM server.',
      { name, size: Math.ceil(bytes / 1e8) / 10, limit: MAX_EXTRACT_GB },
    ),
  );
}
