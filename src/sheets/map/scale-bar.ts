import type { Format } from '../../display/format';
import { html, type Markup } from '../html';
import { MAP_HEIGHT, MAP_WIDTH, type Frame } from './frame';

const MOST_UNITS = 130;

/** The largest 1, 2 or 5 times a power of ten that is no more than `value`. */
export function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((factor) => factor * power <= value) ?? 1);
}

/** With an arrow to the north. */
export function scaleBar({ kmPerUnit }: Frame, format: Format): Markup {
  const length = roundDown(format.fromKm(MOST_UNITS * kmPerUnit));
  const width = (format.toKm(length) / kmPerUnit).toFixed(1);
  return html`<g stroke="#fff" stroke-width="3" paint-order="stroke">
      <text x="14" y="${MAP_HEIGHT - 13}">${format.number(length)} ${format.distanceUnit}</text>
      <text x="${MAP_WIDTH - 14}" y="36" text-anchor="middle">N</text>
      <path d="M${MAP_WIDTH - 14} 8l5 16-5-4-5 4z" />
    </g>
    <path d="M10 ${MAP_HEIGHT - 14}v5h${width}v-5" fill="none" stroke="#000" />`;
}
