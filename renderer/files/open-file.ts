import { create } from 'zustand';
import { assertSize } from '../../src/formats/limits';
import { READABLE_EXTENSIONS } from '../../src/formats/readers/extensions';
import type { SourceFile } from '../../src/formats/sheet';
import { EXTRACT_EXTENSIONS, mapKindOf, TILE_EXTENSIONS } from '../../src/maps/file-name';
import { t } from '../../src/messages';
import { chooseFile } from '../host';
import { loadMapFile } from '../roads/load-map';
import { getScenarioId, notify, notifyError } from '../state';

/** The file whose preview is open. `serial` tells one opening from the next. */
export const useImport = create<{ file: SourceFile | null; serial: number }>(() => ({
  file: null,
  serial: 0,
}));

export function closeImport(): void {
  useImport.setState({ file: null });
}

/** Opens a scenario, loads a map, or shows the preview of any other file. */
export async function openFile(file: File): Promise<void> {
  if (mapKindOf(file.name)) {
    return getScenarioId() === null
      ? notify(t('Open a scenario first, and then load its map.'))
      : loadMapFile(file);
  }
  try {
    assertSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    useImport.setState(({ serial }) => ({ file: { name: file.name, bytes }, serial: serial + 1 }));
  } catch (error) {
    notifyError(error, t('{name} cannot be opened', { name: file.name }));
  }
}

/** Shows the preview of rows pasted from a spreadsheet. */
export function importText(text: string): Promise<void> {
  return openFile(new File([text], t('Pasted rows')));
}

export async function chooseAndOpenFile(): Promise<void> {
  const file = await chooseFile([
    ...READABLE_EXTENSIONS,
    ...EXTRACT_EXTENSIONS,
    ...TILE_EXTENSIONS,
  ]);
  if (file) await openFile(file);
}
