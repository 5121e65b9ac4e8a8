import { momentText, startMinutes } from '../model/clock';
import type { Plan, Route, Routing, Visit } from '../model/plan';
import type { Scenario } from '../model/scenario';
import { countText, vocabularyOf } from '../model/vocabulary';
import { compareRoutings } from '../planning/comparison';
import { placementsOf } from '../planning/placements';
import { headlineOf, qualityOf } from '../planning/verdict';
import { formatTable, harmless } from './terminal';

const BASELINE = 'nearest-neighbour';

const tenths = (value: number): string => value.toFixed(1);
const lossText = (loss: number): string =>
  loss > 0 && loss < 1 ? loss.toPrecision(3) : tenths(loss);

/** A plan for a person to read. The answer comes last, where a terminal leaves it in view. */
export function planReport(scenario: Scenario, plan: Plan): string {
  const words = vocabularyOf(scenario);
  const places = new Map([...scenario.depots, ...scenario.stops].map((place) => [place.id, place]));
  const weights = new Map(scenario.stops.map((stop) => [stop.id, stop.order ? null : stop.weight]));
  const baseline = placementsOf(plan.baseline);
  const start = startMinutes(scenario.startTime);
  const nameOf = (id: string): string => harmless(places.get(id)?.name || id);

  function visitRow(visit: Visit, position: number): string[] {
    const weight = weights.get(visit.id) ?? null;
    const otherArrival = baseline.get(visit.id)?.visit.arrival;
    return [
      visit.reload ? '' : String(position),
      visit.id,
      (places.get(visit.id)?.name ?? '') +
        (visit.reload ? ' (reload)' : visit.done ? ' (done)' : ''),
      weight === null ? '' : String(Number(weight.toPrecision(4))),
      tenths(visit.km),
      momentText(start + visit.arrival),
      tenths(visit.arrival),
      otherArrival === undefined ? '–' : tenths(otherArrival),
    ];
  }

  function routeText({ vehicle, depot, stops, km, returnAt }: Route): string {
    if (stops.length === 0) return `${harmless(vehicle)} is not used.`;
    let position = 0;
    const rows = stops.map((visit) => visitRow(visit, visit.reload ? position : ++position));
    const origin = depot === null ? 'its first stop' : nameOf(depot);
    const back = returnAt === undefined ? '' : `, back after ${tenths(returnAt)} min`;
    const title = `${harmless(vehicle)}, from ${origin}: ${countText(position, words)}, ${tenths(km)} km${back}`;
    const heading = ['#', 'id', 'name', words.weight, 'leg km', 'arrives', 'minutes', 'nn minutes'];
    return `${title}\n${formatTable([heading, ...rows])}`;
  }

  const unserved = plan.unserved.map(({ id, reason }) => `  ${nameOf(id)}: ${harmless(reason)}`);
  return [
    harmless(scenario.name),
    ...plan.routes.map(routeText),
    ...(unserved.length > 0 ? [['Not served', ...unserved].join('\n')] : []),
    formatTable([
      [
        'method',
        words.loss,
        'last arrival (min)',
        plan.kmEstimated ? 'km (est.)' : 'km',
        'not served',
      ],
      totalsRow(plan.method, plan),
      totalsRow(BASELINE, plan.baseline),
    ]),
    [
      headlineOf(compareRoutings(plan, plan.baseline), words, BASELINE),
      qualityOf(plan) ?? 'Not proven best',
      `Planned in ${plan.seconds.toFixed(2)} s.`,
    ].join('. '),
  ].join('\n\n');
}

function totalsRow(name: string, { loss, minutes, km, unserved }: Routing): (string | number)[] {
  return [name, lossText(loss), tenths(minutes), tenths(km), unserved.length];
}
