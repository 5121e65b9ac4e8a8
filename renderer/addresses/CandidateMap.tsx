import * as L from 'leaflet';
import { useEffect, useEffectEvent, type ReactNode } from 'react';
import type { AddressCandidate } from '../../src/addresses/match';
import { osmAttribution } from '../../src/maps/attribution';
import { fileNameOf } from '../../src/maps/file-name';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { LeafletMap } from '../map/LeafletMap';
import { useLeafletMap } from '../map/map-context';
import { useMapEvent } from '../map/use-map-event';
import { BaseMapLayer } from '../roads/BaseMapLayer';
import { useLibrary } from '../roads/library';
import classes from './addresses.module.css';

const CLOSEST_ZOOM = { house: 17, street: 16, place: 13 };
const PIN_PIXELS = 24;
const DOT_PIXELS = 10;
/** Each is an element of the page. */
const MOST_DOTS = 300;
const MARGIN_PIXELS = 40;

interface Props {
  network: string | undefined;
  candidates: AddressCandidate[];
  chosen: AddressCandidate | undefined;
  /** The other stops, to find one's way by. */
  known: Point[];
  onChoose(candidate: AddressCandidate): void;
}

/** The candidates by number. A click anywhere else says that the stop is just there. */
export function CandidateMap(props: Props): ReactNode {
  const name = props.network && fileNameOf(props.network);
  const extract = useLibrary()?.roads.find((roads) => roads.name === name);
  return (
    <div className={classes.map}>
      <LeafletMap ground="globe" label={t('Map on which to click the position')}>
        {extract && <BaseMapLayer extract={extract} />}
        <Pins {...props} bounds={extract?.summary?.bounds} />
      </LeafletMap>
    </div>
  );
}

function Pins({
  candidates,
  chosen,
  known,
  onChoose,
  bounds,
}: Props & { bounds?: number[] }): null {
  const map = useLeafletMap();
  const choose = useEffectEvent(onChoose);

  useMapEvent('click', ({ latlng }) => {
    const { lng: lon, lat } = latlng.wrap();
    onChoose({ label: t('The point that you clicked'), lon, lat, located: 'house' });
  });

  useEffect(() => {
    const zoom = L.control.zoom({ zoomInTitle: t('Zoom in'), zoomOutTitle: t('Zoom out') });
    zoom.addTo(map);
    return () => void zoom.remove();
  }, [map]);

  const hasRoads = bounds !== undefined;
  useEffect(() => {
    const credit = osmAttribution();
    if (hasRoads) map.attributionControl.addAttribution(credit);
    return () => void map.attributionControl.removeAttribution(credit);
  }, [map, hasRoads]);

  const fit = useEffectEvent((shown: AddressCandidate[]) => {
    const extent = bounds ? [bounds.slice(0, 2), bounds.slice(2)] : [];
    const own = shown.map(({ lon, lat }) => [lon, lat]);
    const points = [own, known, extent].find((list) => list.length > 0);
    if (!points) return;
    map.fitBounds(L.latLngBounds(points.map(([lon, lat]) => [lat, lon])), {
      maxZoom: CLOSEST_ZOOM[shown.at(0)?.located ?? 'place'],
      padding: [MARGIN_PIXELS, MARGIN_PIXELS],
      animate: false,
    });
  });
  useEffect(() => fit(candidates), [candidates]);

  useEffect(() => {
    const icon = L.divIcon({ className: classes.known, iconSize: [DOT_PIXELS, DOT_PIXELS] });
    const dots = known
      .slice(0, MOST_DOTS)
      .map(([lon, lat]) =>
        L.marker([lat, lon], { icon, interactive: false, keyboard: false, zIndexOffset: -1000 }),
      );
    const layer = L.layerGroup(dots).addTo(map);
    return () => void layer.remove();
  }, [map, known]);

  useEffect(() => {
    const shown = chosen && !candidates.includes(chosen) ? [...candidates, chosen] : candidates;
    const pins = shown.map((candidate, i) => {
      const isChosen = candidate === chosen;
      const icon = L.divIcon({
        className: isChosen ? `${classes.pin} ${classes.chosenPin}` : classes.pin,
        html: isChosen ? '✓' : String(i + 1),
        iconSize: [PIN_PIXELS, PIN_PIXELS],
      });
      // The list beside the map serves the keyboard.
      const pin = L.marker([candidate.lat, candidate.lon], { icon, keyboard: false });
      return pin.on('click', () => choose(candidate));
    });
    const layer = L.layerGroup(pins).addTo(map);
    if (chosen)
      map.panInside([chosen.lat, chosen.lon], { padding: [MARGIN_PIXELS, MARGIN_PIXELS] });
    return () => void layer.remove();
  }, [map, candidates, chosen]);

  return null;
}
