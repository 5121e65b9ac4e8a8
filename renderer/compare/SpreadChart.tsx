import { useMemo, type ReactNode } from 'react';
import { CartesianGrid, ReferenceDot, Scatter, ScatterChart, XAxis, YAxis } from 'recharts';
import type { Comparison, RunResult } from '../../src/compare/comparison';
import { gapOf } from '../../src/compare/statistics';
import { vehicleColour } from '../../src/display/palette';
import { t } from '../../src/messages';
import { AXIS, GRID } from '../charts/chart-style';
import { useFormat } from '../state';
import { Figure, CHART_FRAME, type FigureProps } from './Figure';
import { gapAxis } from './scales';

/** Beyond this many, a method's dots are an even sample from its best run to its worst. */
const MAX_DOTS = 100;

interface Dot {
  run: RunResult;
  gap: number;
  /** The method's index, nudged so that runs with one result do not hide each other. */
  row: number;
}

export function SpreadChart({ comparison, run, onChoose }: FigureProps): ReactNode {
  const format = useFormat();
  const { methods } = comparison;
  const rows = useMemo(() => dotsOf(comparison), [comparison]);
  const chosen = rows.flat().find((dot) => dot.run === run);
  return (
    <Figure caption={t('Spread: each run’s gap to the best')}>
      <ScatterChart
        {...CHART_FRAME}
        aria-label={t(
          'The spread of results. The table gives the best and the worst of each method.',
        )}
      >
        <CartesianGrid {...GRID} vertical horizontal={false} />
        <XAxis
          {...gapAxis(
            rows.flat().map(({ gap }) => gap),
            format,
          )}
          padding={{ left: 8 }}
        />
        <YAxis
          {...AXIS}
          type="number"
          dataKey="row"
          reversed
          width={64}
          interval={0}
          domain={[-0.5, methods.length - 0.5]}
          ticks={[...methods.keys()]}
          tickFormatter={(index: number) => methods[index].method}
        />
        {rows.map((dots, index) => (
          <Scatter
            key={methods[index].method}
            data={dots}
            isAnimationActive={false}
            shape={({ cx, cy }: { cx?: number; cy?: number }) => (
              <circle
                cx={cx}
                cy={cy}
                r={3.5}
                fill={vehicleColour(index)}
                opacity={0.7}
                cursor="pointer"
              />
            )}
            onClick={(_, i) => onChoose(dots[i].run)}
          />
        ))}
        {chosen && (
          <ReferenceDot x={chosen.gap} y={chosen.row} r={6} fill="none" stroke={AXIS.tick.fill} />
        )}
      </ScatterChart>
    </Figure>
  );
}

function dotsOf({ methods, best }: Comparison): Dot[][] {
  return methods.map(({ runs }, index) => {
    const dots = runs
      .flatMap((run, i) => {
        const gap = gapOf(run, best);
        return gap === null ? [] : [{ run, gap, row: index + (((i + 2) % 5) - 2) / 10 }];
      })
      .sort((a, b) => a.gap - b.gap);
    if (dots.length <= MAX_DOTS) return dots;
    const stride = (dots.length - 1) / (MAX_DOTS - 1);
    return Array.from({ length: MAX_DOTS }, (_, i) => dots[Math.round(i * stride)]);
  });
}
