import type { Format } from '../../display/format';
import { stepAtMost } from '../../display/round-steps';
import { t } from '../../messages';
import { html, type Markup } from '../html';
import type { Frame } from './frame';
import type { Room } from './labels';

const MOST_UNITS = 90;

export function scaleBar({ kmPerUnit, height }: Frame, format: Format, room: Room): Markup {
  const length = stepAtMost(format.fromKm(MOST_UNITS * kmPerUnit));
  const width = Math.round(format.toKm(length) / kmPerUnit);
  const distance = format.number(length);
  const text =
    format.distanceUnit === 'km'
      ? t('{distance} km', { distance })
      : t('{distance} mi', { distance });
  room.reserve([6 + width / 2, height - 11], width + 4, 18);
  return html`<text
      x="${6 + width / 2}"
      y="${height - 9}"
      text-anchor="middle"
      font-size="9"
      stroke="#fff"
      stroke-width="3"
      paint-order="stroke"
      >${text}</text
    >
    <path d="M6 ${height - 10}v5h${width}v-5" fill="none" stroke="#000" />`;
}

export function northArrow({ width }: Frame, room: Room): Markup {
  room.reserve([width - 11, 13], 12, 20);
  return html`<path
    d="M${width - 11} 5l5 16-5-4-5 4z"
    stroke="#fff"
    stroke-width="3"
    paint-order="stroke"
  />`;
}
