import type { BaseMap } from '../maps/base-map';
import { countText } from '../model/vocabulary';
import { html } from './html';
import { chosenRoutes, printingOf, type PrintJob } from './job';
import { drawMap } from './map/draw';
import { viewsOf } from './map/view';
import { documentOf, heading, section } from './page';
import { routeSheet } from './route-sheet';
import { summary } from './summary';
import { unservedList } from './unserved-list';

/** The job as HTML. `baseMaps` go with `viewsOf`, one for one. */
export function writePages(job: PrintJob, baseMaps: (BaseMap | null)[]): string {
  const printing = printingOf(job);
  const maps = viewsOf(printing).map(
    (view, i) => view && drawMap(printing, view, baseMaps[i] ?? null),
  );
  if (job.page === 'summary') return documentOf(printing, 'Summary', summary(printing, maps[0]));

  const sheets = chosenRoutes(job).map((route, i) => routeSheet(printing, route, maps[i]));
  // The whole set accounts for every stop.
  if (!job.vehicles && job.plan.unserved.length > 0) {
    const count = countText(job.plan.unserved.length, printing.words);
    const title = heading('On no route', [count]);
    sheets.push(section(printing, 'Not served', [title, unservedList(printing)]));
  }
  if (sheets.length === 0) {
    sheets.push(section(printing, 'Route sheets', html`<p>No vehicle has any stops.</p>`));
  }
  return documentOf(printing, 'Route sheets', sheets);
}
