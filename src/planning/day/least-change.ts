import { idOf, idsOf, type BrokenRule } from '../../model/plan';
import { NONE } from '../../model/problem';
import { compareRanks } from '../../model/score';
import { callStep, type Itinerary } from '../day-routes';
import { SAME_SHARE } from '../deliveries';
import { shareOfStep } from '../route-edits';
import type { Arrangement, RouteEditor } from '../route-editor';

/** Beyond this many stops without a place, the rest are left to the search. */
const MOST_INSERTIONS = 200;

/**
 * The routes as they were, less the calls that now break a rule. Then each stop that has no place
 * goes where it fits best: to a driver who has to be called anyway, if it can.
 */
export async function leastChange(editor: RouteEditor, kept: Itinerary[]): Promise<Arrangement> {
  const { ids, weight, pinVehicle } = editor.problem;
  let current = withoutBreaches(editor, kept);
  const waiting = current.score.unserved
    .toSorted(
      (a, b) =>
        Number(pinVehicle[a] === NONE) - Number(pinVehicle[b] === NONE) || weight[b] - weight[a],
    )
    .slice(0, MOST_INSERTIONS);

  for (const stop of waiting) {
    const { itineraries, score } = current;
    const call = callStep({ id: ids[stop], share: score.rest[stop] });
    const routes = [...itineraries.keys()];
    const isCalled = (route: number): boolean => differs(itineraries[route], kept[route]);
    for (const choice of [routes.filter(isCalled), routes.filter((route) => !isCalled(route))]) {
      const gaps = choice.flatMap((route) => editor.gapsOf(itineraries, route));
      const tried = editor.insert(itineraries, call, gaps, { among: waiting.length });
      if (
        tried &&
        tried.score.broken.length <= score.broken.length &&
        compareRanks(tried.score, score) < 0
      ) {
        current = tried;
        break;
      }
    }
    // The process that answers the screen does this, and must go on answering.
    await new Promise((resume) => setTimeout(resume));
  }
  return current;
}

/** Whether a driver would be told to do something else. */
export function differs(a: Itinerary, b: Itinerary): boolean {
  const textOf = ({ depot, stops, settled }: Itinerary): string =>
    JSON.stringify([stops.length > settled && depot, stops.slice(settled)], (key, value) =>
      key === 'share' ? Math.round(value / SAME_SHARE) : value,
    );
  return textOf(a) !== textOf(b);
}

/** Takes off the call at which a rule breaks or, where it breaks at none that can go, the route's last. */
function withoutBreaches(editor: RouteEditor, start: Itinerary[]): Arrangement {
  let current = editor.arrange(start);
  for (;;) {
    const { itineraries, score } = current;
    const routeOf = (vehicle: string): number =>
      itineraries.findIndex((each) => each.vehicle === vehicle);
    const isOpen = ({ stops, settled }: Itinerary): boolean => stops.length > settled;
    const breach = score.broken.find(({ vehicle }) => isOpen(itineraries[routeOf(vehicle)]));
    if (!breach) return current;
    const route = routeOf(breach.vehicle);
    const itinerary = itineraries[route];
    const { stops, settled, depot } = itinerary;
    const isCulprit =
      breach.stop !== depot && idsOf({ stops: stops.slice(settled) }).includes(breach.stop ?? '');
    const culprit = isCulprit
      ? stops.findLastIndex((step) => idOf(step) === breach.stop)
      : stops.length - 1;
    const smaller =
      isCulprit &&
      OF_QUANTITY.has(breach.rule) &&
      withSmallerShare(editor, current, route, culprit);
    current =
      smaller ||
      editor.arrange(
        itineraries.with(
          route,
          editor.without(itinerary, (_, index) => index === culprit),
        ),
      );
  }
}

const OF_QUANTITY = new Set<BrokenRule['rule']>(['capacity', 'cargo', 'stock', 'repeat']);
/** Halvings, which find a share to about a thousandth of what it was. */
const BISECTIONS = 10;

/** A call at a stop that may be served in part, cut to what breaks no rule there. Null if nothing is left. */
function withSmallerShare(
  editor: RouteEditor,
  { itineraries }: Arrangement,
  route: number,
  index: number,
): Arrangement | null {
  const { ids, splittable } = editor.problem;
  const itinerary = itineraries[route];
  const id = idOf(itinerary.stops[index])!;
  if (!splittable[ids.indexOf(id)]) return null;
  let [low, high] = [0, shareOfStep(itinerary.stops[index])];
  let kept: Arrangement | null = null;
  for (let i = 0; i < BISECTIONS; i++) {
    const share = (low + high) / 2;
    const tried = editor.arrange(
      itineraries.with(route, { ...itinerary, stops: itinerary.stops.with(index, { id, share }) }),
    );
    if (
      tried.score.broken.some(({ vehicle, stop }) => vehicle === itinerary.vehicle && stop === id)
    )
      high = share;
    else [low, kept] = [share, tried];
  }
  return kept;
}
