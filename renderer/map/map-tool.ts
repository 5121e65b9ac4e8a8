import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import type { Point } from '../../src/model/places';

/** Something that takes over clicks on the main map, such as adding stops or closing a road. */
export interface MapTool {
  /** Shown over the map: what a click will do. */
  hint: string;
  /** `point` is `[lon, lat]` with the longitude within ±180, or `[x, y]`. */
  onClick: (point: Point) => void;
  /** Each click is complete in itself, so putting the tool away loses nothing. */
  isRepeated?: boolean;
  /** Adds a Finish button. Enter and a double click do the same. */
  onFinish?: () => void;
  /** The planner pressed Escape or picked another tool. The owner must put this one away. */
  onCancel: () => void;
}

export const useActiveTool = create<MapTool | null>(() => null);

/** Gives `tool` the map's clicks for as long as it is not null. Any component may call this. */
export function useMapTool(tool: MapTool | null): void {
  const latest = useRef(tool);
  useEffect(() => {
    latest.current = tool;
  });

  const hint = tool?.hint;
  const isRepeated = tool?.isRepeated;
  const canFinish = Boolean(tool?.onFinish);
  useEffect(() => {
    if (hint === undefined) return undefined;
    const active: MapTool = {
      hint,
      isRepeated,
      onClick: (point) => latest.current?.onClick(point),
      onFinish: canFinish ? () => latest.current?.onFinish?.() : undefined,
      onCancel: () => latest.current?.onCancel(),
    };
    useActiveTool.getState()?.onCancel();
    useActiveTool.setState(active, true);
    return () => {
      if (useActiveTool.getState() === active) useActiveTool.setState(null, true);
    };
  }, [hint, isRepeated, canFinish]);
}
