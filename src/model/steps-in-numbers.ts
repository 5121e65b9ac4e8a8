import {
  EARLY_BREAK,
  LEAST_SHARE,
  NIGHT_AT_DEPOT,
  NIGHT_HERE,
  type Problem,
  type Tour,
} from './problem';
import { idOf, pauseOf, type Step } from './step';

type Places = Pick<Problem, 'stopCount' | 'rest' | 'splittable'>;

/**
 * Steps as a tour's visits, each with its share. Those at unknown places, and at stops that need
 * nothing more, are passed over.
 */
export function visitsOf(
  steps: Step[],
  { stopCount, rest, splittable }: Places,
  placeOf: Map<string, number>,
): Required<Omit<Tour, 'depot'>> {
  const visits: number[] = [];
  const shares: number[] = [];
  const add = (visit: number, share = 0): void => {
    visits.push(visit);
    shares.push(share);
  };
  for (const step of steps) {
    const place = placeOf.get(idOf(step) ?? '');
    if (pauseOf(step) === 'break') add(EARLY_BREAK);
    else if (pauseOf(step) === 'night') {
      const isAtDepot = visits.at(-1)! >= stopCount;
      if (isAtDepot) visits[visits.length - 1] = NIGHT_AT_DEPOT;
      else add(NIGHT_HERE);
    } else if (place === undefined) continue;
    else if (place >= stopCount) add(place);
    else {
      const asked =
        typeof step === 'object' && 'share' in step && splittable[place] ? step.share : 1;
      const share = Math.min(asked, rest[place]);
      if (share > LEAST_SHARE) add(place, share);
    }
  }
  return { visits, shares };
}

/** A tour's visits as steps. */
export function stepsOf(
  { ids, stopCount, need }: Problem,
  { depot, visits, shares }: Tour,
): Step[] {
  return visits.flatMap((visit, i): Step[] => {
    if (visit === EARLY_BREAK) return [{ pause: 'break' }];
    if (visit === NIGHT_HERE) return [{ pause: 'night' }];
    if (visit === NIGHT_AT_DEPOT) return [...ids.slice(depot, depot + 1), { pause: 'night' }];
    const share = visit < stopCount ? (shares?.[i] ?? need[visit]) : 1;
    return [share < 1 ? { id: ids[visit], share } : ids[visit]];
  });
}
