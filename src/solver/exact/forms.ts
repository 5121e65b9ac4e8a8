import { leastBy } from '../../model/lists';
import { NONE, type Problem, type Solution } from '../../model/problem';
import { isTaken, rulesOf, type RuleName } from '../../model/rules/table';
import type { Steps } from '../steps';
import { takenBy } from '../takers';
import { stateCount } from './chains';
import { hasOpenOrders, solveGeneral, tiesRoutesTogether } from './general';
import { countsOtherReturn } from './legs';
import { likeVehicles, partition } from './partition';
import { subsetCatalogues, tableKey } from './subsets';
import { originCount, rootingOf, solveTree } from './tree-form';

export const MAX_SUBSET_STOPS = 24;
export const MAX_GENERAL_STOPS = 16;
/** Beyond this, a table for each vehicle and each set of stops is too large. */
const MAX_SHARED_STOPS = 20;
const MAX_TREE_STOPS = 3_000;
/** Doubles in all tables together: 1.6 GB. */
const MAX_CELLS = MAX_SUBSET_STOPS * 2 ** (MAX_SUBSET_STOPS - 1);
const MAX_SECONDS = 120;
/** Only labels break every tie by km, so they are chosen whenever they take no longer than this. */
const AT_ONCE_SECONDS = 0.01;

/** Rough costs of each form's inner step, in seconds. They only choose between forms. */
const STEP = { subset: 4e-9, share: 3e-9, chain: 2e-8, shape: 8e-8, label: 1.5e-7 };

/** One of the dynamic programmes, for a problem that it fits. */
export interface Programme {
  name: 'tree' | 'subsets' | 'general';
  /** An estimate that depends on the problem alone. */
  seconds: number;
  /** Null if it had to give up, which only labels do. */
  solve(maxWork?: number): Steps<Solution | null>;
}

/** The quickest form that fits; null if none would end within `seconds`. */
export function formFor(problem: Problem, seconds = MAX_SECONDS): Programme | null {
  if (problem.open.length > MAX_TREE_STOPS) return null;
  const rules = rulesOf(problem);
  const groups = likeVehicles(problem);
  const forms = [
    subsetForm(problem, rules, groups),
    treeForm(problem, groups.flat(), seconds),
    generalForm(problem, rules, groups),
  ].filter((form): form is Programme => form !== null && form.seconds <= seconds);
  const general = forms.find(({ name }) => name === 'general');
  if (general && general.seconds <= AT_ONCE_SECONDS) return general;
  return forms.length > 0 ? leastBy(forms, (form) => form.seconds) : null;
}

/** Those under which any set of stops may be closed to a vehicle. */
const BARRING: RuleName[] = ['capacity', 'pins', 'noWay'];
const NEVER_BARRING: RuleName[] = [
  'fleet',
  'depotChoice',
  'freeStart',
  'returns',
  'orders',
  'locks',
  'progress',
];

function subsetForm(
  problem: Problem,
  rules: ReadonlySet<RuleName>,
  groups: number[][],
): Programme | null {
  const { open, pinPosition } = problem;
  const size = open.length;
  const vehicles = groups.map(([index]) => problem.vehicles[index]);
  const servesAll = groups.flat().length === 1 && !BARRING.some((rule) => rules.has(rule));
  if (
    size > (servesAll ? MAX_SUBSET_STOPS : MAX_SHARED_STOPS) ||
    !isTaken(problem, takenBy('subsets')) ||
    open.some((stop) => pinPosition[stop] !== NONE) ||
    (rules.has('capacity') && vehicles.some(({ reload }) => reload !== null)) ||
    (hasOpenOrders(problem) && (rules.has('fleet') || !servesAll)) ||
    (rules.has('noWay') && (problem.countReturn || rules.has('returns'))) ||
    countsOtherReturn(problem)
  ) {
    return null;
  }
  const starts = vehicles.flatMap(({ pace, depots }) =>
    depots.map((depot) => tableKey(problem, pace, depot)),
  );
  const cells = new Set(starts).size * size * 2 ** (size - 1);
  if (cells > MAX_CELLS) return null;
  const pricing = servesAll ? 0 : starts.length * size * 2 ** size * STEP.chain;
  return {
    name: 'subsets',
    seconds: cells * (size / 2) * STEP.subset + pricing + sharingSeconds(problem, rules, groups),
    solve: () => partition(problem, subsetCatalogues(problem)),
  };
}

function treeForm(problem: Problem, vehicles: number[], seconds: number): Programme | null {
  const size = problem.open.length;
  if (
    size === 0 ||
    vehicles.length !== 1 ||
    !isTaken(problem, takenBy('tree')) ||
    countsOtherReturn(problem)
  )
    return null;
  const origins = originCount(problem, vehicles[0]);
  const shaping = origins * size ** 2 * STEP.shape;
  const rooting = shaping <= seconds && rootingOf(problem, vehicles[0], 0);
  if (!rooting) return null;
  if (
    problem.vehicles[vehicles[0]].depots.some(
      (_, i) => i > 0 && !rootingOf(problem, vehicles[0], i),
    )
  )
    return null;

  // Another origin may split one more chain off.
  const { chains } = rooting;
  const width = chains.length + (origins > 1 ? 1 : 0);
  const cells = stateCount(chains) * (origins > 1 ? size / 2 : 1) * width;
  if (cells > MAX_CELLS) return null;
  return {
    name: 'tree',
    seconds: shaping + origins * cells * width * STEP.chain,
    solve: () => solveTree(problem, vehicles[0]),
  };
}

function generalForm(
  problem: Problem,
  rules: ReadonlySet<RuleName>,
  groups: number[][],
): Programme | null {
  const size = problem.open.length;
  if (size > MAX_GENERAL_STOPS || !isTaken(problem, takenBy('labels'))) return null;
  const inTurn = tiesRoutesTogether(problem);
  const searched = inTurn ? groups.flat() : groups.map(([index]) => index);
  let labelsPerState = 0;
  for (const index of searched) {
    const { depots, reload, hours } = problem.vehicles[index];
    labelsPerState +=
      depots.length * (reload === null ? 1 : 4) * (hours ? problem.days : 1) * (size / 3);
  }
  // Fronts grow with each order's level and each vehicle's share, and are compared pair by pair.
  if (inTurn) labelsPerState *= Math.max(1, (size / 4) ** (searched.length > 1 ? 3 : 2));
  const steps = (labelsPerState * 2 ** size * size ** 2) / 4;
  return {
    name: 'general',
    seconds: steps * STEP.label + sharingSeconds(problem, rules, groups),
    solve: (maxWork) => solveGeneral(problem, maxWork),
  };
}

/** The first vehicle needs no sharing, and the last needs none if nothing can be left out. */
function sharingSeconds(
  { open }: Problem,
  rules: ReadonlySet<RuleName>,
  groups: number[][],
): number {
  const mayLeaveOut = [...rules].some((rule) => !NEVER_BARRING.includes(rule));
  const stages = groups.flat().length - (mayLeaveOut ? 1 : 2);
  return Math.max(0, stages) * 3 ** open.length * STEP.share;
}
