import { MAX_TABLE_PLACES } from '../../../model/limits';
import { sumOf } from '../../../model/lists';
import { endOf, NONE, type Problem } from '../../../model/problem';
import { costOf, isSymmetric, type Cost } from '../../../model/travel-table';
import { embed } from '../../embed';
import { Proximity } from '../../proximity';
import { newWasm } from '../../wasm';
import { sitedChain, tabledChain, type Chain, type ChainCosts, type Nearest } from './chain';
import { departures, departureTo, endWeightOf, kmBetween, type PlainRoute } from './plain-route';

/** The last node gets this share of all weight besides, so that ties go to the shorter route. */
const TIE_SHARE = 1e-7;

/** The chain whose best order is the best order of a plain route, in a kernel of its own. */
export function chainOf(problem: Problem, route: PlainRoute): Chain {
  const costs = costsOf(problem, route);
  const { weight } = costs;
  weight[weight.length - 1] += TIE_SHARE * sumOf(weight) || 1;
  const { travel, service } = problem;
  if (travel.kind === 'matrix' || route.stops.length <= MAX_TABLE_PLACES)
    return tabledChain(costs, newWasm());

  const vehicle = problem.vehicles[route.vehicle];
  const { pace } = vehicle;
  const { place: start, depot } = departures(problem, route)[0];
  const end = endOf(problem, vehicle, depot);
  const places = [start, ...route.stops, end];
  const axes = embed(travel);
  const values = new Float32Array(4 * places.length);
  for (const [node, place] of places.entries()) {
    if (place === NONE) continue;
    // From one of the stops, so that single precision is spent on the distances between them.
    axes.forEach((axis, i) => (values[4 * node + i] = pace * (axis[place] - axis[route.stops[0]])));
    if (node > 0 && node < places.length - 1) values[4 * node + 3] = service[place] / 2;
  }

  const nodeOf = new Int32Array(problem.stopCount);
  route.stops.forEach((stop, i) => (nodeOf[stop] = i + 1));
  const proximity = new Proximity(travel, route.stops);
  const nearest: Nearest = (node, count, accept) =>
    proximity
      .nearestFew(places[node] === NONE ? route.stops[0] : places[node], count, (stop) =>
        accept(nodeOf[stop]),
      )
      .map((stop) => nodeOf[stop]);
  const sites = { values, freeFirst: start === NONE, freeLast: end === NONE };
  return sitedChain(costs, sites, nearest, newWasm());
}

/** The km between the nodes of a plain route's chain. */
export function kmOfChain(problem: Problem, route: PlainRoute): Cost {
  const vehicle = problem.vehicles[route.vehicle];
  const places = [NONE, ...route.stops, endOf(problem, vehicle, vehicle.depots[0])];
  const km = kmBetween(problem, route);
  const departure = departureTo(problem, route);
  return (from, to) => {
    if (from > 0) return km(places[from], places[to]);
    return to === 0 || to > route.stops.length ? 0 : km(departure(places[to]).place, places[to]);
  };
}

export function costsOf(problem: Problem, route: PlainRoute): ChainCosts {
  const { stops } = route;
  const vehicle = problem.vehicles[route.vehicle];
  const { pace, depots } = vehicle;
  const cost = costOf(problem.travel);
  const starts = departures(problem, route);
  const end = endOf(problem, vehicle, depots[0]);
  const last = stops.length + 1;
  const column = (value: (stop: number) => number): Float64Array =>
    Float64Array.from([0, ...stops.map(value), 0]);

  const weight = column((stop) => problem.lossValue * problem.weight[stop]);
  weight[last] = endWeightOf(problem, route);
  // Half of each service time goes to the leg on either side. That moves the loss by a constant
  // and keeps symmetric times symmetric.
  const half = column((stop) => problem.service[stop] / 2);
  const out = column((stop) => Math.min(...starts.map((start) => start.minutesTo(stop))));
  const home = column((stop) => (end === NONE ? 0 : pace * cost(stop, end)));
  const minutes = (from: number, to: number): number => {
    const served = half[from] + half[to];
    if (from === 0 || to === 0) return served + out[from + to];
    if (from === last || to === last) return served + home[from + to - last];
    return served + pace * cost(stops[from - 1], stops[to - 1]);
  };
  return { weight, minutes, symmetric: isSymmetric(problem.travel) };
}
