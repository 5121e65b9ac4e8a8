import type { ReactNode } from 'react';
import { vehicleColour } from '../../src/display/palette';

/** A piece of the line that the map draws for a vehicle. */
export function VehicleMark({ index }: { index: number }): ReactNode {
  return (
    <svg width={26} height={6} aria-hidden style={{ flex: 'none' }}>
      <path d="M0 3h26" strokeWidth={4} stroke={vehicleColour(index)} />
    </svg>
  );
}
