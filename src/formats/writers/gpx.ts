import type { Point } from '../../model/places';
import { placesOnce, propertiesOf, remarkOf } from './layouts';
import type { PlanRecord, PlanRecords } from './records';
import { degreesText, element, escapeXml, XML_DECLARATION } from './xml-text';

/** A waypoint for each place and a route for each vehicle, with a track where legs follow roads. */
export function planGpx(records: PlanRecords, name: string): string {
  const onRoads = records.tours.filter(({ route }) => route.stops.some(({ path }) => path));
  return gpxDocument(name, [
    ...placesOnce(records).map(waypoint),
    ...records.tours.flatMap(({ route, calls }) =>
      gpxRoute(
        route.vehicle,
        calls.map((call) => gpxPoint('rtept', call.point!, described(call))),
      ),
    ),
    ...onRoads.flatMap(({ route, line }) => gpxTrack(route.vehicle, line)),
  ]);
}

/** `parts` are waypoints, then routes, then tracks: the order that GPX asks for. */
export function gpxDocument(name: string, parts: string[], description = ''): string {
  return [
    XML_DECLARATION,
    '<gpx version="1.1" creator="Soonest" xmlns="http://www.topografix.com/GPX/1/1" xmlns:soonest="urn:soonest:1">',
    `<metadata>${element('name', name)}${element('desc', description)}</metadata>`,
    ...parts,
    '</gpx>\n',
  ].join('\n');
}

export function gpxPoint(tag: string, [lon, lat]: Point, content = ''): string {
  return `<${tag} lat="${degreesText(lat)}" lon="${degreesText(lon)}">${content}</${tag}>`;
}

export function gpxRoute(name: string, points: string[]): string[] {
  return [`<rte>${element('name', name)}`, ...points, '</rte>'];
}

export function gpxTrack(name: string, line: Point[]): string[] {
  const points = line.map((at) => gpxPoint('trkpt', at));
  return [`<trk>${element('name', name)}<trkseg>`, ...points, '</trkseg></trk>'];
}

function described(call: PlanRecord): string {
  return element('name', call.caption) + element('desc', remarkOf(call));
}

function waypoint(call: PlanRecord): string {
  const fields = propertiesOf(call).map(([name, value]) =>
    // The names of goods and details are the planner's, and may be no names in XML.
    /^[a-z]\w*$/i.test(name)
      ? element(`soonest:${name}`, value) || `<soonest:${name}/>`
      : `<soonest:field name="${escapeXml(name)}">${escapeXml(value)}</soonest:field>`,
  );
  return gpxPoint(
    'wpt',
    call.point!,
    `${described(call)}<extensions>${fields.join('')}</extensions>`,
  );
}
