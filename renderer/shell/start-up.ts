import { finishTyping } from '../fields/typing';
import { openFile } from '../files/open-file';
import { beforeClose, onFileOpened, onMenuCommand } from '../host';
import { notifyError } from '../state';
import { useDocument } from '../state/document';
import { loadScenario, mayLeave } from '../state/library';
import { loadPreferences } from '../state/preferences';
import { useSaving } from '../state/saving';
import { runCommand } from './commands';

/** Outlives a reload, and a crash of the page, but not the window. */
const OPEN_SCENARIO = 'open-scenario';

/** These are no fault of the program, so they stay out of the log. */
const FORESEEN_ERRORS = ['InputError', 'StorageError', 'Stopped'];

/** Connects the window to its host, and brings back what was open if this is a reload. */
export async function startUp(): Promise<void> {
  addEventListener('unhandledrejection', (event) => {
    notifyError(event.reason);
    if (FORESEEN_ERRORS.includes(event.reason?.name)) event.preventDefault();
  });
  guardClosing();

  const id = sessionStorage.getItem(OPEN_SCENARIO);
  // If the database is in trouble, the first screen says so.
  await Promise.allSettled([loadPreferences(), id && loadScenario(id)]);
  useDocument.subscribe((now, before) => {
    if (now.id !== before.id) sessionStorage.setItem(OPEN_SCENARIO, now.id ?? '');
  });

  onMenuCommand(runCommand);
  onFileOpened((file) => void openFile(file));
}

function guardClosing(): void {
  let allowed = false;
  beforeClose(async () => {
    finishTyping();
    return (allowed = await mayLeave());
  });
  // A browser cannot wait for a save, but it can ask.
  addEventListener('beforeunload', (event) => {
    finishTyping();
    if (allowed || !useSaving.getState().unsaved) return;
    event.preventDefault();
    event.returnValue = true;
  });
}
