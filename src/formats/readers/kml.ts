import { t } from '../../messages';
import { walkXml } from '../bytes/xml';
import type { Findings } from '../findings';
import type { Geometry, Grid } from '../sheet';
import { featureGrid, type Feature } from './features';

const OWN_FIELDS = ['name', 'description', 'address', 'phoneNumber'];

export function readKml(xml: string, maxRows: number, findings: Findings): Grid {
  const features: Feature[] = [];
  let properties = new Map<string, string>();
  let geometries: Geometry[] = [];
  const rings: string[][][] = [];
  let dataName = '';
  walkXml(xml, {
    open(name, attributes) {
      if (name === 'Placemark') [properties, geometries] = [new Map(), []];
      if (name === 'Data' || name === 'SimpleData') dataName = attributes.name ?? '';
    },
    close(name, text, _, parents) {
      const parent = parents.at(-1);
      if (name === 'Placemark') {
        features.push({
          properties,
          geometry:
            geometries.length > 1 ? { type: 'GeometryCollection', geometries } : geometries[0],
        });
      } else if (name === 'NetworkLink') {
        findings.notes.add(t('The file links to others, which were not fetched.'));
      } else if (!parents.includes('Placemark')) {
        return;
      } else if (name === 'SimpleData' || (name === 'value' && parent === 'Data')) {
        properties.set(dataName, text);
      } else if (parent === 'Placemark' && OWN_FIELDS.includes(name)) {
        // Data of the same name wins: the placemark's own is often only a caption.
        if (!properties.has(name))
          properties.set(name, name === 'description' ? withoutHtml(text) : text);
      } else if (name === 'coordinates') {
        const line = coordinatesOf(text);
        if (parents.includes('Polygon'))
          rings[parents.includes('innerBoundaryIs') ? 'push' : 'unshift'](line);
        else if (parent === 'Point') geometries.push({ type: 'Point', coordinates: line[0] });
        else geometries.push({ type: 'LineString', coordinates: line });
      } else if (name === 'Polygon') {
        geometries.push({ type: 'Polygon', coordinates: rings.splice(0) });
      } else if (name === 'Track') {
        geometries.push({ type: 'LineString', coordinates: [] });
      }
    },
    isDone: () => features.length > maxRows,
  });
  return { ...featureGrid(features, maxRows, findings), crs: 'degrees' };
}

function coordinatesOf(text: string): string[][] {
  const tuples = text.trim().replace(/\s+/g, ' ').replace(/ ?, ?/g, ',').split(' ');
  return tuples.map((tuple) => tuple.split(','));
}

const ENTITIES: Record<string, string> = {
  nbsp: ' ',
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  apos: "'",
};

/** What a browser would show: no comments, styles, scripts or tags. */
function withoutHtml(description: string): string {
  return description
    .replace(/<!--[^]*?(-->|$)|<(style|script|head)\b[^]*?(<\/\2>|$)|<\/?[a-z!?][^<>]*>/gi, ' ')
    .replace(
      /&(nbsp|amp|lt|gt|quot|apos);|&#(\d{1,5}|x[\da-f]{1,4});/gi,
      (_, name?: string, code?: string) =>
        name ? ENTITIES[name.toLowerCase()] : String.fromCodePoint(Number(`0${code}`)),
    )
    .replace(/ +/g, ' ');
}
