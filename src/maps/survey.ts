import type { Point } from '../model/places';
import type { RoadsSpec } from '../model/roads-spec';
import { prepareNetwork } from '../travel/roads/network/prepare-network';
import { closuresTask, snapTask, type ClosureEffects } from '../travel/roads/route-tasks';
import type { TravelContext } from '../travel/travel-model';

export interface Survey {
  /** For the stops, then the depots. Null where no usable road is within the limit. */
  snaps: ({ point: Point; metres: number } | null)[];
  closures: ClosureEffects | null;
}

/** How places meet the roads and what the closures do to them, without a table or a plan. */
export async function survey(
  spec: RoadsSpec,
  stops: Point[],
  depots: Point[],
  context: TravelContext,
): Promise<Survey> {
  const { workers } = context;
  const input = { file: await prepareNetwork(spec.network, context), spec };
  const snaps = await workers.run(snapTask, { ...input, points: [...stops, ...depots] });
  const places = {
    stops: snaps.slice(0, stops.length),
    depots: snaps.slice(stops.length).filter((snap) => snap !== null),
  };
  return {
    snaps: snaps.map((snap) => snap && { point: snap.point, metres: snap.metres }),
    closures: spec.closures?.length
      ? await workers.run(closuresTask, { ...input, ...places })
      : null,
  };
}
