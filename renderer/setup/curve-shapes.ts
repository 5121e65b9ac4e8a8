import type { Curve } from '../../src/model/curve';
import { durationText } from '../../src/model/text';

/** What a planner chooses between. The last three are all piecewise curves. */
export type Shape = 'linear' | 'decay' | 'shelfLife' | 'survival' | 'points';

export const SHAPES: Record<Shape, { label: string; help: string; example: Curve }> = {
  linear: {
    label: 'Steady',
    help: 'Every minute of waiting costs the stop’s weight, without end.',
    example: { type: 'linear' },
  },
  decay: {
    label: 'Half-life',
    help: 'Half of what is left is lost in each half-life. The weight is all that is at stake.',
    example: { type: 'decay', halfLifeMinutes: 90 },
  },
  shelfLife: {
    label: 'Shelf life',
    help: 'Nothing is lost until the shelf life ends, and then everything. The weight is all that is at stake.',
    example: ramp(240, 240),
  },
  survival: {
    label: 'Survival window',
    help: 'Loss begins at one time and is complete at another. The weight is all that is at stake.',
    example: ramp(60, 360),
  },
  points: {
    label: 'Point by point',
    help: 'Loss per unit of weight at each time. It never falls, and is flat after the last point.',
    example: {
      type: 'piecewise',
      points: [
        [0, 0],
        [60, 0.2],
        [240, 1],
      ],
    },
  },
};

/** No loss up to `from` minutes, and all of it after `to`. */
export function ramp(from: number, to: number): Curve {
  return {
    type: 'piecewise',
    points: [
      [from, 0],
      [to, 1],
    ],
  };
}

export function shapeOf(curve: Curve): Shape {
  if (curve.type !== 'piecewise') return curve.type;
  const { points } = curve;
  if (points.length !== 2 || points[0][1] !== 0 || points[1][1] !== 1) return 'points';
  return points[0][0] === points[1][0] ? 'shelfLife' : 'survival';
}

/** Such as `Half-life 1 h 30 min`. */
export function curveText(curve: Curve): string {
  const shape = shapeOf(curve);
  const { label } = SHAPES[shape];
  if (curve.type === 'linear') return label;
  if (curve.type === 'decay') return `${label} ${durationText(curve.halfLifeMinutes)}`;
  const times = new Set(curve.points.map(([minutes]) => durationText(minutes)));
  return shape === 'points'
    ? `${curve.points.length} points`
    : `${label} ${[...times].join(' to ')}`;
}
