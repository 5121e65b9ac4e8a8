import { bare } from '../model/amounts';
import type { Route, Visit } from '../model/plan';
import { bdi, html, type Content } from './html';
import type { Printing } from './job';
import { table } from './page';

interface Drop extends Visit {
  order: number;
}

/** What to put on board for each trip that is not over. Nothing, if the route carries no load. */
export function loadingLists(printing: Printing, route: Route, capacity?: number): Content {
  const { format, nameOf } = printing;
  const trips = tripsOf(route);
  return trips.map((trip, index) => {
    const drops = trip.filter(({ demand, done }) => demand && !done).reverse();
    if (drops.length === 0) return false;
    const total = format.number(drops.reduce((sum, { demand = 0 }) => sum + bare(demand), 0));
    const isUnderWay = trip.some(({ done }) => done);
    const title = isUnderWay ? 'Still on board' : 'Loading list';
    return html`<div class="${drops.length <= 20 && 'kept'}">
      <h2>${title}${trips.length > 1 && `, trip ${index + 1} of ${trips.length}`}</h2>
      <p>
        Total <b>${total}</b>${capacity !== undefined && ` of ${format.number(capacity)}`}. The last
        to be delivered is listed first${!isUnderWay && ', so that it goes in first'}.
      </p>
      ${table(
        printing,
        [
          { head: 'Loaded', look: 'tight', cell: () => html`<span class="box"></span>` },
          {
            head: 'Amount',
            look: 'number tight',
            cell: ({ demand = 0 }) => format.number(bare(demand)),
          },
          { head: 'No.', look: 'number tight', cell: ({ order }) => order },
          { head: 'For', cell: ({ id }) => bdi(nameOf(id)) },
        ],
        drops,
      )}
    </div>`;
  });
}

function tripsOf({ stops }: Route): Drop[][] {
  const trips: Drop[][] = [[]];
  let order = 0;
  for (const visit of stops) {
    if (visit.reload) trips.push([]);
    else trips.at(-1)!.push({ ...visit, order: ++order });
  }
  return trips;
}
