import { create } from 'zustand';
import { mapKindOf } from '../../src/maps/file-name';
import { placesOf } from '../../src/model/places';
import { api } from '../api';
import { chooseFile } from '../host';
import { getScenario, getScenarioId, notify, notifyError, showTab } from '../state';
import { travelOnRoads } from './edits';
import { refreshLibrary } from './library';
import { focusOn } from './tools';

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
  useLoading.getState()?.cancel();
  const scenarioId = getScenarioId();
  const isExtract = mapKindOf(file.name) === 'roads';
  showTab('roads');
  let name: string;
  try {
    name = await send(file, isExtract ? SENDING_SHARE : 1);
  } catch (error) {
    notifyError(error, 'The map was not loaded');
    return;
  }
  try {
    const library = await refreshLibrary();
    if (scenarioId === null || scenarioId !== getScenarioId()) {
      notify(`${name} is loaded. Choose it under Roads in any scenario.`);
      return;
    }
    if (isExtract) travelOnRoads(name);
    const loaded = isExtract
      ? library.roads.find((extract) => extract.name === name)?.summary
      : library.shownTiles;
    if (loaded?.bounds && placesOf(getScenario()).length === 0) focusOn(loaded.bounds);
  } catch (error) {
    notifyError(error, `${name} is loaded, but not in use`);
  }
}

async function send(file: File, sendingShare: number): Promise<string> {
  const upload = { id: crypto.randomUUID(), name: file.name, size: file.size };
  const controller = new AbortController();
  const { signal } = controller;
  const cancel = (): void => controller.abort();
  const report = (fraction: number): void => {
    if (!signal.aborted) useLoading.setState({ name: file.name, fraction, cancel }, true);
  };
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
    return await api('loadMap', upload, { signal, onProgress });
  } catch (error) {
    await api('dropMapUpload', upload);
    throw error;
  } finally {
    if (useLoading.getState()?.cancel === cancel) useLoading.setState(null, true);
  }
}
