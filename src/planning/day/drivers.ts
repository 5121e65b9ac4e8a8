import { idsOf } from '../../model/plan';
import { compareRanks } from '../../model/score';
import type { Itinerary } from '../day-routes';
import type { Arrangement, RouteEditor } from '../route-editor';
import { differs } from './least-change';

// How two plans share their stops among the drivers.

/** To the search, two like vehicles are the same. This gives each route to the driver who had most of it. */
export function withFamiliarDrivers(
  editor: RouteEditor,
  found: Arrangement,
  before: Itinerary[],
): Arrangement {
  const owner = new Map(
    before.flatMap((itinerary, route) => openStopsOf(itinerary).map((stop) => [stop, route])),
  );
  const keptBy = (route: number, itinerary: Itinerary): number =>
    openStopsOf(itinerary).filter((stop) => owner.get(stop) === route).length;
  let current = found;
  for (const route of before.keys()) {
    const owners = new Set(
      current.itineraries.flatMap((itinerary, other) =>
        other !== route && keptBy(route, itinerary) > 0 ? other : [],
      ),
    );
    for (const other of owners) {
      const [mine, theirs] = [current.itineraries[route], current.itineraries[other]];
      if (
        keptBy(route, theirs) + keptBy(other, mine) <=
        keptBy(route, mine) + keptBy(other, theirs)
      )
        continue;
      const swapped = editor.arrange(
        current.itineraries
          .with(route, withWorkOf(mine, theirs))
          .with(other, withWorkOf(theirs, mine)),
      );
      if (swapped.score.broken.length === 0 && compareRanks(swapped.score, current.score) <= 0)
        current = swapped;
    }
  }
  return current;
}

function withWorkOf(own: Itinerary, { depot, stops, settled }: Itinerary): Itinerary {
  return {
    ...own,
    depot: own.settled > 0 ? own.depot : depot,
    stops: [...own.stops.slice(0, own.settled), ...stops.slice(settled)],
  };
}

function openStopsOf({ depot, stops, settled }: Itinerary): string[] {
  return idsOf({ stops: stops.slice(settled) }).filter((id) => id !== depot);
}

/** Sets of routes that have passed stops only among themselves, so that each can be put back alone. */
export function tradingGroups(these: Itinerary[], those: Itinerary[]): Set<number>[] {
  let groups: { routes: Set<number>; stops: Set<string> }[] = [];
  for (const [route, itinerary] of these.entries()) {
    if (!differs(itinerary, those[route])) continue;
    const stops = [itinerary, those[route]].flatMap(openStopsOf);
    const joined = groups.filter((group) => stops.some((stop) => group.stops.has(stop)));
    groups = [
      ...groups.filter((group) => !joined.includes(group)),
      {
        routes: new Set([route, ...joined.flatMap((group) => [...group.routes])]),
        stops: new Set([...stops, ...joined.flatMap((group) => [...group.stops])]),
      },
    ];
  }
  return groups.map(({ routes }) => routes);
}
