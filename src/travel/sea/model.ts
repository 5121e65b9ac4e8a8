import { message, t, type Message } from '../../messages';
import { depotsOf } from '../../model/fleet';
import { MAX_TABLE_PLACES } from '../../model/limits';
import { labelOf, placesOf, pointOf } from '../../model/places';
import type { RoadsSpec } from '../../model/roads-spec';
import { DEFAULT_SPEED_KMH, type Scenario, type Vehicle } from '../../model/scenario';
import { costOf } from '../../model/travel-table';
import { knownTravel } from '../roads/known-travel';
import { needOf } from '../roads/network/kept-area';
import { prepareNetwork } from '../roads/network/prepare-network';
import { withDistances } from '../roads/reasons';
import { straightTravel } from '../straight';
import type { Travel, TravelModel } from '../travel-model';
import { seaLegsTask, seaTableTask } from './sea-tasks';

/** For boats of one speed: round the land where the extract has a coast, and else straight. */
export const seaTravel: TravelModel<RoadsSpec> = async (scenario, spec, context, party) => {
  const straight = straightTravel(scenario, { model: 'straight' });
  const places = placesOf(scenario);
  const { stops, starts, ports } = portsOf(scenario, party);
  if (stops.length === 0 || places.length > MAX_TABLE_PLACES) return straight;

  const everywhere = places.map((place) => pointOf(place)!);
  const file = await prepareNetwork(spec.network, context, needOf(spec.area, everywhere));
  const input = { file, points: ports.map((place) => everywhere[place]) };
  const { rows, inlandMetres } = await knownTravel([file.stamp, 'sea']).once(input.points, () => {
    context.report?.(t('Finding the ways by sea'), null);
    return context.workers.run(seaTableTask, input, { signal: context.signal });
  });
  const portAt = new Map(ports.map((place, port) => [place, port]));

  const size = places.length;
  const straightKm = costOf(straight.table);
  const km = new Float64Array(size * size).map((_, i) =>
    straightKm(Math.floor(i / size), i % size),
  );
  rows.forEach((row, from) =>
    row.forEach((metres, to) => {
      if (!Number.isNaN(metres)) km[ports[from] * size + ports[to]] = metres / 1000;
    }),
  );
  const { speedKmh = DEFAULT_SPEED_KMH } = party[0];
  const minutes = km.map((length) => (60 * length) / speedKmh);

  const isCutOff = (stop: number): boolean =>
    starts.length > 0 && starts.every((depot) => km[depot * size + stop] === Infinity);
  const noWay = message('sea.no-way', 'The map shows no way to it by sea from a depot.');
  const inland = [...stops, ...starts]
    .map((place) => ({ name: labelOf(places[place]), metres: inlandMetres[portAt.get(place)!] }))
    .filter(({ metres }) => metres > 0);

  const describeLegs: Travel['describeLegs'] = async (legs, { workers, signal }) => {
    const known = legs.filter((ends) => ends.every((place) => portAt.has(place)));
    const ends = known.map(([from, to]): [number, number] => [portAt.get(from)!, portAt.get(to)!]);
    const found = await workers.run(seaLegsTask, { ...input, legs: ends }, { signal });
    return legs.map((leg) => found[known.indexOf(leg)] ?? {});
  };
  return {
    table: { kind: 'matrix', size, minutes, km },
    cutOff: new Map(stops.filter(isCutOff).map((stop) => [stop, noWay])),
    warnings: inland.length > 0 ? [inlandWarning(inland)] : [],
    describeLegs,
  };
};

/** The stops that take boats, the depots that these boats start from, and all that they may call at. */
function portsOf(
  { stops: all, depots }: Scenario,
  party: Vehicle[],
): Record<'stops' | 'starts' | 'ports', number[]> {
  const stops = [...all.keys()].filter((stop) => all[stop].access?.includes('boat'));
  const used = party.flatMap(depotsOf);
  return {
    stops,
    starts: depots.flatMap(({ id }, i) => (used.includes(id) ? [all.length + i] : [])),
    ports: [...stops, ...depots.map((_, i) => all.length + i)],
  };
}

function inlandWarning(inland: { name: string; metres: number }[]): Message {
  return message(
    'sea.inland',
    'Far from the sea, so a boat’s way to them is a straight line that may cross land: {named}.',
    { named: withDistances(inland) },
  );
}
