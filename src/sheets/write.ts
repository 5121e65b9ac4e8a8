import { baseMapTask } from '../maps/base-map';
import { loadLanguage, t } from '../messages';
import type { NetworkFile } from '../travel/roads/network/prepare-network';
import type { TaskContext } from '../workers/task';
import type { Markup } from './html';
import { driversDaysOf, type DriversDay } from './drivers-day';
import {
  chosenRoutes,
  forDriver,
  languageOf,
  printingOf,
  type Printing,
  type PrintJob,
} from './job';
import type { BaseMaps } from './map/draw';
import { overviewOf, viewsOf, type View } from './map/view';
import { heading, unpreviewed } from './paper/blocks';
import { pagesOf, paperDocument } from './paper/pages';
import { writePhoneFile } from './phone/write';
import { pickLists } from './pick-list';
import { routeSheet } from './route-sheet';
import { summary } from './summary';
import { unservedRows } from './unserved-list';

type Context = TaskContext<never>;

/** Paper shows finer detail than a screen. */
const PIXELS_PER_UNIT = 2;

/** The job as the text of one file. `roads` are drawn under its maps. */
export async function writePages(
  job: PrintJob,
  roads: NetworkFile | null,
  context: Context,
): Promise<string> {
  const printing = printingOf(job);
  if (job.page === 'summary') {
    const view = overviewOf(printing);
    const bases = await baseMapsOf(view ? [view] : [], roads, context);
    return paperDocument(printing, t('Summary'), summary(printing, view, bases));
  }

  const routes = chosenRoutes(job);
  const driversDays = routes
    .flatMap((route) => driversDaysOf(job.scenario, route))
    .filter(
      ({ day, route }) => job.day === undefined || day + 1 === job.day || route.stops.length === 0,
    );
  if (job.page === 'pick-list') {
    return paperDocument(printing, t('Pick list'), pickLists(printing, driversDays));
  }
  for (const { vehicle } of routes) await loadLanguage(languageOf(job, vehicle));
  if (job.page !== 'sheets') return writePhoneFile(printing, job.page, routes[0], driversDays);
  return paperDocument(
    printing,
    t('Route sheets'),
    await routeSheets(printing, driversDays, roads, context),
  );
}

async function routeSheets(
  printing: Printing,
  driversDays: DriversDay[],
  roads: NetworkFile | null,
  context: Context,
): Promise<Markup[]> {
  const pages: Markup[] = [];
  // Day by day, as they are handed out.
  for (const driversDay of driversDays.toSorted((a, b) => a.day - b.day)) {
    const views = viewsOf(printing, driversDay);
    const bases = await baseMapsOf(views, roads, context);
    pages.push(
      ...forDriver(printing, driversDay.route.vehicle, (own) =>
        routeSheet(own, driversDay, views, bases),
      ),
    );
  }

  // The whole set accounts for every stop.
  const { unserved } = printing.plan;
  if (!printing.vehicles && unserved.length > 0) {
    const shown = unserved.slice(0, printing.maxRows);
    const count = t('{count, plural, one {# stop} other {# stops}}', { count: unserved.length });
    const blocks = [
      heading(t('On no route'), count),
      ...unservedRows(printing, shown),
      ...unpreviewed(unserved.length - shown.length),
    ];
    pages.push(...pagesOf(printing, t('Not served'), blocks));
  }
  if (pages.length > 0) return pages;
  return pagesOf(printing, t('Route sheets'), [
    heading(t('Route sheets'), t('No vehicle has any stops.')),
  ]);
}

async function baseMapsOf(
  views: View[],
  file: NetworkFile | null,
  context: Context,
): Promise<BaseMaps> {
  const bases: BaseMaps = new Map();
  for (const { frame } of views.flatMap(({ main, insets }) => [main, ...insets])) {
    if (!file || !frame.bounds) continue;
    bases.set(
      frame,
      await baseMapTask.run(
        { file, bounds: frame.bounds, widthPixels: PIXELS_PER_UNIT * frame.width },
        context,
      ),
    );
  }
  return bases;
}
