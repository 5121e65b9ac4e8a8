import { create } from 'zustand';

/** The file whose preview is open. */
export const useImport = create<{ file: File | null }>(() => ({ file: null }));

/** Opens a scenario file, or shows the preview of any other. */
export async function openFile(file: File): Promise<void> {
  useImport.setState({ file });
}

/** Shows the preview of rows pasted from a spreadsheet. */
export function importText(text: string): Promise<void> {
  return openFile(new File([text], 'Pasted rows'));
}

/** The Open dialog. */
export async function chooseAndOpenFile(): Promise<void> {}

export async function saveTemplate(): Promise<void> {}

export async function saveScenarioFile(): Promise<void> {}
