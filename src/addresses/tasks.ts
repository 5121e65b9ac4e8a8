import { searchNames } from '../maps/name-search';
import { townEntries, townOf } from '../maps/towns';
import { Stopped } from '../model/errors';
import type { Point } from '../model/places';
import { fold } from '../model/text';
import { readAddressPart } from '../travel/roads/network/network-file';
import type { NetworkFile } from '../travel/roads/network/prepare-network';
import { defineTask, type AnyTask } from '../workers/task';
import { AddressBook } from './address-book';
import { areaOfList } from './area-of-list';
import { findAddress } from './find-address';
import { decodeGazetteer } from './gazetteer';
import {
  MOST_CANDIDATES,
  type AddressMatch,
  type AddressQuery,
  type AddressCandidate,
} from './match';
import { suggest } from './suggest';
import { candidateOf, findTown, metresFrom } from './world-towns';

const IDLE_MS = 10 * 60_000;
const ROWS_BETWEEN_CHECKS = 200;
/** A town of the world's list this near to a namesake in the extract is the same town. */
const SAME_TOWN_METRES = 5000;
/** Of so many towns that fit, the nearest are offered. */
const TOWNS_TO_RANK = 50;

interface Where {
  file: NetworkFile | null;
  /** Positions that are known to be right. They tell a town from its namesakes abroad. */
  near: Point[];
}

let kept: { stamp: string; book: AddressBook } | null = null;
let idleTimer: NodeJS.Timeout | undefined;

/** A worker keeps the book that it last used, until that has lain idle. */
async function loadBook({ path, stamp }: NetworkFile): Promise<AddressBook> {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => (kept = null), IDLE_MS).unref();
  if (kept?.stamp !== stamp) {
    kept = { stamp, book: new AddressBook(decodeGazetteer(await readAddressPart(path))) };
  }
  return kept.book;
}

export const lookUpTask = defineTask<Where & { queries: AddressQuery[] }, AddressMatch[]>(
  'addresses.lookUp',
  async ({ file, near, queries }, context) => {
    const book = file && (await loadBook(file));
    const known = book?.anchors(near) ?? near;
    const anchors =
      known.length > 0
        ? known
        : areaOfList(queries.map(({ address, name }) => address?.trim() || (name ?? '')));
    const matches: AddressMatch[] = [];
    for (const query of queries) {
      if (matches.length % ROWS_BETWEEN_CHECKS === 0 && (await context.shouldStop())) {
        throw new Stopped();
      }
      const match = book && findAddress(query, book);
      matches.push(match && match.candidates.length > 0 ? match : findTown(query, anchors));
    }
    return matches;
  },
);

export const suggestTask = defineTask<Where & { text: string }, AddressCandidate[]>(
  'addresses.suggest',
  async ({ file, near, text }) => {
    const book = file && (await loadBook(file));
    const local = book ? suggest(text, book) : [];
    const anchors = book?.anchors(near) ?? near;
    const places = local.filter(({ located }) => located === 'place');
    const placePoints = places.map(({ lon, lat }): Point => [lon, lat]);
    const [name] = text.split(',');
    const towns = searchNames(townEntries(), name, TOWNS_TO_RANK)
      .map(townOf)
      .filter((town) => ` ${fold(town.name)}`.includes(` ${fold(name)}`))
      .filter((town) => metresFrom(placePoints, town) > SAME_TOWN_METRES)
      .sort((a, b) => metresFrom(anchors, a) - metresFrom(anchors, b) || 0);
    return [...local, ...towns.map(candidateOf)].slice(0, MOST_CANDIDATES + 2);
  },
);

export const ADDRESS_TASKS: AnyTask[] = [lookUpTask, suggestTask];
