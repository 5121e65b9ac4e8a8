import type * as L from 'leaflet';
import { useEffect, useEffectEvent } from 'react';
import { useLeafletMap } from './map-context';

type Handlers = Required<L.LeafletEventHandlerFnMap>;

/** Listens to the map with the handler of the latest render. */
export function useMapEvent<Name extends keyof Handlers>(
  name: Name,
  handler: Handlers[Name],
): void {
  const map = useLeafletMap();
  const handle = useEffectEvent(handler as L.LeafletEventHandlerFn);
  useEffect(() => {
    const listener = (event: L.LeafletEvent): void => handle(event);
    map.on(name as string, listener);
    return () => void map.off(name as string, listener);
  }, [map, name]);
}
