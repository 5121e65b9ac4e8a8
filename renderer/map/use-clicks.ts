import { useWindowEvent } from '@mantine/hooks';
import { useEffect } from 'react';
import { focusDay, focusVehicle, useFocus } from '../state/focus';
import { getSelection, select, toggleSelected } from '../state';
import { deleteByIds } from '../stops/actions';
import { useLeafletMap } from './map-context';
import { useActiveTool } from './map-tool';
import type { Scene } from './scene/use-scene';
import { useMapEvent } from './use-map-event';
import { pixelOf, positionUnder, routeUnder, spotsUnder } from './viewport';

/** Sends the map's clicks and keys to the active tool, or without one, to the selection and the focus. */
export function useClicks(scene: Scene): void {
  const map = useLeafletMap();
  const tool = useActiveTool();
  const focus = useFocus();

  useEffect(() => {
    map.getContainer().toggleAttribute('data-tool', tool !== null);
    if (tool) map.doubleClickZoom.disable();
    else map.doubleClickZoom.enable();
  }, [map, tool]);

  useMapEvent('click', ({ originalEvent: event }) => {
    const pixel = pixelOf(map, event);
    if (tool) {
      if (event.detail < 2) tool.onClick(positionUnder(map, pixel));
      return;
    }
    const ids = spotsUnder(map, scene, pixel).map(({ marker }) => marker.place.id);
    if (event.shiftKey || event.ctrlKey || event.metaKey) {
      if (ids.length > 0) toggleSelected(ids[0]);
      return;
    }
    const route = ids.length === 0 && scene.fleet.length > 1 && routeUnder(map, scene, pixel);
    if (route && event.detail < 2) focusVehicle(route === focus.vehicle ? null : route);
    // Clicking again steps through stops that lie on top of each other.
    const current = getSelection().size === 1 ? ids.findIndex((id) => getSelection().has(id)) : -1;
    select(ids.length > 0 ? [ids[(current + 1) % ids.length]] : []);
  });
  useMapEvent('dblclick', () => tool?.onFinish?.());

  useMapEvent('keydown', ({ originalEvent: event }) => {
    const { x, y } = map.getSize();
    if (event.key === 'Enter' && tool?.onFinish) tool.onFinish();
    else if (tool && [' ', 'Enter'].includes(event.key)) {
      tool.onClick(positionUnder(map, [x / 2, y / 2]));
    } else if (['Delete', 'Backspace'].includes(event.key)) deleteByIds(getSelection());
    else if (event.key === 'Escape' && !tool) {
      if (getSelection().size === 0) {
        focusVehicle(null);
        focusDay(null);
      }
      select([]);
    }
  });
  useWindowEvent('keydown', ({ key }) => key === 'Escape' && tool?.onCancel());
}
