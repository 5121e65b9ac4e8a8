import { curvesOverTime, overTimeTitle } from '../display/over-time';
import { BASELINE_DASH, vehicleColour } from '../display/palette';
import { stepAtMost } from '../display/round-steps';
import { t } from '../messages';
import { html, type Content } from './html';
import type { Printing } from './job';

const [WIDTH, HEIGHT] = [340, 165];
const [LEFT, RIGHT, TOP, BOTTOM] = [46, 314, 34, 148];
/** At half the page's width. */
export const CHART_HEIGHT_MM = 47;

/** The plan beside nearest-first as time passes. */
export function overTimeChart({ scenario, plan, format }: Printing): Content {
  const { points, end, ticks, tickText, levelText } = curvesOverTime(scenario, plan, format);
  const most = Math.max(...points.at(-1)!.values);
  if (end === 0 || most === 0) return false;
  const xOf = (minutes: number): number => Math.round(LEFT + ((RIGHT - LEFT) * minutes) / end);
  const yOf = (value: number): number => +(BOTTOM - ((BOTTOM - TOP) * value) / most).toFixed(1);
  const curve = (index: number): string =>
    points.map(({ minutes, values }) => `${xOf(minutes)},${yOf(values[index])}`).join(' ');
  const step = stepAtMost(most / 2);
  const levels = Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
  const title = overTimeTitle(scenario);
  return html`<figure>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">
      <text y="10" font-weight="bold">${title}</text>
      ${levels.map(
        (level) =>
          html`<path d="M${LEFT} ${yOf(level)}H${RIGHT}" stroke="#bbb" stroke-width="0.6" />
            <text x="${LEFT - 5}" y="${yOf(level) + 3}" text-anchor="end">
              ${levelText(level)}
            </text>`,
      )}
      ${ticks.map(
        (time) =>
          html`<path d="M${xOf(time)} ${BOTTOM}v3" stroke="#555" stroke-width="0.6" />
            <text x="${xOf(time)}" y="${HEIGHT - 3}" text-anchor="middle">${tickText(time)}</text>`,
      )}
      <g fill="none" stroke="#555" stroke-width="1.4" stroke-dasharray="${BASELINE_DASH}">
        <polyline points="${curve(1)}" />
        <path d="M180 21h28" />
      </g>
      <g fill="none" stroke="${vehicleColour(0)}" stroke-width="2.2">
        <polyline points="${curve(0)}" />
        <path d="M${LEFT} 21h28" />
      </g>
      <text x="80" y="24">${t('This plan')}</text>
      <text x="214" y="24">${t('Nearest-first')}</text>
    </svg>
  </figure>`;
}
