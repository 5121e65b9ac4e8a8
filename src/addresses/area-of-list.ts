import type { Town } from '../maps/towns';
import type { Point } from '../model/places';
import { metresFrom, SAME_JOB_METRES, townsNamed } from './world-towns';

/** Two names may lie in one area by chance, if either is borne by several towns. */
const FEWEST_VOTES = 3;
/** Each is compared with every other. */
const NAMES_TO_VOTE = 60;

const pointOfTown = ({ lon, lat }: Town): Point => [lon, lat];
const areNear = (a: Town, b: Town): boolean => metresFrom([pointOfTown(a)], b) <= SAME_JOB_METRES;

/** Where a list of bare names is, going by the names alone. Empty unless they agree. */
export function areaOfList(texts: string[]): Point[] {
  const names = [...new Set(texts)];
  const known = names.map(townsNamed).filter((towns) => towns.length > 0);
  const inArea = byArea(known.slice(0, NAMES_TO_VOTE));
  return [...inArea, ...byCountry(known, names.length)].slice(0, NAMES_TO_VOTE).map(pointOfTown);
}

/** The towns of the one area that has most of the known names, and twice as many as any other. */
function byArea(known: Town[][]): Town[] {
  const best = mostVoted(known);
  if (!best) return [];
  const rivals = mostVoted(known.map((towns) => towns.filter((town) => !areNear(town, best.town))));
  const fewest = rivals ? Math.max(FEWEST_VOTES, 2 * rivals.votes, known.length / 2) : 2;
  if (best.votes < fewest) return [];
  // A name that the area has twice says nothing of how far the area reaches.
  const sure = known
    .map((towns) => towns.filter((town) => areNear(town, best.town)))
    .filter(({ length }) => length === 1);
  return [best.town, ...sure.flat()];
}

function mostVoted(known: Town[][]): { town: Town; votes: number } | undefined {
  const votesFor = (town: Town): number =>
    known.filter((towns) => towns.some((other) => areNear(town, other))).length;
  return known
    .flat()
    .map((town) => ({ town, votes: votesFor(town) }))
    .sort((a, b) => b.votes - a.votes)[0];
}

/** However far apart, if most names of the list are borne by one town each, all in one country. */
function byCountry(known: Town[][], listed: number): Town[] {
  const unique = known.filter(({ length }) => length === 1).flat();
  const isOneCountry = unique.every(({ country }) => country === unique[0].country);
  return isOneCountry && unique.length >= Math.max(2, listed / 2) ? unique : [];
}
