import { create } from 'zustand';
import { fileNameOf } from '../../src/maps/file-name';
import type { MapLibrary } from '../../src/maps/library';
import type { Scenario } from '../../src/model/scenario';
import type { StoredPlan } from '../../src/store/records';

// Apart from `library.ts`, so that the window's state can read it without a cycle of imports.

export type LoadedExtract = MapLibrary['roads'][number];

/** The maps on this computer; null until they are known. */
export const useLibraryStore = create<MapLibrary | null>(() => null);

export function extractOf(
  library: MapLibrary | null,
  { travel }: Pick<Scenario, 'travel'>,
): LoadedExtract | undefined {
  if (travel?.model !== 'roads') return undefined;
  return library?.roads.find(({ name }) => name === fileNameOf(travel.network));
}

/** Whether the extract that a plan was made on has since been replaced by another of the same name. */
export function useRoadsReplaced(
  stored: Pick<StoredPlan, 'scenario' | 'createdAt'> | null,
): boolean {
  return useLibraryStore((library) => {
    const extract = stored && extractOf(library, stored.scenario);
    return Boolean(extract && extract.loadedAt > stored.createdAt);
  });
}
