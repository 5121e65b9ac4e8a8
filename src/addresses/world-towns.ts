import { townEntries, townOf, type Town } from '../maps/towns';
import { currentLanguage, LANGUAGES } from '../messages';
import type { Point } from '../model/places';
import { fold } from '../model/text';
import { metresBetween } from '../travel/roads/geometry';
import {
  certain,
  doubtful,
  type AddressMatch,
  type AddressQuery,
  type AddressCandidate,
} from './match';
import { NameIndex } from './name-index';

// The bundled list of the world's towns, for what an extract lacks or where there is none.

/** A town this near to a place that is known to be right belongs to the same job. */
export const SAME_JOB_METRES = 400_000;
/** A village this near to the town in its address is the village that is meant. */
const SAME_DISTRICT_METRES = 50_000;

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

export function candidateOf({ name, country, lon, lat }: Town): AddressCandidate {
  const label = `${name}, ${countryName(country, currentLanguage())}`;
  return { label, lon, lat, located: 'place' };
}

export function metresFrom(near: Point[], { lon, lat }: { lon: number; lat: number }): number {
  return near.reduce((least, point) => Math.min(least, metresBetween(point, [lon, lat])), Infinity);
}

interface TownMention {
  town: Town;
  /** The text names its country too. */
  hasCountry: boolean;
  /** The text says nothing else. */
  isWhole: boolean;
}

function townsIn(text: string): TownMention[] {
  const parts = text
    .split(/[,;\n،]/)
    .map(keyOf)
    .filter(Boolean);
  return parts.flatMap((part) => {
    const others = parts.filter((other) => other !== part);
    return townIndex()
      .exactly(part)
      .map(townOf)
      .map((town) => {
        const isCountry = (other: string): boolean =>
          [town.country, ...LANGUAGES.map((tag) => countryName(town.country, tag))].some(
            (name) => keyOf(name) === other,
          );
        return { town, hasCountry: others.some(isCountry), isWhole: others.every(isCountry) };
      });
  });
}

/** The towns that the text may name, if it says nothing else. */
export function townsNamed(text: string): Town[] {
  return townsIn(text).flatMap(({ town, isWhole }) => (isWhole ? town : []));
}

/** By the row's address, or by its own name where that is a village in the place of its address. */
export function findTown({ address = '', name = '' }: AddressQuery, near: Point[]): AddressMatch {
  if (address.trim() === '') return findText(name, near);
  const match = findText(address, near);
  if (!match.found) return match;
  const { lon, lat } = match.found;
  const { found } = findText(name, [[lon, lat]]);
  return found && metresFrom([[lon, lat]], found) <= SAME_DISTRICT_METRES ? certain(found) : match;
}

/** A town is certain only if its country is named or it lies `near`, and no other of its name does too. */
function findText(text: string, near: Point[]): AddressMatch {
  const mentions = townsIn(text).map((mention) => {
    const metres = metresFrom(near, mention.town);
    return { ...mention, metres, isLikely: mention.hasCountry || metres <= SAME_JOB_METRES };
  });
  if (!mentions.some(({ isLikely }) => isLikely)) {
    const alike = townIndex()
      .withSlip(keyOf(text))
      .map(townOf)
      .filter((town) => metresFrom(near, town) <= SAME_JOB_METRES);
    if (alike.length > 0) return doubtful('spelling', alike.map(candidateOf));
  }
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
