import { t } from '../messages';
import type { RowProblem } from './findings';

/** One line for each cause, naming every row that has it: `Rows 2–40, 45 are left out (40 rows). …`. */
export function problemLines(problems: RowProblem[]): string[] {
  const groups = new Map<string, RowProblem[]>();
  for (const problem of problems) {
    const key = `${problem.id === undefined} ${problem.cause}`;
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()].map((group) => `${subjectOf(group)} ${group[0].cause}`);
}

function subjectOf(group: RowProblem[]): string {
  const [{ row, label, id }] = group;
  const isLeftOut = id === undefined;
  if (group.length > 1) {
    return t(
      '{isLeftOut, select, true {Rows {rows} are left out ({count, number} rows):} other {Rows {rows} ({count, number} rows):}}',
      { isLeftOut, rows: rangesOf(group.map((each) => each.row)), count: group.length },
    );
  }
  const name = label.slice(0, 60).replace(/\s+/g, ' ');
  return name
    ? t('{isLeftOut, select, true {Row {row} ({name}) is left out:} other {Row {row} ({name}):}}', {
        isLeftOut,
        row,
        name,
      })
    : t('{isLeftOut, select, true {Row {row} is left out:} other {Row {row}:}}', {
        isLeftOut,
        row,
      });
}

function rangesOf(rows: number[]): string {
  const starts = rows.filter((row, i) => rows[i - 1] !== row - 1);
  const ends = rows.filter((row, i) => rows[i + 1] !== row + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]}`)).join(', ');
}

/** A row with several problems counts once, and as left out if any of them cost it its place. */
export function countRows(problems: RowProblem[]): { leftOut: number; toCheck: number } {
  const rowsOf = (list: RowProblem[]): number => new Set(list.map(({ row }) => row)).size;
  const leftOut = rowsOf(problems.filter(({ id }) => id === undefined));
  return { leftOut, toCheck: rowsOf(problems) - leftOut };
}
