import { KM_PER_MILE } from '../../../model/units';

/** In tonnes or metres. */
const UNITS = new Map(
  Object.entries({ kg: 0.001, lbs: 0.000_453_6, st: 0.907_2, lt: 1.016, cm: 0.01, mm: 0.001 }),
);
const METRES_PER_FOOT = 0.3048;
const KMH_PER_KNOT = 1.852;

export const CRAWL_KMH = 10;
const URBAN_KMH = 50;

/** A mapped weight or length, in tonnes or metres. NaN for `none`, `default` and the like. */
export function mappedAmountOf(value = ''): number {
  const feet = /^([\d.]+)\s*(?:['′’]|ft|feet)\s*([\d.]*)/.exec(value);
  if (feet) return (Number(feet[1]) + Number(feet[2]) / 12) * METRES_PER_FOOT;
  const unit = /[a-z]+$/.exec(value.toLowerCase())?.[0] ?? '';
  // A comma is a decimal one, unless it parts thousands of a small unit: `7,500 lbs`.
  const comma = /^(kg|lbs?|mm)$/.test(unit) ? '' : '.';
  return parseFloat(value.replace(',', comma)) * (UNITS.get(unit.replace(/^lb$/, 'lbs')) ?? 1);
}

/** A mapped speed limit in km/h; Infinity where there is none. */
export function speedLimitOf(value = ''): number {
  if (value === 'walk') return CRAWL_KMH;
  if (value.endsWith(':urban')) return URBAN_KMH;
  const unit = value.includes('mph') ? KM_PER_MILE : value.includes('knots') ? KMH_PER_KNOT : 1;
  return Math.max(0, parseFloat(value)) * unit || Infinity;
}
