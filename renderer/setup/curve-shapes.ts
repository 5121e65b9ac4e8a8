import { t } from '../../src/messages';
import type { Curve } from '../../src/model/curve';
import { duration } from '../../src/model/text';

/** What a planner chooses between. The last three are all piecewise curves. */
export type CurveShape = 'linear' | 'decay' | 'shelfLife' | 'survival' | 'points';

export const SHAPES: Record<CurveShape, { label(): string; help(): string; example: Curve }> = {
  linear: {
    label: () => t('Steady'),
    help: () => t('Every minute of waiting costs the stop’s urgency, without end.'),
    example: { type: 'linear' },
  },
  decay: {
    label: () => t('Half-life'),
    help: () =>
      t('Half of what is left is lost in each half-life. The urgency is all that is at stake.'),
    example: { type: 'decay', halfLifeMinutes: 90 },
  },
  shelfLife: {
    label: () => t('Shelf life'),
    help: () =>
      t(
        'Nothing is lost until the shelf life ends, and then everything. The urgency is all that is at stake.',
      ),
    example: ramp(240, 240),
  },
  survival: {
    label: () => t('Survival window'),
    help: () =>
      t('Loss begins at one time and is complete at another. The urgency is all that is at stake.'),
    example: ramp(60, 360),
  },
  points: {
    label: () => t('Point by point'),
    help: () =>
      t('Loss per unit of urgency at each time. It never falls, and is flat after the last point.'),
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

export function shapeOf(curve: Curve): CurveShape {
  if (curve.type !== 'piecewise') return curve.type;
  const { points } = curve;
  if (points.length !== 2 || points[0][1] !== 0 || points[1][1] !== 1) return 'points';
  return points[0][0] === points[1][0] ? 'shelfLife' : 'survival';
}

/** Such as `Half-life 1 h 30 min`. */
export function curveText(curve: Curve): string {
  if (curve.type === 'linear') return SHAPES.linear.label();
  if (curve.type === 'decay')
    return t('Half-life {time}', { time: duration(curve.halfLifeMinutes) });
  const shape = shapeOf(curve);
  if (shape === 'points')
    return t('{count, plural, one {# point} other {# points}}', { count: curve.points.length });
  const [from, to] = curve.points.map(([minutes]) => duration(minutes));
  return shape === 'shelfLife'
    ? t('Shelf life {time}', { time: from })
    : t('Survival window {from} to {to}', { from, to });
}
