import type { ReactElement } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis } from 'recharts';
import { t } from '../../src/messages';
import { curveAt, type Curve } from '../../src/model/curve';
import { AXIS, GRID } from '../charts/chart-style';
import { useFormat } from '../state';
import { curveText } from './curve-shapes';

const SAMPLES = 48;

/** Loss per unit of weight against the wait. */
export function CurveChart({ curve }: { curve: Curve }): ReactElement {
  const format = useFormat();
  const end = horizonOf(curve);
  const data = pointsOf(curve, end).map(([minutes, loss]) => ({ minutes, loss }));
  return (
    <div
      role="img"
      dir="ltr"
      aria-label={t('Loss against waiting time: {curve}', { curve: curveText(curve) })}
    >
      <LineChart
        responsive
        width="100%"
        height={140}
        data={data}
        margin={{ top: 8, right: 24 }}
        accessibilityLayer={false}
      >
        <CartesianGrid {...GRID} vertical />
        <XAxis
          dataKey="minutes"
          type="number"
          domain={[0, end]}
          ticks={[0, 1, 2, 3, 4].map((quarter) => (quarter * end) / 4)}
          {...AXIS}
          tickFormatter={format.duration}
        />
        <YAxis width={40} {...AXIS} tickFormatter={(loss) => format.number(loss)} />
        <Line
          dataKey="loss"
          stroke="var(--mantine-primary-color-filled)"
          strokeWidth={2.5}
          dot={false}
          isAnimationActive={false}
        />
      </LineChart>
    </div>
  );
}

/** Long enough to show where the curve flattens, in quarters that are round times. */
function horizonOf(curve: Curve): number {
  if (curve.type === 'linear') return 240;
  if (curve.type === 'decay') return 4 * curve.halfLifeMinutes;
  const last = curve.points.at(-1)![0];
  const step = last > 120 ? 240 : 20;
  return Math.ceil((last * 1.1 + 1) / step) * step;
}

function pointsOf(curve: Curve, end: number): number[][] {
  const at = (minutes: number): number[] => [minutes, curveAt(curve, minutes)];
  if (curve.type === 'piecewise') return [at(0), ...curve.points, at(end)];
  return Array.from({ length: SAMPLES + 1 }, (_, i) => at((i * end) / SAMPLES));
}
