import { fileStemOf, obstacleTo } from '../../formats/exports';
import { chosenRoutes, PHONE_FILES, type PhoneFile, type PrintJob } from '../job';

export const ENDINGS: Record<PhoneFile, string> = { phone: 'html', message: 'txt', gpx: 'gpx' };

/** Every chosen driver's files, each with a name of its own and the job that writes it. */
export function phoneFilesOf(job: PrintJob): { name: string; job: PrintJob }[] {
  const kinds = PHONE_FILES.filter((page) => page !== 'gpx' || !obstacleTo(page, job.scenario));
  const taken = new Set<string>();
  return chosenRoutes(job).flatMap(({ vehicle }) => {
    // Two ids may differ only in what a file system ignores.
    let stem = fileStemOf(vehicle);
    while (taken.has(stem.toLowerCase())) stem += '_';
    taken.add(stem.toLowerCase());
    return kinds.map((page) => ({
      name: `${stem}.${ENDINGS[page]}`,
      job: { ...job, page, vehicles: [vehicle] },
    }));
  });
}
