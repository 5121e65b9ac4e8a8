import * as L from 'leaflet';
import { useCallback, useEffect, type ReactNode } from 'react';
import { t } from '../../src/messages';
import { longitudeNear } from '../../src/geo/longitude';
import { osmAttribution } from '../../src/maps/attribution';
import { useLeafletMap } from '../map/map-context';
import { notifyError, useScenario, useShownPlan } from '../state';
import { BaseMapLayer } from './BaseMapLayer';
import { refreshLibrary, useLibrary, useRoads, type Roads } from './library';
import { readAgain } from './load-map';
import {
  closureMarks,
  correctionMarks,
  draftMarks,
  keptAreaMark,
  pointedMarks,
  snapMarks,
  type Locate,
} from './marks';
import { SettlementsDialog } from './SettlementsDialog';
import { useSurvey } from './survey';
import { TileFileLayer } from './TileFileLayer';
import { useTools } from './tools';
import { useRoadTools } from './use-road-tools';

const CLOSEST_ZOOM = 14;

/** All that roads and offline maps add to the main map. */
export function RoadLayers(): ReactNode {
  const map = useLeafletMap();
  const model = useScenario(({ travel }) => travel?.model);
  const tiles = useLibrary()?.shownTiles;
  const roads = useRoads();
  const toShow = useTools((tools) => tools.toShow);

  useAttribution(model === 'roads' || model === 'osrm' ? osmAttribution() : null);
  useAttribution(tiles ? tiles.attribution || t('Tiles from {name}', { name: tiles.name }) : null);
  const outdated = roads && !roads.extract.summary ? roads.extract.name : null;
  useEffect(() => {
    if (outdated) readAgain(outdated);
  }, [outdated]);
  // Planning may have read the roads, or those of another area.
  const plan = useShownPlan()?.plan;
  const isIncomplete = outdated !== null || roads?.extract.summary?.kept !== undefined;
  useEffect(() => {
    if (plan && isIncomplete) refreshLibrary().catch(notifyError);
  }, [plan, isIncomplete]);
  useEffect(() => {
    if (!toShow) return;
    const [west, south, east, north] = toShow;
    const bounds = L.latLngBounds([south, west], [north, east]);
    map.fitBounds(bounds, { maxZoom: CLOSEST_ZOOM, padding: [24, 24], animate: false });
    useTools.setState({ toShow: null });
  }, [map, toShow]);

  return (
    <>
      {tiles && <TileFileLayer tiles={tiles} />}
      {roads && !outdated && <ExtractLayers {...roads} />}
    </>
  );
}

function ExtractLayers({ spec, extract }: Roads): ReactNode {
  const map = useLeafletMap();
  const surveyed = useSurvey();
  const corners = useTools((tools) => tools.corners);
  const settlements = useTools((tools) => tools.settlements);
  const tool = useTools((tools) => tools.tool);
  const pointed = useTools((tools) => tools.pointed);
  const { closures, reopened, newRoads } = spec;
  const kept = extract.summary?.kept;

  useRoadTools(map, spec);
  useMarks(useCallback((locate) => (surveyed ? snapMarks(surveyed, locate) : []), [surveyed]));
  useMarks(useCallback((locate) => draftMarks(tool, corners, locate), [tool, corners]));
  useMarks(useCallback((locate) => (pointed ? pointedMarks(pointed, locate) : []), [pointed]));
  useMarks(
    useCallback((locate) => (Array.isArray(kept) ? [keptAreaMark(kept, locate)] : []), [kept]),
  );
  useMarks(
    useCallback((locate) => correctionMarks({ reopened, newRoads }, locate), [reopened, newRoads]),
  );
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
