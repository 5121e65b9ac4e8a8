import type * as L from 'leaflet';
import { createContext, useContext } from 'react';

export const MapContext = createContext<L.Map | null>(null);

/** The map that this component is mounted in. It is replaced when km give way to degrees. */
export function useLeafletMap(): L.Map {
  const map = useContext(MapContext);
  if (!map) throw new Error('useLeafletMap needs a map above it.');
  return map;
}
