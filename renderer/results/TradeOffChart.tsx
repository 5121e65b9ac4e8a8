import type { ReactNode } from 'react';
import { CartesianGrid, Scatter, ScatterChart, XAxis, YAxis } from 'recharts';
import type { FrontView } from '../../src/display/trade-offs';
import { AXIS, GRID, MARGIN, PLAN_COLOUR } from '../charts/chart-style';
import { ChartLabels } from '../charts/ChartLabels';

const SHOWN_RADIUS = 7;
/** A dot is small, but the place to click it is not. */
const TARGET_RADIUS = 12;

interface Props {
  view: FrontView;
  /** The index of the plan that is on the map, or -1. */
  shown: number;
  onPick(index: number): void;
}

/** The table under it holds the same choices, so the picture is hidden from screen readers. */
export default function TradeOffChart({ view: { points, x, y }, shown, onPick }: Props): ReactNode {
  const axis = { ...AXIS, type: 'number' as const, domain: ['auto', 'auto'], tickCount: 4 };
  return (
    <ScatterChart
      responsive
      width="100%"
      height="100%"
      margin={{ ...MARGIN, right: 30 }}
      accessibilityLayer={false}
      aria-hidden
    >
      <CartesianGrid {...GRID} />
      <XAxis
        {...axis}
        dataKey="x"
        height={22}
        minTickGap={12}
        padding={{ left: 14, right: 14 }}
        tickFormatter={x.text}
      />
      <YAxis
        {...axis}
        dataKey="y"
        width="auto"
        padding={{ top: 14, bottom: 14 }}
        tickFormatter={y.text}
      />
      <Scatter
        data={points}
        line={{ stroke: PLAN_COLOUR }}
        isAnimationActive={false}
        onClick={(_, index) => onPick(index)}
        shape={({ cx, cy, payload }: { cx?: number; cy?: number; payload?: { name: string } }) => {
          const isShown = payload?.name === points[shown]?.name;
          return (
            <g cursor="pointer">
              <circle cx={cx} cy={cy} r={TARGET_RADIUS} fill="transparent" />
              <circle
                cx={cx}
                cy={cy}
                r={isShown ? SHOWN_RADIUS : 4.5}
                fill={isShown ? PLAN_COLOUR : 'var(--mantine-color-body)'}
                stroke={PLAN_COLOUR}
                strokeWidth={2}
              />
            </g>
          );
        }}
      />
      <ChartLabels
        radius={SHOWN_RADIUS}
        labels={points.toSorted((a, b) => Number(b.isNamed) - Number(a.isNamed))}
      />
    </ScatterChart>
  );
}
