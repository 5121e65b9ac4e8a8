import { townEntries, townOf, type Town } from '../maps/towns';
import { currentLanguage, LANGUAGES } from '../messages';
import type { Point } from '../model/places';
import { fold } from '../model/text';
import { metresBetween } from '../travel/roads/geometry';
import { certain, doubtful, type AddressMatch, type Candidate } from './match';
import { NameIndex } from './name-index';

// The bundled list of the world's towns, for what an extract lacks or where there is none.

/** A town this near to a place that is known to be right belongs to the same job. */
const SAME_JOB_METRES = 400_000;

const keyOf = (name: string): string => fold(name).replaceAll(' ', '');

let index: NameIndex<string> | undefined;

function townIndex(): NameIndex<string> {
  if (index) return index;
  index = new NameIndex();
  for (const { names, value } of townEntries()) index.add(names[0].replaceAll(' ', ''), value);
  return index;
}

const countryNames = new Map<string, Intl.DisplayNames>();

function countryName(code: string, language: string): string {
  if (!countryNames.has(language)) {
    countryNames.set(language, new Intl.DisplayNames(language, { type: 'region' }));
  }
  return countryNames.get(language)!.of(code) ?? code;
}

export function candidateOf({ name, country, lon, lat }: Town): Candidate {
  const label = `${name}, ${countryName(country, currentLanguage())}`;
  return { label, lon, lat, located: 'place' };
}

export function metresFrom(near: Point[], { lon, lat }: { lon: number; lat: number }): number {
  return near.reduce((least, point) => Math.min(least, metresBetween(point, [lon, lat])), Infinity);
}

/** A town is certain only if its country is named or it lies `near`, and no namesake does too. */
export function findTown(text: string, near: Point[]): AddressMatch {
  const parts = text
    .split(/[,;\n،]/)
    .map(keyOf)
    .filter(Boolean);
  const mentions = parts.flatMap((part) => {
    const others = parts.filter((other) => other !== part);
    return townIndex()
      .exactly(part)
      .map(townOf)
      .map((town) => {
        const ownNames = [town.country, ...LANGUAGES.map((tag) => countryName(town.country, tag))];
        const unknown = others.filter((other) => !ownNames.some((name) => keyOf(name) === other));
        const metres = metresFrom(near, town);
        const isLikely = unknown.length < others.length || metres <= SAME_JOB_METRES;
        return { town, metres, isLikely, isWhole: unknown.length === 0 };
      });
  });
  if (mentions.length === 0) return doubtful('nothing');

  mentions.sort((a, b) => a.metres - b.metres || b.town.population - a.town.population);
  const likely = mentions.filter(({ isLikely }) => isLikely);
  const whole = likely.filter(({ isWhole }) => isWhole);
  const [best] = [whole, likely, mentions].filter((list) => list.length > 0);
  const candidates = best.map(({ town }) => candidateOf(town));
  if (whole.length === 1) return certain(candidates[0]);
  if (whole.length > 1) return doubtful('several', candidates);
  return doubtful(likely.length > 0 ? 'no-street' : 'far', candidates);
}
