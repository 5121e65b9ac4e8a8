import type { Geometry } from 'geojson';
import { create } from 'zustand';
import type { RoadHit } from '../../src/maps/road-at';
import type { Point } from '../../src/model/places';
import type { RoadClass } from '../../src/model/roads-spec';
import { shapesOf } from '../../src/travel/roads/area';
import { boundsOf } from '../../src/travel/roads/geometry';
import type { Bounds, Settlement } from '../../src/travel/roads/network/network';
import { showPane } from '../state';

export type ToolName =
  'close-road' | 'close-area' | 'reopen-road' | 'draw-road' | 'keep-area' | 'villages';

interface Tools {
  tool: ToolName | null;
  /** The corners of the area or the road that is being drawn. */
  corners: Point[];
  /** What a drawn area holds, until the planner has said what to add. */
  settlements: Settlement[] | null;
  /** What the map is to show next. */
  toShow: Bounds | null;
  /** The classes of road that are drawn at this zoom. */
  visible?: RoadClass[];
  /** The road that a click would take. */
  pointed: RoadHit | null;
}

/** What the panel asks of the map. */
export const useTools = create<Tools>(() => ({
  tool: null,
  corners: [],
  settlements: null,
  toShow: null,
  pointed: null,
}));

export function pickTool(tool: ToolName | null): void {
  useTools.setState({ tool, corners: [] });
  if (tool) showPane('map');
}

export function showOnMap(bounds: Bounds): void {
  useTools.setState({ toShow: bounds });
}

export function showShapeOnMap(shape: Geometry): void {
  const { points, lines, polygons } = shapesOf(shape);
  const corners = [...points, ...lines.flat(), ...polygons.flat(2)];
  if (corners.length > 0) showOnMap(boundsOf(corners));
}
