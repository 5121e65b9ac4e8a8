import { t } from '../messages';
import { positionAt } from '../editing/places';
import { forgetPlaces, releaseDepots } from '../editing/references';
import { InputError } from '../model/errors';
import { labelOf, placesOf, pointOf, surfaceOf, type Point } from '../model/places';
import { depotSchema, type Depot, type Place, type Scenario } from '../model/scenario';
import type { Choices } from './choices';
import type { Findings } from './findings';
import { idKeeper } from './id-keeper';
import { spreadOf } from './stops/strays';
import { parsePair, parsePosition } from './values/position';
import { alternatives, listed, quoted } from './wording';

/** Makes the planner's depots the only ones, with every vehicle starting from them. */
export function setDepots(
  scenario: Scenario,
  chosen: NonNullable<Choices['depots']>,
  findings: Findings,
): void {
  const places = placesOf(scenario);
  const picks = [
    ...new Set(
      chosen.map((choice) => (typeof choice === 'string' ? pick(choice, scenario) : choice)),
    ),
  ];
  const replaced = scenario.depots.filter((depot) => !picks.includes(depot));
  const freeId = idKeeper(
    new Set(places.map(({ id }) => id).filter((id) => !replaced.some((depot) => depot.id === id))),
  );
  const depots = picks.map((each): Depot => {
    if (!Array.isArray(each)) return depotSchema.parse(each);
    warnIfFar(each, scenario, findings);
    return { id: freeId('depot'), ...positionAt(each, surfaceOf(scenario) ?? 'globe') };
  });

  const ids = depots.map(({ id }) => id);
  scenario.depots = depots;
  scenario.stops = scenario.stops.filter((stop) => !picks.includes(stop));
  for (const vehicle of scenario.vehicles) vehicle.depot = ids.length === 1 ? ids[0] : ids;
  if (replaced.length === 0) return;
  findings.notes.add(
    t('The depot that you gave takes the place of the file’s own: {names}.', {
      names: listed(replaced.map((depot) => quoted(labelOf(depot)))),
    }),
  );
  releaseDepots(scenario);
  if (scenario.travel?.model !== 'links')
    forgetPlaces(scenario, new Set(replaced.map(({ id }) => id).filter((id) => !ids.includes(id))));
}

function pick(text: string, scenario: Scenario): Place | Point {
  const places = placesOf(scenario);
  const byId = places.find(({ id }) => id === text);
  const namesakes = places.filter((place) => labelOf(place).toLowerCase() === text.toLowerCase());
  if (byId || namesakes.length === 1) return byId ?? namesakes[0];
  if (namesakes.length > 1) {
    throw new InputError(
      t('Several places are called {name}. Give the depot’s id: {ids}.', {
        name: quoted(text),
        ids: alternatives(namesakes.map(({ id }) => quoted(id))),
      }),
    );
  }
  const isPlane = surfaceOf(scenario) === 'plane';
  const [pair, position] = [parsePair(text), parsePosition(text)];
  if (isPlane && pair) return [pair.first, pair.second];
  if (position) return [position.lon, position.lat];
  const name = quoted(text);
  throw new InputError(
    isPlane
      ? t('The depot {name} must be the id or name of a place in the file, or a position as X,Y.', {
          name,
        })
      : t(
          'The depot {name} must be the id or name of a place in the file, or a position as LAT,LON, with the latitude between -90 and 90.',
          { name },
        ),
  );
}

function warnIfFar(point: Point, scenario: Scenario, findings: Findings): void {
  const surface = surfaceOf(scenario) ?? 'globe';
  const points = scenario.stops.map(pointOf).filter((each) => each !== null);
  const { fromMiddle, limit } = spreadOf(points, surface);
  const km = fromMiddle(point);
  if (!(km > limit)) return;
  const far = t('The depot is far from the stops, about {km, number} km.', { km: Math.round(km) });
  const maySwap = fromMiddle([point[1], point[0]]) < km / 5;
  findings.notes.add(
    maySwap ? `${far} ${t('Its coordinates, or the file’s, look swapped.')}` : far,
  );
}
