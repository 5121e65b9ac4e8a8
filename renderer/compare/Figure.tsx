import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Comparison, RunResult } from '../../src/compare/comparison';
import { t } from '../../src/messages';
import type { Format } from '../state';
import classes from './compare.module.css';

// What the table, the charts and the map have in common.

export interface FigureProps {
  comparison: Comparison;
  /** The run that is on the map. */
  run: RunResult;
  onChoose(run: RunResult): void;
}

export const FIGURE_HEIGHT = 280;
/** The table gives the same figures, so a chart is one labelled image. */
export const CHART_FRAME = {
  responsive: true,
  height: FIGURE_HEIGHT,
  margin: { top: 10, right: 20 },
  accessibilityLayer: false,
  role: 'img',
};
export const AXIS_STYLE = {
  stroke: 'var(--mantine-color-default-border)',
  tick: { fontSize: 11, fill: 'var(--mantine-color-text)' },
};
export const GRID_COLOUR = 'color-mix(in srgb, var(--mantine-color-default-border), transparent)';

interface Props {
  caption: string;
  /** Takes a whole row. */
  wide?: boolean;
  children: ReactNode;
}

export function Figure({ caption, wide, children }: Props): ReactNode {
  return (
    <figure className={classes.figure} data-wide={wide || undefined}>
      <Text component="figcaption" size="xs" fw={600} mb={4}>
        {caption}
      </Text>
      {children}
    </figure>
  );
}

/** An axis of gaps. Its square-root scale keeps 1 % apart from 0 beside a start at 200 %. */
export function gapAxis(gaps: number[], format: Format): object {
  const widest = gaps.reduce((a, b) => Math.max(a, b), 0.01);
  const power = 10 ** Math.floor(Math.log10(widest));
  const top = [1, 1.5, 2, 3, 5, 10].map((step) => step * power).find((end) => end >= widest)!;
  return {
    ...AXIS_STYLE,
    type: 'number',
    dataKey: 'gap',
    scale: 'sqrt',
    domain: [0, top],
    ticks: [0, top / 10, (top * 2) / 5, top],
    interval: 0,
    tickFormatter: (gap: number) => format.percent(gap, top < 0.1 && gap > 0 ? 1 : 0),
  };
}

export function timeText(seconds: number, format: Format): string {
  const value = seconds < 1 ? seconds * 1000 : seconds;
  const time = format.number(Number(value.toPrecision(value < 100 ? 2 : 3)));
  return seconds < 1 ? t('{time} ms', { time }) : t('{time} s', { time });
}
