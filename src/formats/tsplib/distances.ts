import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { MAX_TABLE_PLACES } from '../../model/limits';
import { TSPLIB_METRICS, type TravelSpec } from '../../model/travel-spec';
import { quoted } from '../wording';
import type { DistanceRounding } from './conventions';
import { wordKeyword, type Sections } from './sections';

/** The columns, from and up to but not including, that a layout lists for row `i` of `n`. */
type ColumnRange = (i: number, n: number) => [number, number];

const upper: ColumnRange = (i, n) => [i + 1, n];
const lower: ColumnRange = (i) => [0, i];
const upperWithDiagonal: ColumnRange = (i, n) => [i, n];
const lowerWithDiagonal: ColumnRange = (i) => [0, i + 1];

// A triangle read by columns is the opposite triangle read by rows.
const LAYOUTS = new Map<string, ColumnRange>([
  ['FULL_MATRIX', (_, n) => [0, n]],
  ['UPPER_ROW', upper],
  ['LOWER_COL', upper],
  ['LOWER_ROW', lower],
  ['UPPER_COL', lower],
  ['UPPER_DIAG_ROW', upperWithDiagonal],
  ['LOWER_DIAG_COL', upperWithDiagonal],
  ['LOWER_DIAG_ROW', lowerWithDiagonal],
  ['UPPER_DIAG_COL', lowerWithDiagonal],
]);

type Metric = (a: number[], b: number[]) => number;

const gaps = (a: number[], b: number[]): number[] => a.map((value, i) => Math.abs(value - b[i]));

/** The crystallography metric: three motors turn at once, the first of them round a circle. */
function xray(speeds: number[]): Metric {
  return (a, b) => {
    const [phi, chi, theta] = gaps(a, b);
    const turns = [Math.min(phi, Math.abs(phi - 360)), chi, theta];
    return Math.round(100 * Math.max(...turns.map((turn, i) => turn / speeds[i])));
  };
}

const METRICS_3D = new Map<string, Metric>([
  ['EUC_3D', (a, b) => Math.round(Math.hypot(...gaps(a, b)))],
  ['MAN_3D', (a, b) => Math.round(gaps(a, b).reduce((sum, gap) => sum + gap))],
  ['MAX_3D', (a, b) => Math.round(Math.max(...gaps(a, b)))],
  ['XRAY1', xray([1, 1, 1])],
  ['XRAY2', xray([1.25, 1.5, 1.15])],
]);

function distanceType(sections: Sections): string {
  const type = wordKeyword(sections, 'EDGE_WEIGHT_TYPE');
  if (type) return type;
  if (sections.data.has('EDGE_WEIGHT_SECTION')) return 'EXPLICIT';
  throw new InputError(t('EDGE_WEIGHT_TYPE is missing, so distances cannot be worked out.'));
}

export function coordinateCount(sections: Sections): number {
  const isSolid = wordKeyword(sections, 'NODE_COORD_TYPE') === 'THREED_COORDS';
  return isSolid || METRICS_3D.has(distanceType(sections)) ? 3 : 2;
}

const ROUNDED_TYPES: Record<DistanceRounding, string> = {
  nearest: 'EUC_2D',
  'tenths-down': 'TENTHS_2D',
  none: 'EXACT_2D',
};

function roundedType(type: string, rounding: DistanceRounding): string {
  if (type === 'CEIL_2D' || Object.values(ROUNDED_TYPES).includes(type))
    return ROUNDED_TYPES[rounding];
  throw new InputError(
    t('Only straight distances in the plane can be rounded, and EDGE_WEIGHT_TYPE is {type}.', {
      type: quoted(type),
    }),
  );
}

function notOneOf(name: string, value: string, known: string[]): InputError {
  return new InputError(
    t('{name} {value} is not one of {known}.', {
      name,
      value: quoted(value),
      known: known.join(', '),
    }),
  );
}

export function travelOf(
  sections: Sections,
  ids: string[],
  points?: number[][],
  rounding?: DistanceRounding,
): TravelSpec {
  const type = rounding ? roundedType(distanceType(sections), rounding) : distanceType(sections);
  const table = (rows: () => number[][]): TravelSpec => {
    if (ids.length <= MAX_TABLE_PLACES)
      return { model: 'matrix', ids, minutes: rows(), direct: true };
    throw new InputError(
      t('DIMENSION is {count, number}, and the limit for {type} is {limit, number} nodes.', {
        count: ids.length,
        type,
        limit: MAX_TABLE_PLACES,
      }),
    );
  };
  if (type === 'EXPLICIT') return table(() => explicitRows(sections, ids.length));
  if (!points)
    throw new InputError(t('NODE_COORD_SECTION is missing, and {type} needs it.', { type }));
  if (type === 'EXACT_2D') return { model: 'straight' };
  const tsplib = TSPLIB_METRICS.find((metric) => metric === type);
  if (tsplib) return { model: 'straight', tsplib };
  const metric = METRICS_3D.get(type);
  if (metric) return table(() => points.map((a) => points.map((b) => metric(a, b))));
  throw notOneOf('EDGE_WEIGHT_TYPE', type, [
    'EXPLICIT',
    'EXACT_2D',
    ...TSPLIB_METRICS,
    ...METRICS_3D.keys(),
  ]);
}

function explicitRows(sections: Sections, n: number): number[][] {
  const layout = wordKeyword(sections, 'EDGE_WEIGHT_FORMAT') ?? 'FULL_MATRIX';
  const span = LAYOUTS.get(layout);
  if (!span) throw notOneOf('EDGE_WEIGHT_FORMAT', layout, [...LAYOUTS.keys()]);
  const values = sections.data.get('EDGE_WEIGHT_SECTION')?.flatMap((line) => line.values) ?? [];
  const spans = Array.from({ length: n }, (_, i) => span(i, n));
  const needed = spans.reduce((sum, [from, to]) => sum + to - from, 0);
  if (values.length !== needed) {
    throw new InputError(
      t(
        'EDGE_WEIGHT_SECTION has {count, plural, one {# number} other {# numbers}}, but {layout} needs {needed, number} for {nodes, number} nodes.',
        { count: values.length, layout, needed, nodes: n },
      ),
    );
  }
  const rows = spans.map(() => spans.map(() => 0));
  let next = 0;
  for (const [i, [from, to]] of spans.entries()) {
    for (let j = from; j < to; j++, next++) {
      // Asymmetric files put a huge number on the diagonal.
      if (i === j) continue;
      rows[i][j] = values[next];
      if (layout !== 'FULL_MATRIX') rows[j][i] = values[next];
    }
  }
  return rows;
}
