import type { Mode } from '../../model/modes';
import type { Point } from '../../model/places';
import type { Profile } from '../../model/roads-spec';
import { defineTask } from '../../workers/task';
import type { TravelContext } from '../travel-model';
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

interface Causes {
  unreached: (Blocker | null)[];
  trapped: (Blocker | null)[];
  /** The indices of those that lie on no road. */
  idle: { closures: number[]; reopened: number[]; newRoads: number[] };
}

export interface Diagnosis extends Causes {
  /** By stop that is not reached, the largest lighter mode that has a way to it. */
  reachedBy: (Profile | null)[];
}

/** Finds what cuts stops off, who else could reach them, and which changes to the roads do nothing. */
export async function diagnose(question: Question, context: TravelContext): Promise<Diagnosis> {
  const [causes, reachedBy] = await Promise.all([
    context.workers.run(causesTask, question, { signal: context.signal }),
    whoReaches(question, context),
  ]);
  return { ...causes, reachedBy };
}

export const causesTask = defineTask<Question, Causes>('roads.causes', async (question) => {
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
  const { idle } = await loadAmended(question);
  return { unreached: blockers, trapped, idle: { closures, ...idle } };
});

function blockerOf(placed: Placed): Blocker | null {
  return isSnapped(placed) ? null : (placed.blocker ?? null);
}

/** By stop, whether there is a way to it from one of the depots. */
export const reachesTask = defineTask<RoadsInput & Record<'depots' | 'stops', Point[]>, boolean[]>(
  'roads.reaches',
  async (input) => {
    const depots = await placeOnRoads(input, input.depots);
    const stops = await placeOnRoads(input, input.stops);
    return costsFrom(await loadRouter(input), depots, stops).map((cost) => cost < Infinity);
  },
);

async function whoReaches(
  { unreached, depots, ...input }: Question,
  { workers, signal }: TravelContext,
): Promise<(Profile | null)[]> {
  const lighter = LIGHTER.slice(LIGHTER.indexOf(travellerIn(input).profile) + 1);
  async function reachedOf(stops: number[], profile: Profile): Promise<number[]> {
    if (stops.length === 0 || !lighter.includes(profile)) return [];
    const places = {
      stops: stops.map((stop) => unreached[stop].placed.place),
      depots: depots.map(({ place }) => place),
    };
    const job = { ...input, ...places, vehicle: { profile } };
    const isReached = await workers.run(reachesTask, job, { signal });
    return stops.filter((_stop, i) => isReached[i]);
  }

  // Each mode takes a graph of its own. None is worth making where even a walker has no way, nor
  // a van's where a four-wheel drive has none.
  const foot = await reachedOf([...unreached.keys()], 'foot');
  const [fourWheel, motorbike] = await Promise.all([
    reachedOf(foot, '4wd'),
    reachedOf(foot, 'motorbike'),
  ]);
  const van = await reachedOf(fourWheel, 'van');
  const reached: Partial<Record<Profile, number[]>> = { van, '4wd': fourWheel, motorbike, foot };
  return unreached.map(
    ({ modes }, stop) =>
      lighter.find((mode) => modes.includes(mode) && reached[mode]!.includes(stop)) ?? null,
  );
}
