import { message, t } from '../../messages';
import { fleetOf } from '../../model/fleet';
import type { Plan, Routing } from '../../model/plan';
import type { Problem } from '../../model/problem';
import type { Scenario } from '../../model/scenario';
import { compareRanks, type Score } from '../../model/score';
import { explainUnserved } from '../../model/unserved';
import { SAME_TOTAL } from '../comparison';
import { dayRoutesOf, itineraryOf, type Itinerary } from '../day-routes';
import { inheritBound } from '../edited';
import type { PlanOptions } from '../options';
import { planScenario, type PlanContext } from '../plan-scenario';
import { openWorkbench, rescore } from '../rescore';
import { RouteEditor, type Arrangement } from '../route-editor';
import { tradingGroups, withFamiliarDrivers } from './drivers';
import { differs, leastChange } from './least-change';

export type Change = 'least' | 'best';

export interface ReplanOptions extends PlanOptions {
  /** The inputs are known to differ from the shown plan's. Without it, only what bears on that plan is news. */
  isChanged?: boolean;
}

export interface Alternative {
  plan: Plan;
  /** The vehicles whose calls differ from those of the shown plan. */
  called: string[];
}

export interface Replan extends Record<Change, Alternative> {
  advised: Change;
  /** False if the shown plan still holds as it is. */
  hasNews: boolean;
  /** False if the two have the same routes. */
  isChoice: boolean;
}

// What one more call to a driver must gain, as a part of the total of an average route.
/** For the best plan to be advised over the least change. */
const WORTH_A_CALL = 0.05;
/** For a change to be part of the best plan at all. */
const TRIFLE = 0.005;

/** Plans on from the scenario's progress in two ways: changing the shown plan least, and at best. */
export async function replan(
  scenario: Scenario,
  shown: Plan,
  { isChanged = false, ...options }: ReplanOptions,
  context: PlanContext,
): Promise<Replan> {
  const { startedAt = Date.now(), onProgress } = context;
  const report = (activity: string, fraction: number | null): void =>
    onProgress?.({ activity, fraction });
  const workbench = await openWorkbench(scenario, { ...context, report });
  const editor = new RouteEditor(scenario, workbench.problem);
  const kept = itinerariesOf(scenario, shown);
  const calledBy = (itineraries: Itinerary[]): string[] =>
    itineraries
      .filter((itinerary, route) => differs(itinerary, kept[route]))
      .map(({ vehicle }) => vehicle);

  report(t('Fitting the news into the routes'), null);
  const hasNews =
    isChanged ||
    kept.length !== shown.routes.length ||
    !stillHolds(editor.problem, editor.arrange(kept).score, shown);
  const least = hasNews ? await leastChange(editor, kept) : editor.arrange(kept);

  const searched = await planScenario(
    scenario,
    { ...options, start: least.itineraries },
    { ...context, startedAt, travel: workbench },
  );
  const found = editor.arrange(itinerariesOf(scenario, searched));
  const routeTotal =
    found.score.total /
    Math.max(1, found.itineraries.filter(({ stops }) => stops.length > 0).length);
  const isWorth = (
    change: Arrangement,
    instead: Arrangement,
    perCall: number,
    leastCalls = 0,
  ): boolean => {
    const calls = calledBy(change.itineraries).length - calledBy(instead.itineraries).length;
    const counted = calls < 0 ? 0 : Math.max(leastCalls, calls);
    const needed = Math.max(SAME_TOTAL, perCall * counted) * routeTotal;
    const order = compareRanks(
      { ...change.score, total: change.score.total + needed },
      instead.score,
    );
    return instead.score.broken.length > change.score.broken.length || order < 0;
  };

  let best = withFamiliarDrivers(editor, found, kept);
  for (const group of tradingGroups(best.itineraries, least.itineraries)) {
    const without = editor.arrange(
      best.itineraries.map((itinerary, route) =>
        group.has(route) ? least.itineraries[route] : itinerary,
      ),
    );
    if (!isWorth(best, without, TRIFLE)) best = without;
  }

  const alternativeOf = async ({ itineraries }: Arrangement): Promise<Alternative> => {
    const called = calledBy(itineraries);
    if (itineraries === found.itineraries) return { plan: searched, called };
    const plan = inheritBound(
      await rescore(workbench, itineraries, { ...context, signal: undefined }),
      searched,
    );
    return { plan: likeSearched(plan, searched), called };
  };
  return {
    least: await alternativeOf(least),
    best: await alternativeOf(best),
    // More change for the same drivers still has to be dictated, so it counts as one call.
    advised: hasNews && isWorth(best, least, WORTH_A_CALL, 1) ? 'best' : 'least',
    hasNews,
    isChoice: best.itineraries.some((itinerary, route) =>
      differs(itinerary, least.itineraries[route]),
    ),
  };
}

/** One for each of the scenario's vehicles, in order. */
function itinerariesOf(scenario: Scenario, routing: Routing): Itinerary[] {
  const routes = fleetOf(scenario).map(({ id, depot }) => {
    const unused = {
      vehicle: id,
      depot: [depot].flat()[0] ?? null,
      loss: 0,
      cost: 0,
      km: 0,
      minutes: 0,
      stops: [],
    };
    return routing.routes.find(({ vehicle }) => vehicle === id) ?? unused;
  });
  return dayRoutesOf(scenario, { routes }).map(itineraryOf);
}

/** Whether its routes score as they did, and whatever kept a stop out still does. */
function stillHolds(problem: Problem, scored: Score, shown: Plan): boolean {
  const { broken, total, unserved } = scored;
  if (
    broken.length > 0 ||
    unserved.length !== shown.unserved.length ||
    Math.abs(total - shown.total) > SAME_TOTAL * total
  )
    return false;
  const causes = new Map(shown.unserved.map(({ id, cause }) => [id, cause]));
  return explainUnserved(problem, scored, 'edited').every(
    ({ id, cause }) => causes.has(id) && (cause !== 'no-room' || causes.get(id) === cause),
  );
}

/** Routes that the search did not return, with what it has found out about them. */
function likeSearched(plan: Plan, searched: Plan): Plan {
  const reasons = new Map(searched.unserved.map((stop) => [stop.id, stop]));
  const isProven =
    searched.status === 'optimal' &&
    plan.lowerBound !== null &&
    plan.total <= searched.total * (1 + SAME_TOTAL);
  return {
    ...plan,
    method: searched.method,
    seed: searched.seed,
    seconds: searched.seconds,
    status: isProven ? 'optimal' : 'feasible',
    unserved: plan.unserved.map((stop) => {
      const known = reasons.get(stop.id);
      if (known && known.share === stop.share) return known;
      if (stop.cause !== 'no-room') return stop;
      const { text, code } = message(
        'unserved.least-change',
        'No place was found for it without more changes to the routes.',
      );
      return { ...stop, code, params: undefined, reason: text };
    }),
  };
}
