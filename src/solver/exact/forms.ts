import { featuresOf, type Feature } from '../../model/features';
import { leastBy } from '../../model/lists';
import { NONE, type Problem, type Solution } from '../../model/problem';
import type { Steps } from '../steps';
import { stateCount } from './chains';
import { hasOpenOrders, solveGeneral } from './general';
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

/** Rough costs of each form's inner step, in seconds. They only choose between forms. */
const STEP = { subset: 4e-9, share: 3e-9, chain: 2e-8, shape: 8e-8, label: 1e-7 };

/** One of the dynamic programmes, for a problem that it fits. */
export interface Form {
  name: 'tree' | 'subsets' | 'general';
  /** An estimate that depends on the problem alone. */
  seconds: number;
  /** Null if it had to give up. */
  solve(): Steps<Solution | null>;
}

/** The quickest form that fits; null if none would end within `seconds`. */
export function formFor(problem: Problem, seconds = MAX_SECONDS): Form | null {
  if (problem.open.length > MAX_TREE_STOPS) return null;
  const features = featuresOf(problem);
  const groups = likeVehicles(problem);
  const forms = [
    subsetForm(problem, features, groups),
    treeForm(problem, features, groups.flat(), seconds),
    generalForm(problem, features, groups),
  ].filter((form): form is Form => form !== null && form.seconds <= seconds);
  return forms.length > 0 ? leastBy(forms, (form) => form.seconds) : null;
}

/** Those under which a route's loss is not simply Wu's cost. */
const TIMED: Feature[] = ['shift', 'windows', 'curves'];
/** Those under which any set of stops may be closed to a vehicle. */
const BARRING: Feature[] = ['capacity', 'pins', 'noWay'];

function subsetForm(problem: Problem, features: Set<Feature>, groups: number[][]): Form | null {
  const { open, pinPosition } = problem;
  const size = open.length;
  const vehicles = groups.map(([index]) => problem.vehicles[index]);
  const servesAll = groups.flat().length === 1 && !BARRING.some((feature) => features.has(feature));
  if (
    size > (servesAll ? MAX_SUBSET_STOPS : MAX_SHARED_STOPS) ||
    TIMED.some((feature) => features.has(feature)) ||
    open.some((stop) => pinPosition[stop] !== NONE) ||
    (features.has('capacity') && vehicles.some(({ reload }) => reload !== null)) ||
    (hasOpenOrders(problem) && (features.has('fleet') || !servesAll)) ||
    (features.has('noWay') && problem.countReturn)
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
    seconds: cells * (size / 2) * STEP.subset + pricing + sharingSeconds(problem, features, groups),
    solve: () => partition(problem, subsetCatalogues(problem)),
  };
}

function treeForm(
  problem: Problem,
  features: Set<Feature>,
  vehicles: number[],
  seconds: number,
): Form | null {
  const unfit: Feature[] = [...TIMED, ...BARRING, 'orders'];
  const size = problem.open.length;
  if (size === 0 || vehicles.length !== 1 || unfit.some((feature) => features.has(feature)))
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

function generalForm(problem: Problem, features: Set<Feature>, groups: number[][]): Form | null {
  const size = problem.open.length;
  if (size > MAX_GENERAL_STOPS) return null;
  const inTurn = hasOpenOrders(problem);
  const searched = inTurn ? groups.flat() : groups.map(([index]) => index);
  let labelsPerState = 0;
  for (const index of searched) {
    const { depots, reload } = problem.vehicles[index];
    labelsPerState += depots.length * (reload === null ? 1 : 4) * (size / 3);
  }
  // Fronts grow with each order's level and each vehicle's share, and are compared pair by pair.
  if (inTurn) labelsPerState *= Math.max(1, (size / 4) ** (searched.length > 1 ? 3 : 2));
  const steps = (labelsPerState * 2 ** size * size ** 2) / 4;
  return {
    name: 'general',
    seconds: steps * STEP.label + sharingSeconds(problem, features, groups),
    solve: () => solveGeneral(problem),
  };
}

/** The first vehicle needs no sharing, and the last needs none if nothing can be left out. */
function sharingSeconds({ open }: Problem, features: Set<Feature>, groups: number[][]): number {
  const mayLeaveOut = [...TIMED, ...BARRING].some((feature) => features.has(feature));
  const stages = groups.flat().length - (mayLeaveOut ? 1 : 2);
  return Math.max(0, stages) * 3 ** open.length * STEP.share;
}
