import type * as L from 'leaflet';
import { useEffect } from 'react';
import type { Point } from '../../src/model/places';
import type { RoadsSpec } from '../../src/model/roads-spec';
import { capitalised } from '../../src/model/text';
import { api } from '../api';
import { useMapTool, type MapTool } from '../map/map-tool';
import { notify, notifyError } from '../state';
import { addClosures } from './edits';
import { pickTool, useTools, type ToolName } from './tools';

const CLICK_REACH_PIXELS = 14;
const MAX_CLICK_REACH_METRES = 10_000;

const rounded = ([lon, lat]: Point): Point => [Number(lon.toFixed(7)), Number(lat.toFixed(7))];

/** Gives the map's clicks to the tool that the panel picked. */
export function useRoadTools(map: L.Map, spec: RoadsSpec): void {
  const tool = useTools((tools) => tools.tool);
  const onCancel = (): void => {
    if (useTools.getState().tool === tool) pickTool(null);
  };
  const area = (hint: string, take: (outline: Point[]) => Promise<void> | void): MapTool => ({
    hint,
    onCancel,
    onClick: (point) =>
      useTools.setState(({ corners }) => ({ corners: [...corners, rounded(point)] })),
    async onFinish() {
      const outline = useTools.getState().corners;
      if (outline.length < 3) return notify('An area needs three corners or more.');
      pickTool(null);
      await Promise.resolve(take(outline)).catch(notifyError);
    },
  });
  const tools: Record<ToolName, MapTool> = {
    'close-road': {
      hint: 'Click the road or bridge to close',
      onCancel,
      onClick: (point) => void closeRoad(map, spec, point).catch(notifyError),
    },
    'close-area': area('Click the corners of the area to close', (outline) =>
      addClosures('close an area', [{ type: 'Polygon', coordinates: [[...outline, outline[0]]] }]),
    ),
    villages: area('Click the corners of an area around the settlements', async (outline) => {
      const settlements = await api('settlementsWithin', { network: spec.network, outline });
      if (settlements.length > 0) useTools.setState({ settlements });
      else notify('The extract has no settlement in that area.');
    }),
  };
  useMapTool(tool && tools[tool]);
  useEffect(() => () => pickTool(null), []);
}

async function closeRoad(map: L.Map, spec: RoadsSpec, point: Point): Promise<void> {
  const [lon, lat] = point;
  const beside = map.unproject(map.project([lat, lon]).add([CLICK_REACH_PIXELS, 0]));
  const metres = Math.min(MAX_CLICK_REACH_METRES, Math.max(1, beside.distanceTo([lat, lon])));
  const hit = await api('roadAt', { spec, point, metres });
  if (!hit) return notify('There is no usable road there. Zoom in, and click on the road itself.');
  const road = hit.name || `unnamed ${hit.roadClass === 'ferry' ? 'ferry' : 'road'}`;
  const name = hit.bridge ? `Bridge on ${road}` : capitalised(road);
  addClosures(`close ${name}`, [{ type: 'Point', coordinates: rounded(hit.point), name }]);
  pickTool(null);
}
