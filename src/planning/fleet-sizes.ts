import { freeId } from '../editing/ids';
import { t } from '../messages';
import { InputError } from '../model/errors';
import { fleetOf } from '../model/fleet';
import { MAX_VEHICLES } from '../model/limits';
import { sequencesOf, type Plan, type Sequence } from '../model/plan';
import type { Scenario, Vehicle } from '../model/scenario';
import { leavesOutSame } from './comparison';
import { planScenario, type PlanContext } from './plan-scenario';
import { openWorkbench, rescore } from './rescore';

/** How many sizes are tried on either side of the present one. */
const MORE = 3;
const FEWER = 2;

export interface FleetSize {
  /** Vehicles more than there are now; negative for fewer. */
  extra: number;
  /** Vehicles in service. */
  vehicles: number;
  loss: number;
  total: number;
  minutes: number;
  unserved: number;
  /** Whether it serves the stops that the present fleet does, so that the losses can be compared. */
  sameStops: boolean;
}

export interface FleetSizeOptions {
  /** The vehicle of which copies are added. */
  like: string;
  /** The present plan. It stands for the present fleet as it is, and the search goes on from it. */
  start?: Sequence[];
  /** For each size. */
  seconds: number;
}

/** Plans the present fleet, then larger ones, then smaller. A size cut short by a stop is left out. */
export async function* planFleetSizes(
  scenario: Scenario,
  { like, start, seconds }: FleetSizeOptions,
  context: PlanContext,
): AsyncGenerator<FleetSize> {
  const fleet = fleetOf(scenario);
  const withdrawn = scenario.progress?.withdrawn?.length ?? 0;
  const plans = new Map<number, Plan>();
  for (const vehicles of [fleet, ...larger(fleet, like), ...smaller(fleet, scenario)]) {
    const extra = vehicles.length - fleet.length;
    // Going on from the neighbouring size, one more vehicle never comes out worse.
    const neighbour = plans.get(extra - Math.sign(extra));
    const options = { seconds, start: neighbour && sequencesOf(neighbour) };
    const plan =
      extra === 0 && start
        ? await rescore(await openWorkbench(scenario, context), start, context)
        : await planScenario({ ...scenario, vehicles }, options, context);
    if (context.signal?.aborted) return;
    plans.set(extra, plan);
    yield {
      extra,
      vehicles: vehicles.length - withdrawn,
      loss: plan.loss,
      total: plan.total,
      minutes: plan.minutes,
      unserved: plan.unserved.length,
      sameStops: leavesOutSame(plan, plans.get(0)!),
    };
  }
}

function* larger(fleet: Vehicle[], like: string): Generator<Vehicle[]> {
  const model = fleet.find(({ id }) => id === like);
  if (!model) throw new InputError(t('There is no vehicle “{vehicle}”.', { vehicle: like }));
  const taken = new Set(fleet.map(({ id }) => id));
  const copies = Array.from({ length: Math.min(MORE, MAX_VEHICLES - fleet.length) }, (_, i) => ({
    ...model,
    id: freeId(`extra-${i + 1}`, taken),
  }));
  for (const i of copies.keys()) yield [...fleet, ...copies.slice(0, i + 1)];
}

/** Takes vehicles from the end of the list, but none that is pinned to, locked or on its way. */
function* smaller(
  fleet: Vehicle[],
  { stops, locks = [], progress }: Scenario,
): Generator<Vehicle[]> {
  const { done = [], starts = [], withdrawn = [], vehicles = [] } = progress ?? {};
  const mentions = [
    ...stops.flatMap(({ pin }) => pin ?? []),
    ...locks,
    ...done,
    ...starts,
    ...vehicles,
  ];
  const committed = new Set([...mentions.map(({ vehicle }) => vehicle), ...withdrawn]);
  const spare = fleet.filter(({ id }) => !committed.has(id));
  const most = Math.min(FEWER, spare.length, fleet.length - withdrawn.length - 1);
  for (let count = 1; count <= most; count++) {
    yield fleet.filter((vehicle) => !spare.slice(-count).includes(vehicle));
  }
}
