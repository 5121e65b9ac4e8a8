import { Group } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { curvesOverTime, overTimeTitle } from '../../src/display/over-time';
import { BASELINE_COLOUR, BASELINE_DASH } from '../../src/display/palette';
import { t } from '../../src/messages';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { useFormat } from '../state';
import { AXIS, GRID, MARGIN, PLAN_COLOUR, TOOLTIP } from '../charts/chart-style';

const LINE = {
  dot: false,
  strokeWidth: 2,
  isAnimationActive: false,
} as const;

export default function OverTimeChart({
  scenario,
  plan,
}: {
  scenario: Scenario;
  plan: Plan;
}): ReactNode {
  const format = useFormat(scenario);
  const curves = useMemo(() => curvesOverTime(scenario, plan, format), [scenario, plan, format]);
  const { points, end, ticks, tickText, levelText, valueText } = curves;
  return (
    <LineChart
      responsive
      width="100%"
      height="100%"
      data={points}
      margin={MARGIN}
      aria-label={overTimeTitle(scenario)}
    >
      <CartesianGrid {...GRID} />
      <XAxis
        {...AXIS}
        dataKey="minutes"
        type="number"
        domain={[0, end]}
        ticks={ticks}
        tickFormatter={tickText}
        height={22}
        minTickGap={12}
      />
      <YAxis {...AXIS} width="auto" tickFormatter={levelText} />
      <Tooltip
        {...TOOLTIP}
        labelFormatter={(minutes) => format.clock(Number(minutes))}
        formatter={(value) => valueText(Number(value))}
      />
      <Legend content={<Key />} />
      <Line {...LINE} name={t('This plan')} dataKey="values.0" stroke={PLAN_COLOUR} />
      <Line
        {...LINE}
        name={t('Nearest-first')}
        dataKey="values.1"
        stroke={BASELINE_COLOUR}
        strokeDasharray={BASELINE_DASH}
      />
    </LineChart>
  );
}

/** The library's own legend names its icons in English. */
function Key(): ReactNode {
  const entry = (name: string, stroke: string, dash?: string): ReactNode => (
    <Group gap={4} fz={12}>
      <svg width={18} height={4} aria-hidden>
        <path d="M0 2h18" stroke={stroke} strokeWidth={2} strokeDasharray={dash} />
      </svg>
      {name}
    </Group>
  );
  return (
    <Group justify="center" gap="sm">
      {entry(t('This plan'), PLAN_COLOUR)}
      {entry(t('Nearest-first'), BASELINE_COLOUR, BASELINE_DASH)}
    </Group>
  );
}
