import { message, t, type Message } from '../messages';
import { InputError } from '../model/errors';
import { MAX_LINKS } from '../model/limits';
import { placesOf } from '../model/places';
import type { TravelSpecOf } from '../model/travel-spec';
import { assertTableFits, allQuickestWays, numberNodes } from './all-ways';
import { linkWarnings } from './link-warnings';
import { buildLinkGraph } from './link-graph';
import type { TravelModel } from './travel-model';

/** Times along a list of links. An end that is no stop or depot is a junction. */
export const linksTravel: TravelModel<TravelSpecOf<'links'>> = async (
  scenario,
  { links },
  context,
) => {
  const placeIds = placesOf(scenario).map(({ id }) => id);
  assertTableFits(placeIds.length);
  if (links.length > MAX_LINKS) {
    const text = t(
      'There are {count, number} links, and the limit is {limit, number}. Give the times as a matrix, or plan on a road file.',
      { count: links.length, limit: MAX_LINKS },
    );
    throw new InputError([{ message: text, path: ['travel', 'links'] }]);
  }

  const ends = links.flatMap(({ from, to }) => [from, to]);
  const nodes = numberNodes(placeIds, ends);
  const hasKm = links.every(({ km }) => km !== undefined);
  const graph = buildLinkGraph({ places: placeIds.length, nodes: nodes.size }, hasKm, (add) => {
    for (const { from, to, minutes, km = 0, oneWay } of links) {
      add(nodes.get(from)!, nodes.get(to)!, minutes, km);
      if (!oneWay) add(nodes.get(to)!, nodes.get(from)!, minutes, km);
    }
  });

  const entered = new Set(graph.head);
  const cutOff = new Map<number, Message>();
  for (const place of placeIds.keys()) {
    if (!entered.has(place)) cutOff.set(place, message('links.none', 'No link leads to it.'));
  }
  const travel = await allQuickestWays(graph, [...nodes.keys()], context);
  return { ...travel, cutOff, warnings: linkWarnings(scenario, links) };
};
