import * as L from 'leaflet';
import { useEffect, useRef } from 'react';
import { useLeafletMap } from './map-context';
import type { Pen } from './paint/inks';

/** While the map moves, painting takes at most one part in this many of the time. */
const PAINT_SHARE = 3;

/**
 * A canvas the size of the map, among Leaflet's panes at `zIndex`. It is painted again when the map
 * moves or `paint` changes; between paintings it slides with the map.
 */
export function useCanvas(zIndex: number, paint: (pen: Pen) => void): void {
  const map = useLeafletMap();
  const layer = useRef<{ paint: typeof paint; repaint?: () => void }>({ paint });

  useEffect(() => {
    const canvas = L.DomUtil.create('canvas', '', map.getPane('mapPane'));
    // Leaflet's style sheet gives every canvas in a pane a z-index, which this overrides.
    canvas.style.cssText = `position: absolute; pointer-events: none; z-index: ${zIndex}`;
    let frame = 0;
    let restUntil = 0;

    const draw = (): void => {
      frame = 0;
      const began = performance.now();
      const { x: width, y: height } = map.getSize();
      if (width === 0 || height === 0) return;
      canvas.width = width * devicePixelRatio;
      canvas.height = height * devicePixelRatio;
      canvas.style.width = `${width}px`;
      canvas.style.height = `${height}px`;
      L.DomUtil.setPosition(canvas, map.containerPointToLayerPoint([0, 0]));
      const pen = canvas.getContext('2d')!;
      pen.scale(devicePixelRatio, devicePixelRatio);
      layer.current.paint(pen);
      // The pixels are filled after this returns, and that is most of the cost.
      restUntil = Infinity;
      setTimeout(() => (restUntil = began + (performance.now() - began) * PAINT_SHARE));
    };
    const repaint = (): void => {
      frame ||= requestAnimationFrame(draw);
    };
    const move = (): void => {
      if (performance.now() >= restUntil) repaint();
    };

    const events = { move, moveend: repaint, resize: repaint };
    layer.current.repaint = repaint;
    map.on(events);
    repaint();
    return () => {
      cancelAnimationFrame(frame);
      map.off(events);
      canvas.remove();
    };
  }, [map, zIndex]);

  useEffect(() => {
    layer.current.paint = paint;
    layer.current.repaint?.();
  }, [paint]);
}
