import { lossName } from '../display/loss';
import { BASELINE_DASH, vehicleColour } from '../display/palette';
import { t } from '../messages';
import { lossOverTime } from '../planning/loss-over-time';
import { html, type Content } from './html';
import type { Printing } from './job';
import { roundDown } from './map/scale-bar';

const [WIDTH, HEIGHT] = [340, 165];
const [LEFT, RIGHT, TOP, BOTTOM] = [40, 332, 34, 148];
/** At half the page's width. */
export const CHART_HEIGHT_MM = 47;

/** The loss as it builds up, under the plan and under nearest-first. */
export function lossChart({ scenario, plan, format }: Printing): Content {
  const points = lossOverTime(scenario, [plan, plan.baseline]);
  const end = points.at(-1)!.minutes;
  const most = Math.max(plan.loss, plan.baseline.loss);
  if (end === 0 || most === 0) return false;
  const xOf = (minutes: number): number => Math.round(LEFT + ((RIGHT - LEFT) * minutes) / end);
  const yOf = (loss: number): number => +(BOTTOM - ((BOTTOM - TOP) * loss) / most).toFixed(1);
  const curve = (index: number): string =>
    points.map(({ minutes, losses }) => `${xOf(minutes)},${yOf(losses[index])}`).join(' ');
  const step = roundDown(most / 2);
  const levels = Array.from({ length: Math.floor(most / step) + 1 }, (_, i) => i * step);
  const compact = new Intl.NumberFormat(format.locale, { notation: 'compact' });
  const title = t('{loss}, as it builds up', { loss: lossName(scenario) });
  return html`<figure>
    <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="${title}">
      <text y="10" font-weight="bold">${title}</text>
      ${levels.map(
        (level) =>
          html`<path d="M${LEFT} ${yOf(level)}H${RIGHT}" stroke="#bbb" stroke-width="0.6" />
            <text x="${LEFT - 5}" y="${yOf(level) + 3}" text-anchor="end">
              ${compact.format(level)}
            </text>`,
      )}
      ${['start', 'middle', 'end'].map(
        (anchor, i) =>
          html`<text x="${xOf((end * i) / 2)}" y="${HEIGHT - 3}" text-anchor="${anchor}">
            ${format.clock((end * i) / 2)}
          </text>`,
      )}
      <g fill="none" stroke="#555" stroke-width="1.4" stroke-dasharray="${BASELINE_DASH}">
        <polyline points="${curve(1)}" />
        <path d="M180 21h28" />
      </g>
      <g fill="none" stroke="${vehicleColour(0)}" stroke-width="2.2">
        <polyline points="${curve(0)}" />
        <path d="M${LEFT} 21h28" />
      </g>
      <text x="74" y="24">${t('This plan')}</text>
      <text x="214" y="24">${t('Nearest-first')}</text>
    </svg>
  </figure>`;
}
