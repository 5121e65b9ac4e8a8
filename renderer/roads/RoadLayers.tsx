import * as L from 'leaflet';
import { useCallback, useEffect, type ReactNode } from 'react';
import { longitudeNear } from '../../src/geo/longitude';
import { OSM_ATTRIBUTION } from '../../src/maps/attribution';
import { useLeafletMap } from '../map/map-context';
import { useScenario } from '../state';
import { BaseMapLayer } from './BaseMapLayer';
import { useLibrary, useRoads, type Roads } from './library';
import { closureMarks, draftMarks, snapMarks, type Locate } from './marks';
import { SettlementsDialog } from './SettlementsDialog';
import { useSurvey } from './survey';
import { TileFileLayer } from './TileFileLayer';
import { useTools } from './tools';
import { useRoadTools } from './use-road-tools';

const CLOSEST_FOCUS_ZOOM = 14;

/** All that roads and offline maps add to the main map. */
export function RoadLayers(): ReactNode {
  const map = useLeafletMap();
  const model = useScenario(({ travel }) => travel?.model);
  const tiles = useLibrary()?.shownTiles;
  const roads = useRoads();
  const focus = useTools((tools) => tools.focus);

  useAttribution(model === 'roads' || model === 'osrm' ? OSM_ATTRIBUTION : null);
  useAttribution(tiles ? tiles.attribution || `Tiles from ${tiles.name}` : null);
  useEffect(() => {
    if (!focus) return;
    const [west, south, east, north] = focus;
    const bounds = L.latLngBounds([south, west], [north, east]);
    map.fitBounds(bounds, { maxZoom: CLOSEST_FOCUS_ZOOM, padding: [24, 24], animate: false });
    useTools.setState({ focus: null });
  }, [map, focus]);

  return (
    <>
      {tiles && <TileFileLayer tiles={tiles} />}
      {roads && <ExtractLayers {...roads} />}
    </>
  );
}

function ExtractLayers({ spec, extract }: Roads): ReactNode {
  const map = useLeafletMap();
  const surveyed = useSurvey();
  const corners = useTools((tools) => tools.corners);
  const settlements = useTools((tools) => tools.settlements);
  const { closures } = spec;

  useRoadTools(map, spec);
  useMarks(useCallback((locate) => (surveyed ? snapMarks(surveyed, locate) : []), [surveyed]));
  useMarks(useCallback((locate) => draftMarks(corners, locate), [corners]));
  useMarks(
    useCallback(
      (locate) =>
        (closures ?? []).flatMap((closure) =>
          closureMarks(closure, surveyed?.covered.get(closure)?.lines ?? [], locate),
        ),
      [closures, surveyed],
    ),
  );
  return (
    <>
      <BaseMapLayer extract={extract} />
      {settlements && <SettlementsDialog settlements={settlements} />}
    </>
  );
}

function useMarks(make: (locate: Locate) => L.Layer[]): void {
  const map = useLeafletMap();
  useEffect(() => {
    const locate: Locate = ([lon, lat]) => [lat, longitudeNear(lon, map.getCenter().lng)];
    const group = L.layerGroup(make(locate)).addTo(map);
    return () => void group.remove();
  }, [map, make]);
}

function useAttribution(text: string | null): void {
  const map = useLeafletMap();
  useEffect(() => {
    if (!text) return undefined;
    // Leaflet takes HTML, and a tile file's credit is anyone's text.
    const { innerHTML } = Object.assign(document.createElement('span'), { textContent: text });
    map.attributionControl.addAttribution(innerHTML);
    return () => void map.attributionControl.removeAttribution(innerHTML);
  }, [map, text]);
}
