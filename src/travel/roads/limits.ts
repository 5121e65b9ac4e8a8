import { InputError } from '../../model/errors';

export const MAX_EXTRACT_MB = 500;
export const MAX_ROAD_NODES = 8_000_000;

export const SMALLER_AREA = 'Use an extract of a smaller area, or an OSRM server.';

export function assertExtractSize(name: string, bytes: number): void {
  if (bytes <= MAX_EXTRACT_MB * 1e6) return;
  throw new InputError(
    `${name} is ${Math.ceil(bytes / 1e6)} MB, and the limit is ${MAX_EXTRACT_MB} MB. ${SMALLER_AREA}`,
  );
}
