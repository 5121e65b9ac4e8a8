import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { walkXml } from '../bytes/xml';
import type { Findings } from '../findings';
import type { Grid } from '../sheet';
import { featureGrid, type Feature } from './features';

const OWN_FIELDS = ['name', 'desc', 'cmt', 'type'];

/** Waypoints, and those points of routes that are not waypoints too. A track is no list of stops. */
export function readGpx(xml: string, maxRows: number, findings: Findings): Grid {
  const features: Feature[] = [];
  const seen = new Set<string>();
  let properties = new Map<string, string>();
  let hasTrack = false;
  walkXml(xml, {
    open(name) {
      if (name === 'wpt' || name === 'rtept') properties = new Map();
      hasTrack ||= name === 'trkpt';
    },
    close(name, text, { lat = '', lon = '', name: key = name }, parents) {
      if (name === 'wpt' || name === 'rtept') {
        const spot = `${Number(lat)} ${Number(lon)}`;
        if (name === 'rtept' && seen.has(spot)) return;
        seen.add(spot);
        features.push({ properties, geometry: { type: 'Point', coordinates: [lon, lat] } });
      } else if (parents.includes('wpt') || parents.includes('rtept')) {
        const isOwn = OWN_FIELDS.includes(name) && parents.at(-1) !== 'link';
        if (isOwn || parents.includes('extensions'))
          properties.set(name === 'field' ? key : name, text);
      }
    },
    isDone: () => features.length > maxRows,
  });
  if (hasTrack && features.length === 0) {
    throw new InputError(
      t('The file holds only a track. Mark the stops as waypoints and save it again.'),
    );
  }
  return { ...featureGrid(features, maxRows, findings), crs: 'degrees' };
}
