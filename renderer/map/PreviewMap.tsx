import type { ReactElement } from 'react';
import type { Routing, Sequence } from '../../src/model/plan';
import type { Point } from '../../src/model/places';
import type { Scenario } from '../../src/model/scenario';

export interface PreviewMapProps {
  scenario: Pick<Scenario, 'stops' | 'depots' | 'travel'>;
  routings?: { label: string; routing: Routing | Sequence[] }[];
  highlighted?: string[];
  onClick?: (point: Point, placeId: string | null) => void;
  height?: number | string;
  label?: string;
}

export function PreviewMap({ height = 280 }: PreviewMapProps): ReactElement {
  return <div style={{ height }} />;
}
