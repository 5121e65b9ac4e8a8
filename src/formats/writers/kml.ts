import { vehicleColour } from '../../display/palette';
import { t } from '../../messages';
import type { Point } from '../../model/places';
import { placesOnce, propertiesOf, remarkOf } from './layouts';
import type { PlanRecord, PlanRecords, RouteRecords } from './records';
import { degreesText, element, escapeXml, XML_DECLARATION } from './xml-text';

/** A folder for the depots, one for each vehicle, and one for the stops that are not served. */
export function planKml(records: PlanRecords, name: string): string {
  const depots = placesOnce(records).filter(({ fields }) => fields.type === 'depot');
  const tourFolder = (tour: RouteRecords): string[] =>
    folder(tour.route.vehicle, [
      ...tour.calls.filter(({ fields }) => fields.type === 'stop').map(placemark),
      ...routeLine(tour),
    ]);
  return [
    XML_DECLARATION,
    `<kml xmlns="http://www.opengis.net/kml/2.2"><Document>${element('name', name)}`,
    ...folder(t('Depots'), depots.map(placemark)),
    ...records.tours.flatMap(tourFolder),
    ...folder(t('Not served'), records.unserved.map(placemark)),
    ...folder(t('Skipped'), records.idle.filter(({ fields }) => fields.skip).map(placemark)),
    '</Document></kml>\n',
  ].join('\n');
}

function folder(name: string, placemarks: string[]): string[] {
  return placemarks.length > 0
    ? [`<Folder>${element('name', name)}`, ...placemarks, '</Folder>']
    : [];
}

function coordinates(points: Point[]): string {
  return element('coordinates', points.map((point) => point.map(degreesText).join()).join(' '));
}

function placemark(call: PlanRecord): string {
  const data = propertiesOf(call).map(
    ([name, value]) => `<Data name="${escapeXml(name)}"><value>${escapeXml(value)}</value></Data>`,
  );
  return [
    '<Placemark>',
    element('name', call.caption),
    // Viewers show a description as HTML, so it is escaped twice.
    element('description', escapeXml(remarkOf(call))),
    `<ExtendedData>${data.join('')}</ExtendedData>`,
    `<Point>${coordinates([call.point!])}</Point>`,
    '</Placemark>',
  ].join('');
}

function routeLine({ route, line, index }: RouteRecords): string[] {
  if (line.length < 2) return [];
  const colour = vehicleColour(index).replace(/#(..)(..)(..)/, 'ff$3$2$1');
  const style = `<Style><LineStyle><color>${colour}</color><width>3</width></LineStyle></Style>`;
  const shape = `<LineString><tessellate>1</tessellate>${coordinates(line)}</LineString>`;
  return [`<Placemark>${element('name', route.vehicle)}${style}${shape}</Placemark>`];
}
