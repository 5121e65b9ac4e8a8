import { buildProblem } from '../../src/model/build-problem';
import { parseScenario } from '../../src/model/parse-scenario';
import { toRouting, toSolution } from '../../src/model/routing';
import { score } from '../../src/model/score';
import { nearestFirst } from '../../src/solver/nearest';
import { straightTravel } from '../../src/travel/straight';

/** Stops a, b, c, … along a road, ten minutes apart, so that answers can be checked by eye. */
export function line(weights: number[], vehicles = ['truck']) {
  return parseScenario({
    depots: [{ id: 'depot', x: 0, y: 0 }],
    stops: weights.map((weight, i) => ({ id: 'abcdefgh'[i], x: 10 * (i + 1), y: 0, weight })),
    vehicles: vehicles.map((id) => ({ id, depot: 'depot' })),
  });
}

/** `a`, `a/2` for half of it, or `night`. */
function stepOf(word: string) {
  const [id, parts] = word.split('/');
  return word === 'night' ? { pause: 'night' } : parts ? { id, share: 1 / Number(parts) } : id;
}

export function sequences(routes: Record<string, string>) {
  return Object.entries(routes).map(([vehicle, stops]) => ({
    vehicle,
    depot: 'depot',
    stops: stops.split(' ').filter(Boolean).map(stepOf),
  }));
}

export function problemOf(scenario) {
  return buildProblem(scenario, straightTravel(scenario, { model: 'straight' }).table);
}

/** Scores routes given as `{ truck: 'a b c' }`. */
export function drive(scenario, routes: Record<string, string>) {
  const problem = problemOf(scenario);
  return toRouting(problem, score(problem, toSolution(scenario, problem, sequences(routes))));
}

/** Valid routes for any scenario on straight lines, without the cost of a search or a bound. */
export function nearestRoutes(scenario) {
  const problem = problemOf(scenario);
  return toRouting(problem, score(problem, nearestFirst(problem)));
}
