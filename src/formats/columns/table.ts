import { t } from '../../messages';
import type { Choices } from '../choices';
import { hasValue, isFilled, textOf, type Cell, type Grid, type Row } from '../sheet';
import { parseHeader, type Header } from './header';
import { conflictAt, type HeaderConflict } from './header-conflict';
import { CELLS_SEARCHED, headerAt, headerIndex } from './header-rows';
import { isTotalLabel } from './totals';

export interface Column {
  index: number;
  /** Unique in its table. */
  name: string;
  header: Header;
  /** Values from rows spread over the table. */
  sample: Cell[];
}

/** A grid whose header has been told from its data. */
export interface Table extends Omit<Grid, 'header'> {
  columns: Column[];
  /** 0 when there is none, and null where the format names its fields. */
  headerRow: number | null;
  /** The header has two rows that disagree, and only the one at `headerRow` is used. */
  conflict?: HeaderConflict;
  /** The text of the rows above the header. */
  title: string;
  /** Its rows are order lines, so several may name one stop. */
  holdsLines?: boolean;
}

const SAMPLE_SIZE = 100;

export function tableOf(grid: Grid, choices: Choices): Table {
  if (grid.header) {
    return { ...grid, columns: columnsOf(grid.header, [], grid.rows), headerRow: null, title: '' };
  }
  const rows = grid.rows.filter(({ cells }) => cells.some(hasValue));
  const at = headerIndex(rows, choices);
  const conflict = conflictAt(rows, at);
  const { names, tags, next } = conflict
    ? {
        names: Array.from(rows[at].cells, textOf),
        tags: [],
        next: rows.indexOf(conflict.lower) + 1,
      }
    : headerAt(rows, at);
  const headerLine = rows[at]?.cells.join();
  const data = rows
    .slice(next)
    .filter(({ cells }) => cells[0] !== rows[at]?.cells[0] || cells.join() !== headerLine);
  if (at >= 0 && grid.delimiter) markOverflow(data, Math.max(names.length, tags.length));
  return {
    ...grid,
    rows: data,
    columns: columnsOf(names, tags, data),
    headerRow: rows[at]?.number ?? 0,
    conflict,
    title: rows
      .slice(0, Math.max(at, 0))
      .flatMap(({ cells }) => cells)
      .join(' '),
  };
}

/** A delimiter inside a value that has no quotes shifts every cell after it into the wrong column. */
function markOverflow(rows: Row[], width: number): void {
  for (const row of rows) {
    if (!row.cells.slice(width).some(isFilled)) continue;
    row.fault = t(
      'It has more cells than the header’s {width, number}. A value with the separator in it needs quotes around it.',
      { width },
    );
  }
}

function columnsOf(names: string[], tags: string[], rows: Row[]): Column[] {
  // A last row of sums would make hours of the day look like minutes, and a scale like a score.
  const sums =
    rows.length > 2 && isTotalLabel(textOf(rows.at(-1)!.cells.find(isFilled))) && rows.at(-1);
  const sound = rows.filter((row) => !row.fault && row !== sums);
  const width = sound.reduce((most, { cells }) => Math.max(most, cells.length), names.length);
  const step = Math.ceil(sound.length / (10 * SAMPLE_SIZE));
  const spread = sound.filter((_, i) => i % step === 0);
  const taken = new Set<string>();
  return Array.from({ length: width }, (_, index) => {
    const text = names[index] || tags[index] || '';
    const plain = text.replace(/\s+/g, ' ') || t('Column {number}', { number: index + 1 });
    const name = taken.has(plain)
      ? t('{name} (column {number})', { name: plain, number: index + 1 })
      : plain;
    taken.add(name);
    const valuesIn = (some: Row[]): Cell[] =>
      some.map(({ cells }) => cells[index]).filter(hasValue);
    // A column with few values may have none in the rows that are sampled.
    const sampled = valuesIn(spread);
    const values =
      sampled.length === 0 && step > 1 && index < CELLS_SEARCHED ? valuesIn(sound) : sampled;
    const sample = values.filter((_, i) => i % Math.ceil(values.length / SAMPLE_SIZE) === 0);
    return { index, name, header: parseHeader(text, tags[index]), sample };
  }).filter(({ index, sample }) => names[index] || sample.length > 0);
}
