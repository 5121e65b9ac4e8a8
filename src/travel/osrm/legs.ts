import { t } from '../../messages';
import { InputError } from '../../model/errors';
import type { Point } from '../../model/places';
import type { Hazard, Leg } from '../../model/plan';
import { roadNameOf } from '../roads/extract/names';
import { metresBetween } from '../roads/geometry';
import { legOf } from '../roads/leg';
import { Refusal, type OsrmClient, type Reply } from './client';

/** Well within the 500 points that OSRM takes by default, and the length of an address. */
const MAX_LEGS = 99;
/** Turning round at a stop is allowed, as it is in the table. */
const QUERY = 'overview=false&geometries=geojson&steps=true&continue_straight=false';

type Ends = [Point, Point];
type Steps = Reply<'route'>['routes'][number]['legs'][number]['steps'];

/** Legs that follow one another are asked for as one route. After a failure, the first are kept. */
export async function askForLegs(
  client: OsrmClient,
  legs: Ends[],
): Promise<{ found: Leg[]; failure?: InputError }> {
  const found: Leg[] = [];
  async function ask(run: Ends[]): Promise<void> {
    try {
      const { routes } = await client.ask('route', [run[0][0], ...run.map(([, to]) => to)], QUERY);
      if (routes[0]?.legs.length !== run.length) {
        throw new InputError(
          t('The server at {url} sent a route with the wrong number of legs.', {
            url: client.base,
          }),
        );
      }
      found.push(...run.map((ends, i) => legAlong(ends, routes[0].legs[i].steps)));
    } catch (error) {
      if (!(error instanceof Refusal && /^(NoRoute|NoSegment|TooBig)$/.test(error.code)))
        throw error;
      if (run.length === 1) return void found.push({});
      await ask(run.slice(0, run.length >> 1));
      await ask(run.slice(run.length >> 1));
    }
  }
  try {
    for (const run of runsOf(legs)) await ask(run);
    return { found };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { found, failure: error };
  }
}

function runsOf(legs: Ends[]): Ends[][] {
  const runs: Ends[][] = [];
  for (const leg of legs) {
    const run = runs.at(-1);
    if (run && run.length < MAX_LEGS && metresBetween(run.at(-1)![1], leg[0]) === 0) run.push(leg);
    else runs.push([leg]);
  }
  return runs;
}

function legAlong([from, to]: Ends, steps: Steps): Leg {
  if (metresBetween(from, to) === 0) return legOf([from], [], 0);
  const line = steps.flatMap(({ geometry }) => geometry.coordinates);
  if (line.length === 0) return {};
  const driven = steps.map(({ name, ref, distance }) => ({
    name: roadNameOf({ name, ref }),
    metres: distance,
  }));
  const ferries = steps.flatMap(({ mode, distance, geometry }, i): Hazard[] => {
    if (mode !== 'ferry' || distance === 0) return [];
    const { name } = driven[i];
    return [
      {
        type: 'ferry',
        ...(name && { name }),
        km: Math.round(distance) / 1000,
        at: geometry.coordinates[0],
      },
    ];
  });
  const offRoadMetres = metresBetween(from, line[0]) + metresBetween(line.at(-1)!, to);
  return legOf([from, ...line, to], driven, offRoadMetres, ferries);
}
