import { Checkbox } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { RoadLayers } from '../roads/RoadLayers';
import { useIsOutOfDate, useLive, useScenarioId, useSettledScenario, useShownPlan } from '../state';
import { useSurface } from '../stops/surface';
import { EditableScene } from './EditableScene';
import { LeafletMap } from './LeafletMap';
import { Legend, LineKey } from './Legend';
import classes from './map.module.css';
import { MapNote, MapToolbar, ToolHint } from './MapToolbar';
import { useScene } from './scene/use-scene';
import { ViewButtons } from './ViewButtons';

/** Beyond this many stops, two sets of routes on one map hide each other. */
const MOST_STOPS_WITH_BASELINE = 100;

/** The main map: the open scenario, with its plan or the search's best routes so far. */
export function MapView(): ReactElement {
  return <MapOfOneScenario key={useScenarioId()} />;
}

function MapOfOneScenario(): ReactElement {
  const scenario = useSettledScenario();
  const surface = useSurface();
  const plan = useShownPlan()?.plan;
  const live = useLive((progress) => progress?.best?.routes);
  const outOfDate = useIsOutOfDate() && !live;
  const [baselineChoice, setBaselineChoice] = useState<boolean | null>(null);

  const baseline = live ? undefined : plan?.baseline;
  const showsBaseline = baselineChoice ?? scenario.stops.length <= MOST_STOPS_WITH_BASELINE;
  const scene = useScene(scenario, live ?? plan, showsBaseline ? baseline : undefined, surface);
  const { ground } = scene.layout;
  const unplaced = scenario.stops.length + scenario.depots.length - scene.markers.length;

  return (
    <LeafletMap ground={ground} label="Map">
      {ground === 'globe' && <RoadLayers />}
      <EditableScene scene={scene} faded={outOfDate} />
      <div className={classes.top}>
        {ground === 'diagram' ? (
          <MapNote>Nothing has a position, so places are arranged by travel time.</MapNote>
        ) : (
          <MapToolbar surface={ground} />
        )}
        <ToolHint />
        {outOfDate && (
          <MapNote>
            <IconAlertTriangle size={14} aria-hidden />
            These routes are from before your last change.
          </MapNote>
        )}
        {unplaced > 0 && <MapNote>Not on the map for lack of a position: {unplaced}</MapNote>}
      </div>
      <ViewButtons layout={scene.layout} />
      <Legend scene={scene} label={live ? 'Best so far' : 'Plan'}>
        {baseline && (
          <Checkbox
            size="xs"
            label={<LineKey text="Nearest-first" />}
            checked={showsBaseline}
            onChange={(event) => setBaselineChoice(event.currentTarget.checked)}
          />
        )}
      </Legend>
    </LeafletMap>
  );
}
