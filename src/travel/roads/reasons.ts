import { message, sentences, type Message } from '../../messages';
import { labelOf, pointOf, type Point } from '../../model/places';
import type { Closure, Profile, RoadsSpec } from '../../model/roads-spec';
import type { Travel } from '../travel-model';
import type { Diagnosis } from './diagnose';
import { encloses } from './geometry';
import type { NetworkSummary } from './network/network';
import type { Reach } from './reach';
import type { Blocker } from './routing/blockers';

// What the roads have to tell the planner, as messages that a plan can store.

const NAMED_PLACES = 5;

export const IDLE_CLOSURE_CODES = ['roads.idle-closure', 'roads.idle-closure-unnamed'];

type Changes = Pick<RoadsSpec, 'closures' | 'reopened' | 'newRoads'>;

/** Without a diagnosis, as on a server, it says only what the table shows. */
export function explain(
  reach: Reach,
  diagnosis: Diagnosis | null,
  changes: Changes,
  kept?: NetworkSummary['kept'],
): Required<Pick<Travel, 'cutOff' | 'blockedAt' | 'warnings'>> {
  const { places, snaps, snapKm: km } = reach;
  const { closures = [] } = changes;
  const cutOff = new Map<number, Message>();
  const blockedAt = new Map<number, Point>();

  function plainReason(stop: number): Message {
    if (Array.isArray(kept) && !encloses(kept, pointOf(places[stop])!)) {
      return message('roads.outside', 'It lies outside the area whose roads are kept.');
    }
    return snaps[stop]
      ? message('roads.no-way', 'No usable road leads to it from a depot.')
      : message('roads.no-road', 'It has no usable road within {km, number, amount} km.', { km });
  }
  reach.unreached.forEach((stop, i) => {
    const [blocker, reachedBy] = [diagnosis?.unreached[i], diagnosis?.reachedBy[i]];
    const [cause, ...where] = blocker ? causeOf(blocker, closures) : [plainReason(stop)];
    cutOff.set(stop, sentences(cause, ...where, ...(reachedBy ? [adviceOf(reachedBy)] : [])));
    if (blocker) blockedAt.set(stop, blocker.at);
  });

  const warnings = reach.depotsOffRoad.map((depot) =>
    message(
      'roads.depot-off-road',
      'The depot “{depot}” has no usable road within {km, number, amount} km, so no route starts there.',
      { depot: labelOf(places[depot]), km },
    ),
  );
  reach.trapped.forEach((stop, i) => {
    const blocker = diagnosis?.trapped[i];
    const trap = message('roads.no-way-back', 'No usable road leads back from {stop} to a depot.', {
      stop: labelOf(places[stop]),
    });
    cutOff.set(stop, sentences(trap, ...(blocker ? causeOf(blocker, closures) : [])));
    if (blocker) blockedAt.set(stop, blocker.at);
    if (i < NAMED_PLACES) warnings.push(cutOff.get(stop)!);
  });
  if (reach.far.length > 0) warnings.push(farWarning(reach));
  if (reach.afloat.length > 0) {
    const named = firstFew(reach.afloat.map((place) => labelOf(places[place])));
    warnings.push(
      message(
        'roads.afloat',
        'In the water by the map, and so taken to be on the nearest shore: {named}.',
        { named },
      ),
    );
  }
  if (diagnosis) warnings.push(...idleWarnings(diagnosis.idle, changes));
  return { cutOff, blockedAt, warnings };
}

function causeOf(blocker: Blocker, closures: Closure[]): Message[] {
  const { cause, road, closure } = blocker;
  const name = cause === 'closure' && closures[closure!].name;
  if (name) return [message('roads.closure', 'It is cut off by the closure “{name}”.', { name })];
  const where = road ? [message('roads.where', 'That is on “{road}”.', { road })] : [];
  return [CAUSES[cause](blocker.on ?? 'road'), ...where];
}

