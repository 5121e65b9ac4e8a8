import { Group } from '@mantine/core';
import { useMemo, type ReactNode } from 'react';
import { CartesianGrid, Legend, Line, LineChart, Tooltip, XAxis, YAxis } from 'recharts';
import { BASELINE_COLOUR, BASELINE_DASH } from '../../src/display/palette';
import { t } from '../../src/messages';
import { MINUTES_PER_DAY } from '../../src/model/clock';
import type { Plan } from '../../src/model/plan';
import type { Scenario } from '../../src/model/scenario';
import { lossOverTime } from '../../src/planning/loss-over-time';
import { useFormat } from '../state';
import { AXIS, GRID, lossAxis, MARGIN, PLAN_COLOUR, TOOLTIP } from './chart-style';

const TICK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 180, 240, 360, 720];
const MOST_TICKS = 5;
const MOST_LONG_TICKS = 3;
const LINE = {
  dot: false,
  strokeWidth: 2,
  isAnimationActive: false,
} as const;

export default function LossChart({
  scenario,
  plan,
}: {
  scenario: Scenario;
  plan: Plan;
}): ReactNode {
  const format = useFormat(scenario);
  const points = useMemo(() => lossOverTime(scenario, [plan, plan.baseline]), [scenario, plan]);
  const end = points[points.length - 1].minutes;
  const ticks = roundTimes(end);
  // Ticks whole days apart all fall at the start time, which need be said only once.
  const tickText = (minutes: number): string =>
    minutes > 0 && ticks[1] >= MINUTES_PER_DAY
      ? t('+{days, number} d', { days: minutes / MINUTES_PER_DAY })
      : format.clock(minutes);
  return (
    <LineChart
      responsive
      width="100%"
      height="100%"
      data={points}
      margin={MARGIN}
      aria-label={t('Loss over time under this plan and under nearest-first')}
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
      <YAxis {...lossAxis(format)} />
      <Tooltip
        {...TOOLTIP}
        labelFormatter={(minutes) => format.clock(Number(minutes))}
        formatter={(loss) => format.loss(Number(loss))}
      />
      <Legend content={<Key />} />
      <Line {...LINE} name={t('This plan')} dataKey="losses.0" stroke={PLAN_COLOUR} />
      <Line
        {...LINE}
        name={t('Nearest-first')}
        dataKey="losses.1"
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

function roundTimes(end: number): number[] {
  // Past midnight, a time of day with its `+1 d` takes twice the room.
  const least =
    end / (end > MINUTES_PER_DAY / 2 && end < 3 * MINUTES_PER_DAY ? MOST_LONG_TICKS : MOST_TICKS);
  const step =
    TICK_MINUTES.find((minutes) => minutes >= least) ??
    MINUTES_PER_DAY * Math.ceil(least / MINUTES_PER_DAY);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, i) => i * step);
}
