import type { ReactNode } from 'react';
import { vehicleColour, vehicleShape } from '../../src/display/palette';

const RADIUS = 5;

/** A piece of the line that the map draws for a vehicle, with the shape of its stops. */
export function VehicleMark({ index }: { index: number }): ReactNode {
  const colour = vehicleColour(index);
  const corners = vehicleShape(index)?.map(([x, y]) => [x * RADIUS, y * RADIUS]);
  return (
    <svg width={22} height={14} viewBox="-11 -7 22 14" aria-hidden style={{ flex: 'none' }}>
      <path d="M-11 0h22" strokeWidth={2.5} stroke={colour} />
      {corners ? (
        <polygon points={corners.join(' ')} fill={colour} />
      ) : (
        <circle r={RADIUS} fill={colour} />
      )}
    </svg>
  );
}
