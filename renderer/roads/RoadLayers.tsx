import type { ReactNode } from 'react';

export function RoadLayers(): ReactNode {
  return null;
}
