import { useEffect } from 'react';
import { create } from 'zustand';
import { fileNameOf } from '../../src/maps/file-name';
import type { MapLibrary } from '../../src/maps/library';
import type { RoadsSpec } from '../../src/model/roads-spec';
import { api } from '../api';
import { notifyError, useScenario } from '../state';

const useStore = create<MapLibrary | null>(() => null);

export async function refreshLibrary(): Promise<MapLibrary> {
  const library = await api('listMaps', {});
  useStore.setState(library, true);
  return library;
}

/** Waits for a change to the library, and shows the outcome. */
export function changeLibrary(change: Promise<unknown>): void {
  change.then(refreshLibrary).catch(notifyError);
}

/** The maps on this computer; null until they are known. */
export function useLibrary(): MapLibrary | null {
  useEffect(() => {
    if (!useStore.getState()) refreshLibrary().catch(notifyError);
  }, []);
  return useStore();
}

export interface Roads {
  spec: RoadsSpec;
  /** A new object whenever the library changes, since the file may have been replaced. */
  extract: MapLibrary['roads'][number];
}

/** The open scenario's roads, if it uses any and they are loaded on this computer. */
export function useRoads(): Roads | null {
  const spec = useScenario(({ travel }) => travel);
  const library = useLibrary();
  if (spec?.model !== 'roads') return null;
  const extract = library?.roads.find(({ name }) => name === fileNameOf(spec.network));
  return extract ? { spec, extract } : null;
}
