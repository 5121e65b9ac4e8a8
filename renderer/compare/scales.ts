import { t } from '../../src/messages';
import { AXIS } from '../charts/chart-style';
import type { Format } from '../state';

/** An axis of gaps. Its square-root scale keeps 1 % apart from 0 beside a start at 200 %. */
export function gapAxis(gaps: number[], format: Format): object {
  const widest = gaps.reduce((a, b) => Math.max(a, b), 0.01);
  const power = 10 ** Math.floor(Math.log10(widest));
  const top = [1, 1.5, 2, 3, 5, 10].map((step) => step * power).find((end) => end >= widest)!;
  return {
    ...AXIS,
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
