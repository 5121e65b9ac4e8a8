import { travelAccess } from '../maps/map-folder';
import type { TravelContext } from '../travel/travel-model';
import type { RequestContext } from './request';

/** What planning and travel need of a call. */
export function contextOf({
  workers,
  signal,
  dataFolder,
}: Omit<RequestContext, 'report'>): TravelContext {
  return { workers, signal, ...travelAccess(dataFolder) };
}
