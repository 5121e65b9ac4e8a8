import { Checkbox, Group } from '@mantine/core';
import { useWindowEvent } from '@mantine/hooks';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useMemo, useState, type ReactElement } from 'react';
import { t } from '../../src/messages';
import { dayFinder } from '../../src/planning/timeline';
import { DraggedStops } from '../routes/DraggedStops';
import { EVERYTHING, useFocus } from '../state/focus';
import { ReassignMenu } from '../routes/ReassignMenu';
import { useStaleness } from '../state/staleness';
import { RoadLayers } from '../roads/RoadLayers';
import { useLive, useScenarioId, useSettledScenario, useShownPlan } from '../state';
import { useSurface } from '../stops/surface';
import { EditableScene } from './EditableScene';
import { DayFocusKeys, VehicleFocusKeys } from './FocusKeys';
import { LeafletMap } from './LeafletMap';
import { Legend, LineKey, VehicleKeys } from './Legend';
import classes from './map.module.css';
import { MapNote, ToolHint } from './MapNote';
import { AddButtons, GestureButtons, OnlineSwitch } from './MapToolbar';
import { useScene } from './scene/use-scene';
import type { Gesture } from './use-drag';
import { ViewButtons } from './ViewButtons';

/** Beyond this many stops, or one vehicle, two sets of routes on one map hide each other. */
const MOST_STOPS_WITH_BASELINE = 30;

/** The main map: the open scenario, with its plan or the search's best routes so far. */
export function MapView(): ReactElement {
  return <MapOfOneScenario key={useScenarioId()} />;
}

function MapOfOneScenario(): ReactElement {
  const scenario = useSettledScenario();
  const blank = useSurface();
  const shown = useShownPlan();
  const live = useLive((progress) => progress?.best?.routes);
  const stored = live ? null : shown;
  const plan = stored?.plan;
  const staleness = useStaleness();
  const outOfDate = !live && staleness !== null && staleness !== 'commitments';
  const focus = useFocus();
  const [baselineChoice, setBaselineChoice] = useState<boolean | null>(null);
  const [chosen, choose] = useState<Gesture | null>(null);
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && choose(null));

  const showsBaseline =
    baselineChoice ??
    (scenario.stops.length <= MOST_STOPS_WITH_BASELINE && plan?.routes.length === 1);
  const scene = useScene(scenario, live ?? plan, {
    rival: showsBaseline ? plan?.baseline : undefined,
    blank,
    focus: live ? EVERYTHING : focus,
    dayOf: useMemo(() => (stored ? dayFinder(stored.scenario) : undefined), [stored]),
  });
  const { ground } = scene.layout;
  const unplaced = scenario.stops.length + scenario.depots.length - scene.markers.length;
  const vehicles =
    plan && plan.routes.length > 1 ? (
      <VehicleFocusKeys plan={plan} />
    ) : (
      scene.fleet.length > 0 && (
        <VehicleKeys scene={scene} label={live ? t('Best so far') : t('This plan')} />
      )
    );

  return (
    <LeafletMap ground={ground} label={t('Map')}>
      {ground === 'globe' && <RoadLayers />}
      <EditableScene
        scene={scene}
        faded={outOfDate}
        gesture={chosen ?? (shown ? 'reassign' : 'move')}
        onLassoed={() => chosen === 'lasso' && choose(null)}
      />
      <div className={classes.top}>
        <Group gap={6} className={classes.tools}>
          {ground !== 'diagram' && <AddButtons surface={ground} />}
          {scene.markers.length > 1 && (
            <GestureButtons
              chosen={chosen}
              offersMove={shown !== null && ground !== 'diagram'}
              onChoose={choose}
            />
          )}
          {ground === 'globe' && <OnlineSwitch />}
          {plan && <ReassignMenu plan={plan} />}
        </Group>
        <ToolHint />
        {chosen === 'lasso' && <MapNote>{t('Draw a loop round the stops to select.')}</MapNote>}
        {chosen === 'move' && (
          <MapNote>{t('Dragging a stop or a depot now changes its position.')}</MapNote>
        )}
        {ground === 'diagram' && (
          <MapNote>
            {t('Nothing has a position, so the stops are arranged by travel time.')}
          </MapNote>
        )}
        {outOfDate && (
          <MapNote>
            <IconAlertTriangle size={14} aria-hidden />
            {t('These routes are from before your last change.')}
          </MapNote>
        )}
        {unplaced > 0 && (
          <MapNote>
            {t('Not on the map for lack of a position: {count, number}', { count: unplaced })}
          </MapNote>
        )}
      </div>
      <ViewButtons layout={scene.layout} />
      <Legend
        scene={scene}
        lead={
          stored ? (
            <>
              {vehicles}
              <DayFocusKeys stored={stored} />
            </>
          ) : (
            vehicles
          )
        }
        upright
      >
        {plan && (
          <Checkbox
            size="xs"
            label={<LineKey text={t('Nearest-first')} />}
            styles={{ body: { alignItems: 'center' }, label: { paddingInlineStart: 4 } }}
            checked={showsBaseline}
            onChange={(event) => setBaselineChoice(event.currentTarget.checked)}
          />
        )}
      </Legend>
      <DraggedStops />
    </LeafletMap>
  );
}
