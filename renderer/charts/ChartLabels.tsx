import type { ReactNode } from 'react';
import { usePlotArea, useXAxisScale, useYAxisScale, ZIndexLayer } from 'recharts';
import type { Point } from '../../src/model/places';
import { LABEL_HEIGHT, Labeller } from '../map/paint/labeller';
import { AXIS } from './chart-style';

/** Generous for an 11 px font, as SVG text cannot be measured before it is drawn. */
const LETTER_PX = 6.6;
const OVER_MARKS = 2000;

interface Props {
  /** In the axes' units, the most important first. */
  labels: { name: string; x: number; y: number }[];
  /** Of the marks that are labelled, in pixels. */
  radius: number;
}

/** Names beside a chart's points, clear of each other. One that has no room is left out. */
export function ChartLabels({ labels, radius }: Props): ReactNode {
  const [area, xOf, yOf] = [usePlotArea(), useXAxisScale(), useYAxisScale()];
  if (!area || !xOf || !yOf) return null;
  const labeller = new Labeller(area);
  const points = labels.map(({ x, y }): Point => [(xOf(x) ?? 0) - area.x, (yOf(y) ?? 0) - area.y]);
  for (const point of points) labeller.reserve(point, radius - 2);
  return (
    <ZIndexLayer zIndex={OVER_MARKS}>
      <g
        {...AXIS.tick}
        className="chart-labels"
        textAnchor="middle"
        dominantBaseline="central"
        stroke="var(--mantine-color-body)"
        strokeWidth={3}
        paintOrder="stroke"
        pointerEvents="none"
      >
        {labels.map(({ name }, i) => {
          const box = labeller.place(points[i], radius, name.length * LETTER_PX);
          return (
            box && (
              <text
                key={name}
                x={area.x + box[0] + box[2] / 2}
                y={area.y + box[1] + LABEL_HEIGHT / 2}
              >
                {name}
              </text>
            )
          );
        })}
      </g>
    </ZIndexLayer>
  );
}