const CAUSES: Record<Blocker['cause'], (on: string) => Message> = {
  closure: () => message('roads.closure-unnamed', 'It is cut off by a road closure.'),
  ruined: (on) =>
    message(
      'roads.ruined',
      '{on, select, bridge {It is cut off by a bridge that the map has as destroyed or impassable.} other {It is cut off by a road that the map has as impassable or not yet built.}}',
      { on },
    ),
  season: () => message('roads.season', 'It is cut off by a road that is shut at this time.'),
  ford: () => message('roads.ford', 'It is cut off by a ford.'),
  surface: () => message('roads.surface', 'It is cut off by a road that is too rough.'),
  weight: (on) =>
    message(
      'roads.weight',
      '{on, select, bridge {It is cut off by the weight limit of a bridge.} ferry {It is cut off by the weight limit of a ferry.} other {It is cut off by a weight limit.}}',
      { on },
    ),
  size: () => message('roads.size', 'It is cut off by a limit of height, width or length.'),
  access: (on) =>
    message(
      'roads.access',
      '{on, select, node {It is cut off by a gate that is shut.} bridge {It is cut off by a bridge that is closed to this traffic.} ferry {It is cut off by a ferry that does not take this traffic.} other {It is cut off by a road that is closed to this traffic.}}',
      { on },
    ),
  unsuited: (on) =>
    message(
      'roads.unsuited',
      '{on, select, ferry {It is cut off by a ferry that this vehicle does not use.} other {The only way to it is a path or a road that this vehicle does not use.}}',
      { on },
    ),
  barrier: () => message('roads.barrier', 'It is cut off by a barrier across the road.'),
  private: () => message('roads.private', 'It is cut off by a private road or a locked gate.'),
  oneWay: () => message('roads.one-way', 'It is cut off by a one-way road.'),
  water: () => message('roads.water', 'Water lies between it and the nearest road.'),
  wall: () => message('roads.wall', 'A wall lies between it and the nearest road.'),
  cliff: () => message('roads.cliff', 'A cliff lies between it and the nearest road.'),
};

function adviceOf(mode: Profile): Message {
  return message(
    'roads.reached-by',
    '{mode, select, van {A van could reach it.} 4wd {A four-wheel drive could reach it.} motorbike {A motorbike could reach it.} other {It can be reached on foot.}}',
    { mode },
  );
}

function farWarning({ far, places, snaps }: Reach): Message {
  const named = withDistances(
    far.map((place) => ({ name: labelOf(places[place]), metres: snaps[place]!.metres })),
  );
  return message('roads.far', 'Far from a road, with the last stretch off it: {named}.', { named });
}

/** The farthest few by name, and how many more there are. */
export function withDistances(places: { name: string; metres: number }[]): (string | Message)[] {
  const named = [...places]
    .sort((a, b) => b.metres - a.metres)
    .map(({ name, metres }) =>
      message('roads.far-place', '{name} ({km, number, ::.0} km)', { name, km: metres / 1000 }),
    );
  return firstFew(named);
}

function firstFew(names: (string | Message)[]): (string | Message)[] {
  const count = names.length - NAMED_PLACES;
  if (count <= 0) return names;
  return [
    ...names.slice(0, NAMED_PLACES),
    message('roads.more', '{count, number} more', { count }),
  ];
}

function idleWarnings(idle: Diagnosis['idle'], { closures }: Changes): Message[] {
  return [
    ...idle.closures.map((i) => {
      const { name } = closures![i];
      return name
        ? message(
            'roads.idle-closure',
            'The closure “{name}” lies on no usable road, so it changes nothing.',
            { name },
          )
        : message(
            'roads.idle-closure-unnamed',
            'Closure {number} lies on no usable road, so it changes nothing.',
            { number: i + 1 },
          );
    }),
    ...idle.reopened.map((i) =>
      message(
        'roads.idle-reopened',
        'Reopened road {number} lies on no shut road, so it changes nothing.',
        { number: i + 1 },
      ),
    ),
    ...idle.newRoads.map((i) =>
      message(
        'roads.idle-new-road',
        'Drawn road {number} meets no road at either end, so it changes nothing.',
        { number: i + 1 },
      ),
    ),
  ];
}
