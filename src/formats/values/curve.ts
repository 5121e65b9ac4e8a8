import type { Curve } from '../../model/curve';
import { curveSchema } from '../../model/curve-schema';
import { parseNumber } from './number';
import { parseDuration } from './time';

/** `linear`, `decay 90`, or `piecewise 0:0; 60:0; 120:100`. */
export function curveCellText(curve: Curve): string {
  if (curve.type === 'linear') return 'linear';
  if (curve.type === 'decay') return `decay ${curve.halfLifeMinutes}`;
  return `piecewise ${curve.points.map((point) => point.join(':')).join('; ')}`;
}

/** Reads what `curveCellText` writes, or a curve's JSON. A bare `decay` takes `halfLifeMinutes`. */
export function parseCurve(text: string, halfLifeMinutes?: number): Curve | null {
  return curveSchema.safeParse(uncheckedCurve(text, halfLifeMinutes)).data ?? null;
}

function uncheckedCurve(text: string, halfLifeMinutes?: number): unknown {
  if (/^linear$/i.test(text)) return { type: 'linear' };
  const decay = /^(?:decay|half.?life)[ :]*(.*)$/i.exec(text);
  if (decay)
    return { type: 'decay', halfLifeMinutes: decay[1] ? parseDuration(decay[1]) : halfLifeMinutes };
  if (!text.startsWith('{')) {
    const corners = text.replace(/^piecewise[ :]*/i, '').split(';');
    return {
      type: 'piecewise',
      points: corners.map((corner) => corner.split(':').map((part) => parseNumber(part))),
    };
  }
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
