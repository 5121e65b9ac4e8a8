import type { RowProblem } from './findings';
import { counted } from './wording';

/** One line for each cause, naming every row that has it: `Rows 2–40, 45 are left out (40 rows): …`. */
export function problemLines(problems: RowProblem[]): string[] {
  const groups = new Map<string, RowProblem[]>();
  for (const problem of problems) {
    const key = `${problem.id === undefined} ${problem.cause}`;
    if (!groups.get(key)?.push(problem)) groups.set(key, [problem]);
  }
  return [...groups.values()].map((group) => {
    const [{ row, label, cause, id }] = group;
    const fate = id === undefined ? ' left out' : '';
    if (group.length === 1)
      return `Row ${row}${label && ` (${label.slice(0, 60).replace(/\s+/g, ' ')})`}${fate && ` is${fate}`}: ${cause}.`;
    return `Rows ${rangesOf(group.map((each) => each.row))}${fate && ` are${fate}`} (${counted(group.length, 'row')}): ${cause}.`;
  });
}

function rangesOf(rows: number[]): string {
  const starts = rows.filter((row, i) => rows[i - 1] !== row - 1);
  const ends = rows.filter((row, i) => rows[i + 1] !== row + 1);
  return starts.map((start, i) => (start === ends[i] ? start : `${start}–${ends[i]}`)).join(', ');
}
