import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Comparison, RunResult } from '../../src/compare/comparison';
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
