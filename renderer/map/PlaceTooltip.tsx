import { useState, type ReactNode } from 'react';
import { spoilageText } from '../../src/display/urgency';
import { t } from '../../src/messages';
import { reasonOf } from '../../src/model/plan';
import { callText } from '../../src/display/call-text';
import { useFormat } from '../state';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import type { PlacedMarker } from './scene/markers';
import type { Scene } from './scene/use-scene';
import { useMapEvent } from './use-map-event';
import { pixelOf, spotsUnder } from './viewport';

/**
 * Tells of the place under the pointer. React writes it, because Leaflet would take a name as HTML.
 */
export function PlaceTooltip({ scene, faded }: { scene: Scene; faded?: boolean }): ReactNode {
  const map = useLeafletMap();
  const format = useFormat();
  const [spots, setSpots] = useState<PlacedMarker[]>([]);
  const hide = (): void => setSpots((shown) => (shown.length > 0 ? [] : shown));

  useMapEvent('mousemove', ({ originalEvent }) => {
    const under = originalEvent.buttons ? [] : spotsUnder(map, scene, pixelOf(map, originalEvent));
    map.getContainer().toggleAttribute('data-over-place', under.length > 0);
    if (under[0]?.marker !== spots[0]?.marker) setSpots(under);
  });
  useMapEvent('mouseout', hide);
  useMapEvent('movestart', hide);

  if (spots.length === 0 || !scene.markers.includes(spots[0].marker)) return null;
  const [{ marker, at, radius }] = spots;
  const { place } = marker;
  const turns = scene.turns.get(place.id) ?? [];
  const left = scene.unserved.get(place.id);
  const count = spots.filter((spot) => String(spot.at) === String(at)).length - 1;
  const lines = [
    place.address,
    'weight' in place
      ? t('Urgency {weight}', {
          weight: spoilageText(place, format) ?? format.number(place.weight),
        })
      : t('Depot'),
    ...turns.map(({ position, vehicle, call }) =>
      [
        t('Call {position, number} of {vehicle}', { position, vehicle }),
        ...callText(call, format),
      ].join(' · '),
    ),
    faded && turns.length > 0 && t('Out of date'),
    marker.done && t('Done'),
    marker.skipped && t('Skipped'),
    'pin' in place && place.pin && t('Pinned to {vehicle}', { vehicle: place.pin.vehicle }),
    left &&
      `${turns.length > 0 ? t('The rest is not served.') : t('Not served.')} ${reasonOf(left)}`,
    count > 0 && t('{count, number} more at this spot', { count }),
  ];

  // It opens toward the middle of the map, where there is room.
  const { x: width, y: height } = map.getSize();
  const style = {
    ...(at[0] < width / 2 ? { left: at[0] + radius } : { right: width - at[0] + radius }),
    ...(at[1] < height / 2 ? { top: at[1] + radius } : { bottom: height - at[1] + radius }),
  };
  return (
    <div role="tooltip" className={classes.tooltip} style={style}>
      <b>{marker.label}</b>
      {lines.map((line, i) => line && <div key={i}>{line}</div>)}
    </div>
  );
}
