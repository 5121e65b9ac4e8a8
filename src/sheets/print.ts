import { baseMapOf, type BaseMap } from '../maps/base-map';
import { InputError } from '../model/errors';
import type { TravelContext } from '../travel/travel-model';
import { printingOf, type PrintJob } from './job';
import { MAP_WIDTH } from './map/frame';
import { viewsOf } from './map/view';
import { writePagesTask } from './tasks';

/** Route sheets or a summary, as one self-contained page. */
export async function printJob(job: PrintJob, context: TravelContext): Promise<string> {
  const { broken = [] } = job.plan;
  if (broken.length > 0) {
    const refusal = { message: 'This plan breaks a rule, so it cannot be printed.' };
    throw new InputError([refusal, ...broken.map(({ message }) => ({ message }))]);
  }
  const baseMaps = await baseMapsOf(job, context);
  return context.workers.run(writePagesTask, { job, baseMaps }, { signal: context.signal });
}

async function baseMapsOf(job: PrintJob, context: TravelContext): Promise<(BaseMap | null)[]> {
  if (job.scenario.travel?.model !== 'roads') return [];
  const maps: (BaseMap | null)[] = [];
  try {
    for (const view of viewsOf(printingOf(job))) {
      const bounds = view?.frame.bounds;
      maps.push(bounds ? await baseMapOf(job.scenario, bounds, MAP_WIDTH, context) : null);
    }
  } catch (error) {
    // A plan holds its own paths, so it still prints after its roads have been removed.
    if (!(error instanceof InputError)) throw error;
  }
  return maps;
}
