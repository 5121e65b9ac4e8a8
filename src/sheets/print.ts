import { t } from '../messages';
import { InputError } from '../model/errors';
import { breachOf } from '../model/plan';
import { prepareNetwork, type NetworkFile } from '../travel/roads/network/prepare-network';
import type { TravelContext } from '../travel/travel-model';
import { impossibleIn, type PrintJob } from './job';
import { writePagesTask } from './tasks';

/** The text of one self-contained file: pages to print, or a file for a driver's phone. */
export async function printJob(job: PrintJob, context: TravelContext): Promise<string> {
  const broken = job.acceptBroken ? impossibleIn(job.plan) : (job.plan.broken ?? []);
  if (broken.length > 0) {
    const messages = [
      t('This plan breaks a rule, so it cannot be printed.'),
      ...broken.map(breachOf),
    ];
    throw new InputError(messages.map((message) => ({ message })));
  }
  const roads = await roadsOf(job, context);
  return context.workers.run(writePagesTask, { job, roads }, { signal: context.signal });
}

async function roadsOf(
  { scenario, page }: PrintJob,
  context: TravelContext,
): Promise<NetworkFile | null> {
  const hasMaps = page === 'sheets' || page === 'summary';
  if (!hasMaps || scenario.travel?.model !== 'roads') return null;
  try {
    return await prepareNetwork(scenario.travel.network, context);
  } catch (error) {
    // A plan holds its own paths, so it still prints after its roads have been removed.
    if (error instanceof InputError) return null;
    throw error;
  }
}
