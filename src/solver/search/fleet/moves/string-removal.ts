import type { Random } from '../../../random';
import type { Draft } from '../draft';
import { repair } from '../repair';
import type { FleetRoute } from '../route';

/** About one run's worth of calls is removed, within these limits. */
const MEAN_REMOVED = { least: 4, most: 8 };
const LONGEST_STRING = 10;
/** The chance that some calls in the middle of a string are spared. */
const SPLIT_STRING = 0.5;
/** The chance that a splittable stop at the centre loses all its calls. */
const ALL_PARTS = 0.4;
/** A run this long passes the same spot several times, and may lose a string on each pass. */
const LONG_RUN = 3 * LONGEST_STRING;

/**
 * Adjacent string removal (Christiaens and Vanden Berghe 2020): takes strings of consecutive calls
 * off the runs that pass near `centre`.
 */
export function removeStrings(draft: Draft, centre: number, random: Random): void {
  const { context, calls, routes } = draft;
  const near = context.near[centre];
  const longest = Math.min(LONGEST_STRING, Math.max(2, draft.meanRun));
  const mean = Math.min(MEAN_REMOVED.most, Math.max(MEAN_REMOVED.least, draft.meanRun));
  const count = 1 + Math.floor(random.next() * Math.max(1, (4 * mean) / (1 + longest) - 1));
  if (context.problem.splittable[centre] && random.next() < ALL_PARTS) removeParts(draft, centre);
  const strings: { route: FleetRoute; runEnd: number; indices: number[] }[] = [];

  for (let k = -1; k < near.length && strings.length < count; k++) {
    const stop = k < 0 ? centre : near[k];
    const route = calls.pick(stop, random);
    if (route === null) continue;
    const at = calls.indexOf[stop];
    const runEnd = route.runEnd[at];
    const earlier = strings.filter((string) => string.route === route && string.runEnd === runEnd);
    const first = runStart(route, at);
    const mayLoseMore = runEnd - first >= LONG_RUN || routes.length === 1;
    if (earlier.length > 0 && (!mayLoseMore || earlier.some(({ indices }) => indices.includes(at))))
      continue;
    strings.push({ route, runEnd, indices: drawString(first, at, runEnd - 1, longest, random) });
  }

  for (const route of new Set(strings.map((string) => string.route))) {
    const indices = strings.flatMap((string) => (string.route === route ? string.indices : []));
    indices.sort((a, b) => b - a);
    for (const [i, index] of indices.entries())
      if (index !== indices[i - 1]) draft.remove(route, index);
    repair(draft, route);
  }
}

/** Parts that are spread over small vehicles and many days can then be joined on a larger one. */
function removeParts(draft: Draft, stop: number): void {
  for (const route of draft.routes) {
    const { size } = route;
    for (let i = size; i > 0; i--) if (route.step[i] === stop) draft.remove(route, i);
    if (route.size < size) repair(draft, route);
  }
}

/** Looks back no further than is needed to tell a long run. */
function runStart(route: FleetRoute, at: number): number {
  let first = at;
  while (at - first < LONG_RUN && route.isStop(first - 1)) first--;
  return first;
}

/** Indices from `first` to `last`, around `at`. */
function drawString(
  first: number,
  at: number,
  last: number,
  longest: number,
  random: Random,
): number[] {
  const size = last - first + 1;
  const length = 1 + random.below(Math.min(size, longest));
  const isSplit = length > 1 && random.next() < SPLIT_STRING;
  const spared = isSplit ? random.below(Math.min(size - length, LONGEST_STRING) + 1) : 0;
  const span = length + spared;
  const start = Math.max(first, Math.min(at - random.below(span), last - span + 1));
  const head = spared > 0 ? 1 + random.below(length - 1) : length;
  const indices: number[] = [];
  for (let i = 0; i < length; i++) indices.push(start + i + (i < head ? 0 : spared));
  return indices;
}
