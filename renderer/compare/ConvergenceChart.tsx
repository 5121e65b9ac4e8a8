import { useMemo, type ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, ReferenceDot, XAxis, YAxis } from 'recharts';
import type { Comparison } from '../../src/compare/comparison';
import { meanCurve } from '../../src/compare/convergence';
import { gapOf } from '../../src/compare/statistics';
import { vehicleColour, vehicleDash } from '../../src/display/palette';
import { t } from '../../src/messages';
import { AXIS, GRID } from '../charts/chart-style';
import { ChartLabels } from '../charts/ChartLabels';
import { useFormat } from '../state';
import { Figure, CHART_FRAME, type FigureProps } from './Figure';
import { gapAxis, timeText } from './scales';

const END_RADIUS = 3.5;

interface Series {
  method: string;
  index: number;
  points: { seconds: number; gap: number }[];
}

export function ConvergenceChart({ comparison, run }: FigureProps): ReactNode {
  const format = useFormat();
  const series = useMemo(() => seriesOf(comparison), [comparison]);
  const points = series.flatMap((each) => each.points);
  const decades = decadesAround(points.map(({ seconds }) => seconds));
  const isChosen = (index: number): boolean => comparison.methods[index].runs.includes(run);
  return (
    <Figure caption={t('Convergence: mean gap to the best, over time')}>
      <LineChart
        {...CHART_FRAME}
        aria-label={t(
          'Convergence curves. The table gives the time and the gap at which each ends.',
        )}
      >
        <CartesianGrid {...GRID} vertical />
        <XAxis
          {...AXIS}
          type="number"
          dataKey="seconds"
          scale="log"
          domain={[decades[0], decades[decades.length - 1]]}
          ticks={decades}
          tickFormatter={(seconds: number) => timeText(seconds, format)}
        />
        <YAxis
          {...gapAxis(
            points.map(({ gap }) => gap),
            format,
          )}
          width={48}
          padding={{ bottom: 20 }}
        />
        {series.map(({ method, index, points: data }) => (
          <Line
            key={method}
            data={data}
            dataKey="gap"
            dot={false}
            isAnimationActive={false}
            stroke={vehicleColour(index)}
            strokeDasharray={vehicleDash(index)}
            strokeWidth={isChosen(index) ? 3 : 1.5}
          />
        ))}
        {series.map(({ method, index, points: data }) => (
          <ReferenceDot
            key={method}
            x={data[data.length - 1].seconds}
            y={data[data.length - 1].gap}
            r={END_RADIUS}
            fill={vehicleColour(index)}
            stroke="none"
          />
        ))}
        <ChartLabels
          radius={END_RADIUS}
          labels={series.map(({ method, points: data }) => ({
            name: method,
            x: data[data.length - 1].seconds,
            y: data[data.length - 1].gap,
          }))}
        />
      </LineChart>
    </Figure>
  );
}

function seriesOf({ methods, best }: Comparison): Series[] {
  return methods.flatMap(({ method, runs, gap: finalGap }, index) => {
    if (finalGap === null) return [];
    const points = meanCurve(runs.map(({ curve }) => curve)).flatMap(([seconds, total]) => {
      const gap = gapOf({ ...best, total }, best);
      return gap === null ? [] : [{ seconds, gap }];
    });
    return [{ method, index, points }];
  });
}

/** The powers of ten that enclose the given times. */
function decadesAround(times: number[]): number[] {
  const first = Math.floor(Math.log10(Math.min(1, ...times)));
  const last = Math.ceil(Math.log10(Math.max(10 ** (first + 1), ...times)));
  return Array.from({ length: last - first + 1 }, (_, i) => 10 ** (first + i));
}
