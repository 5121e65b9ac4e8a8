import { fleetOf } from '../model/fleet';
import { idOf, type Step } from '../model/plan';
import type { Problem } from '../model/problem';
import { toSolution } from '../model/routing';
import type { Scenario } from '../model/scenario';
import { compareRanks, score, type Score } from '../model/score';
import type { Itinerary } from './day-routes';
import { drivingOf, type Driving } from './driving';
import { isNightStep, withoutIdleSteps } from './route-edits';

/** Routes with their score. */
export interface Arrangement {
  itineraries: Itinerary[];
  score: Score;
}

/** The gap before a step of one itinerary. */
export interface Gap {
  route: number;
  index: number;
}

/** Gaps times places that one insertion may score, which keeps it to some tens of milliseconds. */
const SCORING_EFFORT = 40_000;
const FEWEST_GAPS = 12;

const NIGHT: Step = { pause: 'night' };

/** Changes routes a call at a time. It knows no rule: the scorer judges all that it proposes. */
export class RouteEditor {
  private readonly depots: Set<string>;
  private readonly reloading: Set<string>;
  private readonly driving: Driving;

  constructor(
    readonly scenario: Scenario,
    readonly problem: Problem,
  ) {
    this.depots = new Set(scenario.depots.map(({ id }) => id));
    const reloading = fleetOf(scenario).filter(({ reloadMinutes }) => reloadMinutes !== undefined);
    this.reloading = new Set(reloading.map(({ id }) => id));
    this.driving = drivingOf(problem);
  }

  arrange(itineraries: Itinerary[]): Arrangement {
    const { scenario, problem } = this;
    return { itineraries, score: score(problem, toSolution(scenario, problem, itineraries)) };
  }

  /** Without the steps that `isGone` picks among those that may still change. */
  without(itinerary: Itinerary, isGone: (step: Step, index: number) => boolean): Itinerary {
    const stops = itinerary.stops.filter((step, i) => i < itinerary.settled || !isGone(step, i));
    if (stops.length === itinerary.stops.length) return itinerary;
    return withoutIdleSteps({ ...itinerary, stops }, this.depots);
  }

  /** Every gap of a route, or only those on one of its days, counted from 0. */
  gapsOf(itineraries: Itinerary[], route: number, day?: number): Gap[] {
    const { stops, settled } = itineraries[route];
    const gaps: Gap[] = [];
    let nights = 0;
    for (let index = 0; index <= stops.length; index++) {
      if (isNightStep(stops[index - 1])) nights++;
      // A night at the depot follows its reload directly.
      const splitsNight = isNightStep(stops[index]) && this.isReload(stops[index - 1]);
      if (index >= settled && !splitsNight && nights === (day ?? nights))
        gaps.push({ route, index });
    }
    return gaps;
  }

  /** Lengthens a route by nights until it reaches a day. */
  reachingDay(itinerary: Itinerary, day: number): Itinerary {
    const stops = [...itinerary.stops];
    while (stops.filter(isNightStep).length < day)
      stops.push(...this.nightAtDepot({ ...itinerary, stops }));
    return { ...itinerary, stops };
  }

  /**
   * The best of the ways to put a call into one of the gaps, with any reload or night that it needs.
   * Fewer broken rules come first. Of many gaps, those with the shortest detours are tried: the fewer,
   * the more calls that this is one `among`.
   */
  insert(
    itineraries: Itinerary[],
    call: Step,
    gaps: Gap[],
    { mayAddNight = true, among = 1 } = {},
  ): Arrangement | null {
    let best: Arrangement | null = null;
    for (const { route, index } of this.promising(itineraries, idOf(call)!, gaps, among)) {
      const itinerary = itineraries[route];
      for (const steps of this.waysToCall(itinerary, index, call, mayAddNight)) {
        const stops = itinerary.stops.toSpliced(index, 0, ...steps);
        const tried = this.arrange(itineraries.with(route, { ...itinerary, stops }));
        if (!best || compareArrangements(tried, best) < 0) best = tried;
        if (tried.score.broken.length === 0) break;
      }
    }
    return best;
  }

  /** The ends of routes are always among them, since a call there delays nobody. */
  private promising(itineraries: Itinerary[], stop: string, gaps: Gap[], among: number): Gap[] {
    const most = Math.max(
      FEWEST_GAPS,
      Math.floor(SCORING_EFFORT / this.problem.ids.length / among),
    );
    if (gaps.length <= most) return gaps;
    const detourOf = ({ route, index }: Gap): number => {
      const { vehicle, depot, stops } = itineraries[route];
      const from = idOf(stops[index - 1] ?? NIGHT) ?? idOf(stops[index - 2] ?? NIGHT) ?? depot;
      const to = idOf(stops[index] ?? NIGHT);
      const there = this.driving(vehicle, from, stop);
      if (to === null) return index === stops.length ? -1 / (1 + there) : there;
      return there + this.driving(vehicle, stop, to) - this.driving(vehicle, from, to);
    };
    const ranked = gaps
      .map((gap) => ({ gap, detour: detourOf(gap) }))
      .sort((a, b) => a.detour - b.detour);
    const ends = ranked.filter(({ detour }) => detour < 0).slice(0, most / 2);
    const inner = ranked.filter(({ detour }) => detour >= 0).slice(0, most - ends.length);
    return [...ends, ...inner].map(({ gap }) => gap);
  }

  /** From the plainest on. */
  private *waysToCall(
    itinerary: Itinerary,
    index: number,
    call: Step,
    mayAddNight: boolean,
  ): Generator<Step[]> {
    const { vehicle, depot, stops } = itinerary;
    const isLast = index === stops.length;
    yield [call];
    if (depot !== null && this.reloading.has(vehicle)) {
      const mayPrecede = index > 0 && !this.isReload(stops[index - 1]);
      const mayFollow = !isLast && !this.isReload(stops[index]);
      if (mayPrecede) yield [depot, call];
      if (mayFollow) yield [call, depot];
      if (mayPrecede && mayFollow) yield [depot, call, depot];
    }
    if (isLast && mayAddNight && stops.filter(isNightStep).length + 1 < (this.scenario.days ?? 1)) {
      yield [NIGHT, call];
      yield [...this.nightAtDepot(itinerary), call];
    }
  }

  private nightAtDepot({ depot, stops }: Itinerary): Step[] {
    const lastCall = stops.findLast((step) => idOf(step) !== null);
    return depot === null || lastCall === undefined || this.isReload(lastCall)
      ? [NIGHT]
      : [depot, NIGHT];
  }

  private isReload(step: Step | undefined): boolean {
    return typeof step === 'string' && this.depots.has(step);
  }
}

/** Negative when `a` is the better. A leg that cannot be driven is worse than any other fault. */
function compareArrangements({ score: a }: Arrangement, { score: b }: Arrangement): number {
  const lacksWay = ({ broken }: Score): number => Number(broken.some(({ rule }) => rule === 'way'));
  return lacksWay(a) - lacksWay(b) || a.broken.length - b.broken.length || compareRanks(a, b);
}
