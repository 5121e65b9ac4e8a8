import type { ReactNode } from 'react';
import { CartesianGrid, Line, LineChart, XAxis, YAxis, type DotItemDotProps } from 'recharts';
import type { FleetSize } from '../../src/planning/fleet-sizes';
import { useFormat } from '../state';
import { AXIS, GRID, MARGIN, PLAN_COLOUR } from '../charts/chart-style';

/** The table beside it holds the same figures, so the picture is hidden from screen readers. */
export default function FleetChart({ sizes }: { sizes: FleetSize[] }): ReactNode {
  const { locale } = useFormat();
  const short = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 3 });
  return (
    <LineChart
      responsive
      width="100%"
      height="100%"
      data={sizes}
      margin={MARGIN}
      accessibilityLayer={false}
      aria-hidden
    >
      <CartesianGrid {...GRID} />
      <XAxis {...AXIS} dataKey="vehicles" height={22} padding={{ left: 16, right: 8 }} />
      <YAxis {...AXIS} width="auto" tickFormatter={(total) => short.format(total)} />
      <Line
        dataKey="total"
        stroke={PLAN_COLOUR}
        strokeWidth={2}
        isAnimationActive={false}
        dot={Dot}
      />
    </LineChart>
  );
}

function Dot({ cx, cy, payload }: DotItemDotProps): ReactNode {
  const { extra, unserved } = payload as FleetSize;
  const fill = unserved > 0 ? 'var(--mantine-color-body)' : PLAN_COLOUR;
  return (
    <circle
      key={extra}
      cx={cx}
      cy={cy}
      r={extra === 0 ? 6 : 4}
      fill={fill}
      stroke={PLAN_COLOUR}
      strokeWidth={2}
    />
  );
}
