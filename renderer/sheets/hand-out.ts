import { strToU8, zipSync } from 'fflate';
import { fileStemOf } from '../../src/formats/exports';
import { t } from '../../src/messages';
import type { PhoneFile, PrintedPage, PrintJob } from '../../src/sheets/job';
import { ENDINGS, phoneFilesOf } from '../../src/sheets/phone/files';
import { api } from '../api';
import { save } from '../files/save-file';
import { canSavePdf, printPage, savePdf } from '../host';
import { notify } from '../state';
import { markPlan } from '../state/history';

export type Medium = 'print' | 'pdf';

function stemOf({ scenario: { name }, revision }: PrintJob, page: PrintedPage | 'phones'): string {
  return t(
    '{page, select, sheets {{name} - route sheets - revision {revision}} summary {{name} - summary - revision {revision}} phones {{name} - phones - revision {revision}} other {{name} - pick list - revision {revision}}}',
    { page, name, revision },
  );
}

/** Notes in the history that the drivers have this plan. */
export async function noteHandedOut(planId: string): Promise<void> {
  await markPlan(planId, { printedAt: new Date().toISOString() });
}

export async function handOut(
  planId: string,
  job: PrintJob & { page: PrintedPage },
  medium: Medium,
): Promise<void> {
  const html = await api('writeSheets', job);
  const { paper } = job.preferences;
  if (medium === 'pdf' && canSavePdf) {
    if (!(await savePdf(`${fileStemOf(stemOf(job, job.page))}.pdf`, html, paper))) return;
    notify(t('The PDF is saved.'));
  } else if (!(await printPage(html, paper))) return;
  if (job.page === 'sheets') await noteHandedOut(planId);
}

export async function savePhoneFile(
  planId: string,
  job: PrintJob,
  vehicle: string,
  page: PhoneFile,
): Promise<void> {
  const stem = t('{name} - revision {revision}', { name: vehicle, revision: job.revision });
  const write = (): Promise<string> => api('writeSheets', { ...job, page, vehicles: [vehicle] });
  if (await save(stem, ENDINGS[page], write)) await noteHandedOut(planId);
}

export async function saveAllPhoneFiles(planId: string, job: PrintJob): Promise<void> {
  async function write(): Promise<Uint8Array> {
    const files: Record<string, Uint8Array> = {};
    for (const file of phoneFilesOf({ ...job, vehicles: undefined })) {
      files[file.name] = strToU8(await api('writeSheets', file.job));
    }
    return zipSync(files);
  }
  if (await save(stemOf(job, 'phones'), 'zip', write)) await noteHandedOut(planId);
}
