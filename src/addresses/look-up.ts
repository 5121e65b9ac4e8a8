import type { Point } from '../model/places';
import { prepareNetwork } from '../travel/roads/network/prepare-network';
import type { TravelContext } from '../travel/travel-model';
import type { AddressMatch, AddressQuery, AddressCandidate } from './match';
import { lookUpTask, suggestTask } from './tasks';

/** So many known positions say well enough where a job is. */
const MOST_NEAR = 20;

/** Looks in the extract that `network` names, and then among the world's towns. */
export async function lookUpAddresses(
  queries: AddressQuery[],
  network: string | null,
  context: TravelContext,
  near: Point[] = [],
): Promise<AddressMatch[]> {
  const file = network ? await prepareNetwork(network, context) : null;
  const input = { file, queries, near: near.slice(0, MOST_NEAR) };
  return context.workers.run(lookUpTask, input, { signal: context.signal });
}

/** What someone who has typed this much may mean. */
export async function suggestAddresses(
  text: string,
  network: string | null,
  context: TravelContext,
  near: Point[] = [],
): Promise<AddressCandidate[]> {
  const file = network ? await prepareNetwork(network, context) : null;
  return context.workers.run(suggestTask, { file, text, near: near.slice(0, MOST_NEAR) });
}
