import type { PrintJob } from '../../src/sheets/job';
import { api } from '../api';
import { canSavePdf, printPage, savePdf } from '../host';
import { notify } from '../state';
import { markPlan } from '../state/history';

export type Way = 'print' | 'pdf';

/** Prints or saves a job, and notes in the history that the drivers have this plan. */
export async function handOut(planId: string, job: PrintJob, way: Way): Promise<void> {
  const html = await api('writeSheets', job);
  const { paper } = job.preferences;
  if (way === 'pdf' && canSavePdf) {
    const what = job.page === 'sheets' ? 'route sheets' : 'summary';
    const name = `${job.scenario.name} - ${what} - revision ${job.revision}.pdf`;
    if (!(await savePdf(name, html, paper))) return;
    notify('The PDF is saved.');
  } else if (!(await printPage(html, paper))) return;
  if (job.page === 'sheets') await markPlan(planId, { printedAt: new Date().toISOString() });
}
