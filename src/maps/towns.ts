import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { fold } from '../model/text';
import type { Searchable } from './name-search';

const FILE_NAME = 'towns.tsv.gz';

export interface Town {
  name: string;
  /** As in ISO 3166, such as `MZ`. */
  country: string;
  population: number;
  lon: number;
  lat: number;
}

/** Each value is a whole line, which takes less room than a `Town` until it is wanted. */
let entries: Searchable<string>[] | undefined;

export function townEntries(): Searchable<string>[] {
  // The build puts the list in dist/, and the desktop's worker is one folder down.
  const path = ['.', '..'].map((folder) => join(__dirname, folder, FILE_NAME)).find(existsSync);
  if (!path) return [];
  entries ??= String(gunzipSync(readFileSync(path)))
    .split('\n')
    .map((line) => {
      const [name, , population] = line.split('\t', 3);
      return { names: [fold(name)], importance: Number(population), value: line };
    });
  return entries;
}

export function townOf(line: string): Town {
  const [name, country, ...figures] = line.split('\t');
  const [population, lon, lat] = figures.map(Number);
  return { name, country, population, lon, lat };
}
