import { create } from 'zustand';
import { mapKindOf } from '../../src/maps/file-name';
import { t } from '../../src/messages';
import { placesOf, surfaceOf, type Point } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';
import { needOf } from '../../src/travel/roads/network/kept-area';
import type { Bounds } from '../../src/travel/roads/network/network';
import { api } from '../api';
import { chooseFile } from '../host';
import { getScenario, getScenarioId, notify, notifyError, showTab } from '../state';
import { travelOnRoads } from './edits';
import { refreshLibrary } from './library';
import { useLibraryStore } from './library-store';
import { showOnMap } from './tools';

const CHUNK_BYTES = 4 * 2 ** 20;
/** Of the progress bar, for an extract. A tile file has nothing to do but arrive. */
const SENDING_SHARE = 0.1;

interface Loading {
  name: string;
  fraction: number;
  cancel(): void;
}

export const useLoading = create<Loading | null>(() => null);

export async function chooseMapFile(extensions: string[]): Promise<void> {
  const file = await chooseFile(extensions);
  if (file) await loadMapFile(file);
}

/** Loads an extract or a tile file, and has the open scenario use it. Reports its own errors. */
export async function loadMapFile(file: File): Promise<void> {
  const scenarioId = getScenarioId();
  const isExtract = mapKindOf(file.name) === 'roads';
  showTab('roads');
  let name: string;
  try {
    name = await addToLibrary(file, scenarioId === null ? undefined : areaOf(getScenario()));
  } catch (error) {
    notifyError(error, t('The map was not loaded'));
    return;
  }
  try {
    if (scenarioId === null || scenarioId !== getScenarioId()) {
      notify(t('{name} is loaded. Choose it under Roads in any scenario.', { name }));
      return;
    }
    if (isExtract) travelOnRoads(name);
    const library = useLibraryStore.getState()!;
    const loaded = isExtract
      ? library.roads.find((extract) => extract.name === name)?.summary
      : library.shownTiles;
    if (loaded?.bounds && placesOf(getScenario()).length === 0) showOnMap(loaded.bounds);
  } catch (error) {
    notifyError(error, t('{name} is loaded, but not in use', { name }));
  }
}

/** The part to keep of an extract that has more roads than fit. */
export function areaOf(scenario: Scenario): Bounds | undefined {
  if (surfaceOf(scenario) === 'plane') return undefined;
  const points = placesOf(scenario).flatMap(({ lon, lat }): Point[] =>
    lon === undefined || lat === undefined ? [] : [[lon, lat]],
  );
  return needOf(scenario.travel?.model === 'roads' ? scenario.travel.area : undefined, points)
    ?.area;
}

/** Keeps a copy of a map file, with progress in `useLoading`. Returns the name that it is kept under. */
export function addToLibrary(file: File, area?: Bounds): Promise<string> {
  const upload = { id: crypto.randomUUID(), name: file.name, size: file.size };
  const sendingShare = mapKindOf(file.name) === 'roads' ? SENDING_SHARE : 1;
  return whileLoading(file.name, async (report, signal) => {
    try {
      let offset = 0;
      do {
        report((sendingShare * offset) / (file.size || 1));
        const bytes = new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer());
        await api('sendMapChunk', { upload, offset, bytes }, { signal });
        offset += CHUNK_BYTES;
      } while (offset < file.size);
      const onProgress = (read: number | null): void =>
        report(sendingShare + (1 - sendingShare) * (read ?? 0));
      return await api('loadMap', { ...upload, area }, { signal, onProgress });
    } catch (error) {
      await api('dropMapUpload', upload);
      throw error;
    }
  });
}

/** Reads a kept extract again: for another area, or because an earlier version read it. */
export function readAgain(network: string): void {
  const area = areaOf(getScenario());
  whileLoading(network, (report, signal) =>
    api('prepareRoads', { network, area }, { signal, onProgress: (read) => report(read ?? 0) }),
  ).catch((error) => notifyError(error, t('The roads could not be read')));
}

async function whileLoading<Result>(
  name: string,
  work: (report: (fraction: number) => void, signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  useLoading.getState()?.cancel();
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  const report = (fraction: number): void => {
    if (!controller.signal.aborted) useLoading.setState({ name, fraction, cancel }, true);
  };
  try {
    report(0);
    const result = await work(report, controller.signal);
    await refreshLibrary();
    return result;
  } finally {
    if (useLoading.getState()?.cancel === cancel) useLoading.setState(null, true);
  }
}
