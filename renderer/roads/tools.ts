import { create } from 'zustand';
import type { Point } from '../../src/model/places';
import type { Bounds, Settlement } from '../../src/travel/roads/network/network';
import { showPane } from '../state';

export type ToolName = 'close-road' | 'close-area' | 'villages';

interface Tools {
  tool: ToolName | null;
  /** The corners of the area that is being drawn. */
  corners: Point[];
  /** What a drawn area holds, until the planner has said what to add. */
  settlements: Settlement[] | null;
  /** What the map is to show next. */
  focus: Bounds | null;
}

/** What the panel asks of the map. */
export const useTools = create<Tools>(() => ({
  tool: null,
  corners: [],
  settlements: null,
  focus: null,
}));

export function pickTool(tool: ToolName | null): void {
  useTools.setState({ tool, corners: [] });
  if (tool) showPane('map');
}

export function focusOn(bounds: Bounds): void {
  useTools.setState({ focus: bounds });
}
