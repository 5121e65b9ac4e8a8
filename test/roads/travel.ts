import { afterAll } from 'vitest';
import { parseScenario } from '../../src/model/parse-scenario';
import { measureTravel } from '../../src/travel/measure';
import { inlineWorkers } from '../../src/workers/inline';
import { kmOf, osmXml, place, scratchFolder } from './sketch';

export const scratch = scratchFolder(afterAll);
process.env.XDG_CACHE_HOME = scratch.folder;

const files = new WeakMap();

/** The first spot is the depot. A spot is a node's name or `[x, y]`. `vehicle` and `scenario` add fields. */
export function scenarioOn(sketch, spots, { vehicle, scenario, ...spec } = {}) {
  if (!files.has(sketch) && !spec.network) files.set(sketch, scratch.write(osmXml(sketch)));
  const [depot, ...stops] = spots.map((spot, i) => place(`p${i}`, sketch.nodes[spot] ?? spot));
  return parseScenario({
    depots: [depot],
    stops,
    vehicles: [{ id: 'truck', depot: 'p0', ...vehicle }],
    travel: { model: 'roads', network: files.get(sketch), ...spec },
    ...scenario,
  });
}

/** Travel between spots, which are numbered as they were given. */
export async function travelOn(sketch, spots, spec = {}, workers = inlineWorkers(2)) {
  const travel = await measureTravel(scenarioOn(sketch, spots, spec), { workers });
  const index = (spot) => (spot + spots.length - 1) % spots.length;
  const cell = (from, to) => index(from) * spots.length + index(to);
  return {
    warnings: travel.warnings.map(({ text }) => text),
    reason: (spot) => travel.cutOff.get(index(spot))?.text,
    blockedAt: (spot) => kmOf(travel.blockedAt.get(index(spot))),
    km: (from = 0, to = 1) => travel.table.km[cell(from, to)],
    minutes: (from = 0, to = 1) => travel.table.minutes[cell(from, to)],
    leg: async (from = 0, to = 1) =>
      (await travel.describeLegs([[index(from), index(to)]], { workers }))[0],
  };
}
