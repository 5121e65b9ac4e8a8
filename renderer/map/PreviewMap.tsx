import { Box } from '@mantine/core';
import { useMemo, type ReactElement } from 'react';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import { LeafletMap } from './LeafletMap';
import { Legend, LineKey, VehicleKeys } from './Legend';
import { useLeafletMap } from './map-context';
import classes from './map.module.css';
import type { Mappable } from './scene/layout';
import type { Routes } from './scene/tracks';
import { useScene, type Scene } from './scene/use-scene';
import { SceneLayer } from './SceneLayer';
import { useMapEvent } from './use-map-event';
import { ViewButtons } from './ViewButtons';
import { pixelOf, positionUnder, spotsUnder } from './viewport';

export interface PreviewMapProps {
  scenario: Mappable;
  /** The first is drawn in the vehicles' colours, and a second dashed behind it. */
  routings?: { label: string; routing: Routes }[];
  /** Ids of places to ring. */
  highlighted?: string[];
  onClick?: (point: Point, placeId: string | null) => void;
  height?: number | string;
  label?: string;
}

/** A map of any scenario that can be panned and zoomed, but not edited. */
export function PreviewMap(props: PreviewMapProps): ReactElement {
  const { scenario, routings = [], highlighted, onClick, height = 280, label = t('Map') } = props;
  const [first, second] = [routings.at(0), routings.at(1)];
  const scene = useScene(scenario, first?.routing, { rival: second?.routing });
  const selected = useMemo(() => new Set(highlighted), [highlighted]);
  return (
    <Box h={height} className={classes.preview}>
      <LeafletMap ground={scene.layout.ground} label={label}>
        <SceneLayer scene={scene} selected={selected} />
        <ViewButtons layout={scene.layout} />
        <Legend
          scene={scene}
          lead={
            (second || scene.fleet.length > 1) && (
              <VehicleKeys scene={scene} label={second && first?.label} />
            )
          }
        >
          {second && <LineKey text={second.label} />}
        </Legend>
        {onClick && <Clicks scene={scene} onClick={onClick} />}
      </LeafletMap>
    </Box>
  );
}

function Clicks({ scene, onClick }: { scene: Scene } & Pick<PreviewMapProps, 'onClick'>): null {
  const map = useLeafletMap();
  useMapEvent('click', ({ originalEvent }) => {
    const pixel = pixelOf(map, originalEvent);
    onClick?.(positionUnder(map, pixel), spotsUnder(map, scene, pixel)[0]?.marker.place.id ?? null);
  });
  return null;
}
