import { gpxDocument, gpxPoint, gpxRoute, gpxTrack } from '../../formats/writers/gpx';
import { element } from '../../formats/writers/xml-text';
import { pointOf } from '../../model/places';
import type { Route } from '../../model/plan';
import { isCallLine, isReached, type DriversDay, type Line } from '../drivers-day';
import type { Printing } from '../job';
import { legLinesOf } from '../map/view';
import { breachesOf, dayNumberText } from '../words/day';
import { sideBySide } from '../words/text';
import { entryOf } from './entry';

/** Devices show the marks that keep a name's direction as boxes. */
const plain = (text: string): string => text.replace(/[\u2066-\u2069]/g, '');

/** What one vehicle has left: a waypoint for each call, and a route for each day, with its roads. */
export function driverGpx(printing: Printing, { vehicle }: Route, days: DriversDay[]): string {
  const pointFor = (tag: string, day: number, line: Line): string[] => {
    if (!('id' in line) || line.type === 'night') return [];
    const { title, time, address, contact, windows, goods, hazards, notes } = entryOf(
      printing,
      day,
      line,
    );
    const remark = sideBySide([
      time,
      address,
      contact,
      windows,
      goods.total,
      ...goods.lines,
      hazards,
      ...notes,
    ]);
    const content = element('name', plain(title)) + element('desc', plain(remark));
    return [gpxPoint(tag, pointOf(printing.placeOf(line.id))!, content)];
  };
  const driven = days.filter(({ lines }) => lines.length > 0);
  const nameOf = (day: number): string => sideBySide([vehicle, dayNumberText(printing, day)]);
  const parts = [
    ...driven.flatMap(({ day, lines }) =>
      lines.filter(isCallLine).flatMap((line) => pointFor('wpt', day, line)),
    ),
    ...driven.flatMap(({ day, lines }) =>
      gpxRoute(
        nameOf(day),
        lines.flatMap((line) => pointFor('rtept', day, line)),
      ),
    ),
    ...driven
      .filter(({ lines }) => lines.some((line) => isReached(line) && line.leg.path))
      .flatMap(({ day, lines }) => gpxTrack(nameOf(day), legLinesOf(printing, lines).flat())),
  ];
  const name = sideBySide([vehicle, printing.scenario.name]);
  return gpxDocument(name, parts, breachesOf(printing, vehicle).join(' '));
}
