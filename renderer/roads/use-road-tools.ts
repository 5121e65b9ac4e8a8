import type * as L from 'leaflet';
import { useEffect } from 'react';
import { unwrapLine } from '../../src/geo/longitude';
import { t } from '../../src/messages';
import type { Point } from '../../src/model/places';
import type { RoadsSpec } from '../../src/model/roads-spec';
import { boundsOf } from '../../src/travel/roads/geometry';
import { api } from '../api';
import { useMapTool, type MapTool } from '../map/map-tool';
import { notify, notifyError } from '../state';
import { addClosures, editRoads } from './edits';
import { useViewpoint } from './library';
import { readAgain } from './load-map';
import {
  nameOfHit,
  roadFinder,
  useRoadUnderPointer,
  type Purpose,
  type RoadFinder,
} from './pointing';
import { pickTool, useTools, type ToolName } from './tools';

const PURPOSES: Partial<Record<ToolName, Purpose>> = {
  'close-road': 'close',
  'reopen-road': 'reopen',
  'draw-road': 'join',
};

const rounded = ([lon, lat]: Point): Point => [Number(lon.toFixed(7)), Number(lat.toFixed(7))];

/** Gives the map's clicks to the tool that the panel picked. */
export function useRoadTools(map: L.Map, spec: RoadsSpec): void {
  const tool = useTools((tools) => tools.tool);
  const find = roadFinder(map, spec, useViewpoint());
  const onCancel = (): void => {
    if (useTools.getState().tool === tool) pickTool(null);
  };
  const clicking = (
    hint: string,
    take: (find: RoadFinder, at: Point) => Promise<void>,
  ): MapTool => ({
    hint,
    onCancel,
    onClick: (point) => void take(find, point).catch(notifyError),
  });
  const drawing = (
    hint: string,
    least: number,
    take: (corners: Point[]) => Promise<void> | void,
  ): MapTool => ({
    hint,
    onCancel,
    onClick: (point) =>
      useTools.setState(({ corners }) => ({ corners: [...corners, rounded(point)] })),
    async onFinish() {
      const { corners } = useTools.getState();
      if (corners.length < least)
        return notify(t('Click {least, number} points or more.', { least }));
      pickTool(null);
      await Promise.resolve(take(corners)).catch(notifyError);
    },
  });
  const tools: Record<ToolName, MapTool> = {
    'close-road': clicking(t('Click the road or bridge to close'), closeRoad),
    'reopen-road': clicking(t('Click the shut road, bridge or gate'), reopenRoad),
    'draw-road': drawing(t('Click along the new road, from one road to another'), 2, (corners) =>
      drawRoad(find, corners),
    ),
    'close-area': drawing(t('Click the corners of the area to close'), 3, (outline) =>
      addClosures(t('Close an area'), [
        { type: 'Polygon', coordinates: [[...outline, outline[0]]] },
      ]),
    ),
    'keep-area': {
      hint: t('Click two opposite corners of the area to keep'),
      onCancel,
      onClick(point) {
        const corners = [...useTools.getState().corners, rounded(point)];
        if (corners.length === 1) useTools.setState({ corners });
        else keepArea(spec.network, corners);
      },
    },
    villages: drawing(
      t('Click the corners of an area around the settlements'),
      3,
      async (outline) => {
        const settlements = await api('settlementsWithin', { network: spec.network, outline });
        if (settlements.length > 0) useTools.setState({ settlements });
        else notify(t('The extract has no settlement in that area.'));
      },
    ),
  };
  useMapTool(tool && tools[tool]);
  useRoadUnderPointer(map, (tool && PURPOSES[tool]) ?? null, find);
  useEffect(() => () => pickTool(null), []);
}

function keepArea(network: string, corners: Point[]): void {
  const area = boundsOf(unwrapLine(corners), 1);
  pickTool(null);
  editRoads(t('Draw the area to keep'), (draft) => void (draft.area = area));
  readAgain(network);
}

async function closeRoad(find: RoadFinder, point: Point): Promise<void> {
  const hit = await find('close', point);
  if (!hit) return notify(t('There is no road there. Zoom in, and click on the road itself.'));
  const name = nameOfHit(hit);
  addClosures(t('Close {name}', { name }), [
    { type: 'Point', coordinates: rounded(hit.point), name },
  ]);
  pickTool(null);
}

async function reopenRoad(find: RoadFinder, point: Point): Promise<void> {
  const hit = await find('reopen', point);
  if (!hit) {
    return notify(
      t(
        'The map has no shut road or gate there. To lift a closure of your own, remove it under Closures.',
      ),
    );
  }
  const name = nameOfHit(hit);
  editRoads(t('Reopen {name}', { name }), (draft) => {
    (draft.reopened ??= []).push({ type: 'Point', coordinates: rounded(hit.point), name });
  });
  pickTool(null);
}

/** Each end is moved onto the road that was shown under the pointer, at any zoom. */
async function drawRoad(find: RoadFinder, corners: Point[]): Promise<void> {
  const ends = [corners[0], corners.at(-1)!];
  const hits = await Promise.all(ends.map((end) => find('join', end)));
  if (!hits.some(Boolean)) return notify(t('A new road must begin or end on a road of the map.'));
  const [start, end] = ends.map((point, i) => rounded(hits[i]?.point ?? point));
  editRoads(t('Draw a road'), (draft) => {
    const coordinates = [start, ...corners.slice(1, -1), end];
    (draft.newRoads ??= []).push({ type: 'LineString', coordinates });
  });
}
