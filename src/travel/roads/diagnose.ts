import type { Mode } from '../../model/modes';
import type { Profile } from '../../model/roads-spec';
import { defineTask } from '../../workers/task';
import { loadAmended, loadRouter, travellerIn, type RoadsInput } from './loaded';
import { costsFrom, isSnapped, placeOnRoads, type Placed } from './route-tasks';
import { blockersOf, type Blocker } from './routing/blockers';

/** From the one that carries most. */
const LIGHTER: Profile[] = ['van', '4wd', 'motorbike', 'foot'];
/** Each takes a search of the whole network. */
const MAX_TRAPS_EXPLAINED = 5;

interface Question extends RoadsInput {
  depots: Placed[];
  /** Stops that there is no way to, each with the modes that may call there. */
  unreached: { placed: Placed; modes: Mode[] }[];
  /** Stops that there is no way back from. */
  trapped: Placed[];
}

export interface Diagnosis {
  unreached: { blocker: Blocker | null; reachedBy: Profile | null }[];
  trapped: (Blocker | null)[];
  /** The indices of those that lie on no road. */
  idle: { closures: number[]; reopened: number[]; newRoads: number[] };
}

/** Finds what cuts stops off, who else could reach them, and which changes to the roads do nothing. */
export const diagnoseTask = defineTask<Question, Diagnosis>('roads.diagnose', async (question) => {
  const router = await loadRouter(question);
  const depots = question.depots.filter(isSnapped);
  const stops = question.unreached.map(({ placed }) => placed);
  const onRoad = stops.filter(isSnapped);
  const found = onRoad.length > 0 ? blockersOf(router, depots, onRoad) : [];
  const atDepot = depots.length === 0 ? question.depots.map(blockerOf).find(Boolean) : null;
  const blockers = stops.map((stop) =>
    isSnapped(stop) ? (atDepot ?? found[onRoad.indexOf(stop)]) : blockerOf(stop),
  );
  const trapped = question.trapped.map((stop, i) =>
    i < MAX_TRAPS_EXPLAINED && isSnapped(stop) ? blockersOf(router, [stop], depots)[0] : null,
  );
  const closures = [...router.covered.keys()].filter(
    (i) => router.covered[i].length === 0 && !blockers.some((blocker) => blocker?.closure === i),
  );
  const reachedBy = await whoReaches(question);
  return {
    unreached: blockers.map((blocker, i) => ({ blocker, reachedBy: reachedBy[i] })),
    trapped,
    idle: { closures, ...(await loadAmended(question)).idle },
  };
});

function blockerOf(placed: Placed): Blocker | null {
  return isSnapped(placed) ? null : (placed.blocker ?? null);
}

/** For each stop, the first of the lighter modes that is found to have a way to it. */
async function whoReaches(question: Question): Promise<(Profile | null)[]> {
  const { unreached, depots } = question;
  async function reachedOf(stops: number[], profile: Profile): Promise<number[]> {
    if (stops.length === 0) return [];
    const input = { ...question, vehicle: { profile } };
    const places = [...stops.map((stop) => unreached[stop].placed), ...depots];
    const placed = await placeOnRoads(
      input,
      places.map(({ place }) => place),
    );
    const costs = costsFrom(
      await loadRouter(input),
      placed.slice(stops.length),
      placed.slice(0, stops.length),
    );
    return stops.filter((_, i) => costs[i] < Infinity);
  }

  const answers: (Profile | null)[] = unreached.map(() => null);
  const lighter = LIGHTER.slice(LIGHTER.indexOf(travellerIn(question).profile) + 1);
  // Each mode takes a graph of its own, which is not worth making where even a walker has no way.
  const walkable = lighter.length > 0 ? await reachedOf([...unreached.keys()], 'foot') : [];
  for (const profile of lighter) {
    const open = walkable.filter(
      (stop) => !answers[stop] && unreached[stop].modes.includes(profile),
    );
    for (const stop of profile === 'foot' ? open : await reachedOf(open, profile))
      answers[stop] = profile;
  }
  return answers;
}
