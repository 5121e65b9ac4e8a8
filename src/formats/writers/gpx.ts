import type { Point } from '../../model/places';
import { placesOnce, propertiesOf, remarkOf } from './layouts';
import type { Call, PlanRecords, Tour } from './records';
import { degreesText, element, XML_DECLARATION } from './xml-text';

/** A waypoint for each place and a route for each vehicle, with a track where legs follow roads. */
export function planGpx(records: PlanRecords, name: string): string {
  return [
    XML_DECLARATION,
    '<gpx version="1.1" creator="Soonest" xmlns="http://www.topografix.com/GPX/1/1" xmlns:soonest="urn:soonest:1">',
    `<metadata>${element('name', name)}</metadata>`,
    ...placesOnce(records).map(waypoint),
    ...records.tours.flatMap(route),
    ...records.tours.filter((tour) => tour.route.stops.some(({ path }) => path)).flatMap(track),
    '</gpx>\n',
  ].join('\n');
}

function point(tag: string, [lon, lat]: Point, content = ''): string {
  return `<${tag} lat="${degreesText(lat)}" lon="${degreesText(lon)}">${content}</${tag}>`;
}

function described(call: Call): string {
  return element('name', call.caption) + element('desc', remarkOf(call));
}

function waypoint(call: Call): string {
  const fields = propertiesOf(call).map(
    ([name, value]) => element(`soonest:${name}`, value) || `<soonest:${name}/>`,
  );
  return point('wpt', call.point!, `${described(call)}<extensions>${fields.join('')}</extensions>`);
}

function route({ route: { vehicle }, calls }: Tour): string[] {
  const points = calls.map((call) => point('rtept', call.point!, described(call)));
  return [`<rte>${element('name', vehicle)}`, ...points, '</rte>'];
}

function track({ route: { vehicle }, line }: Tour): string[] {
  return [
    `<trk>${element('name', vehicle)}<trkseg>`,
    ...line.map((at) => point('trkpt', at)),
    '</trkseg></trk>',
  ];
}
