import { useCallback } from 'react';
import { chosenRoutes, type PrintJob } from '../../src/sheets/job';
import { api } from '../api';
import { useLoaded, type Loaded } from '../ui/use-loaded';

/** Shared among the sheets. Laying out many thousands of rows would freeze the window. */
const PREVIEW_ROWS = 400;
const LEAST_ROWS = 10;

/** `job` must stay the same object while it says the same. */
export function usePreview(job: PrintJob): Loaded<string> {
  return useLoaded(
    useCallback(
      (signal: AbortSignal) => {
        const share = Math.floor(PREVIEW_ROWS / (chosenRoutes(job).length || 1));
        return api('writeSheets', { ...job, maxRows: Math.max(LEAST_ROWS, share) }, { signal });
      },
      [job],
    ),
  );
}
