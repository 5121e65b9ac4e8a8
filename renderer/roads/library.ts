import { useEffect, useMemo } from 'react';
import type { MapLibrary } from '../../src/maps/library';
import { fleetOf, modeOf } from '../../src/model/fleet';
import { goesStraight } from '../../src/model/modes';
import type { RoadsSpec } from '../../src/model/roads-spec';
import type { Scenario } from '../../src/model/scenario';
import { datesOf, roadVehicleOf, type RoadVehicle } from '../../src/travel/roads/rules/traveller';
import { api } from '../api';
import { notifyError, useScenario } from '../state';
import { extractOf, useLibraryStore, type LoadedExtract } from './library-store';

export async function refreshLibrary(): Promise<MapLibrary> {
  const library = await api('listMaps', {});
  useLibraryStore.setState(library, true);
  return library;
}

/** Waits for a change to the library, and shows the outcome. */
export function changeLibrary(change: Promise<unknown>): void {
  change.then(refreshLibrary).catch(notifyError);
}

/** The maps on this computer; null until they are known. */
export function useLibrary(): MapLibrary | null {
  useEffect(() => {
    if (!useLibraryStore.getState()) refreshLibrary().catch(notifyError);
  }, []);
  return useLibraryStore();
}

export interface Roads {
  spec: RoadsSpec;
  /** A new object whenever the library changes, since the file may have been replaced. */
  extract: LoadedExtract;
}

/** The open scenario's roads, if it uses any and they are loaded on this computer. */
export function useRoads(): Roads | null {
  const travel = useScenario((scenario) => scenario.travel);
  const extract = extractOf(useLibrary(), { travel });
  return extract && travel?.model === 'roads' ? { spec: travel, extract } : null;
}

/** For whom the panel and the map judge the roads: the fleet's first vehicle that uses them. */
export interface Viewpoint {
  vehicle?: RoadVehicle;
  dates: string[];
}

export function useViewpoint(): Viewpoint {
  // As text, so that an edit of anything else does not give a new object.
  const text = useScenario((scenario) => JSON.stringify(viewpointOf(scenario)));
  return useMemo(() => JSON.parse(text), [text]);
}

function viewpointOf(scenario: Scenario): Viewpoint {
  const first = fleetOf(scenario).find((vehicle) => !goesStraight(modeOf(vehicle, scenario)));
  return { vehicle: first && roadVehicleOf(first, scenario), dates: datesOf(scenario) };
}
