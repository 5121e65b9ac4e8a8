import type { Point } from '../model/places';
import type { RoadsInput } from '../travel/roads/loaded';
import { prepareNetwork } from '../travel/roads/network/prepare-network';
import {
  closuresTask,
  isSnapped,
  snapTask,
  type ClosureEffects,
} from '../travel/roads/route-tasks';
import type { TravelContext } from '../travel/travel-model';

export interface Survey {
  /** For the stops, then the depots. Null where no usable road is within the limit. */
  snaps: ({ point: Point; metres: number } | null)[];
  closures: ClosureEffects | null;
}

/** How places meet the roads and what the closures do to them, without a table or a plan. */
export async function survey(
  roads: Omit<RoadsInput, 'file'>,
  stops: Point[],
  depots: Point[],
  context: TravelContext,
): Promise<Survey> {
  const { workers } = context;
  const input = { ...roads, file: await prepareNetwork(roads.spec.network, context) };
  const placed = await workers.run(snapTask, { ...input, points: [...stops, ...depots] });
  const places = { stops: placed.slice(0, stops.length), depots: placed.slice(stops.length) };
  return {
    snaps: placed
      .map((one) => (isSnapped(one) ? one : one.snap))
      .map((snap) => (snap ? { point: snap.point, metres: snap.metres } : null)),
    closures: roads.spec.closures?.length
      ? await workers.run(closuresTask, { ...input, ...places })
      : null,
  };
}
