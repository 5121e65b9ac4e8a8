import { t } from '../../messages';
import type { Choices } from '../choices';
import { headerScore, WEAK } from '../columns/header';
import type { Column, Table } from '../columns/table';
import { isNumber, shareOf } from '../columns/values-fit';
import type { Findings } from '../findings';
import { hasValue } from '../sheet';
import { parseRank, severityOf } from '../values/terms';
import { quoted } from '../wording';
import { levelsOf, MOST_LEVELS } from './levels';
import { BadCell, type CellReader, type Numbers } from './numbers';

/** Numbers up to this may be steps of a scale, which could run either way. */
export const LONGEST_SCALE = 10;

type End = NonNullable<Choices['mostUrgent']>;

/** Reads words, ranks or numbers as a severity, of which more is more urgent. */
export function priorityReader(
  column: Column,
  table: Table,
  numbers: Numbers,
  findings: Findings,
): CellReader<number> {
  const { levels, nameIn } = levelsOf(column, table);
  const ranks = levels.map(({ name }) => parseRank(name)).filter((rank) => rank !== null);
  const lastRank = ranks.reduce((most, rank) => Math.max(most, rank), 0);
  const isNumeric = shareOf(column, isNumber) >= 0.5 || levels.length === 0;
  const isRanked = ranks.length > levels.length / 2;
  const end =
    isRanked && levels.length > 1
      ? urgentEnd(column, isNumeric, lastRank, findings)
      : (findings.choices.mostUrgent ?? 'highest');
  if (isNumeric && end === 'highest' && !findings.choices.priorities)
    return numbers.amounts(column);

  const usualOf = (name: string): number | undefined => {
    const rank = parseRank(name);
    if (rank === null) return severityOf(name);
    return end === 'lowest' ? lastRank + 1 - rank : rank;
  };
  const usual = levels
    .map((level) => ({ ...level, value: usualOf(level.name) }))
    .sort((a, b) => (b.value ?? -1) - (a.value ?? -1));
  const text = t(
    'Each priority in {column} counts as a number: a stop at 4 is twice as urgent as one at 2.',
    { column: quoted(column.name) },
  );
  const values =
    usual.length <= MOST_LEVELS
      ? findings.askLevels('priorities', text, usual)
      : new Map(usual.map(({ name, value }) => [name, value]));
  return (row) => {
    const cell = row.cells[column.index];
    if (!hasValue(cell)) return undefined;
    const value = values.get(nameIn(row)!);
    if (value !== undefined) return value;
    throw new BadCell(column, cell, (names) =>
      t('{column} has {cell}, for which no number is set.', names),
    );
  };
}

const MOST = '(most|highest|high|top|first|urgent|critical|plus|mas|alta|haute|maxima)';
const LEAST = '(least|lowest|low|last|moins|menos|baja|basse|faible|minima)';

/** What a header such as `Priority (1 = most urgent)` says. */
function statedEnd({ header }: Column): End | undefined {
  const [, number, , most] =
    new RegExp(`\\b(\\d+) (is |the |le |la )*(?:${MOST}|${LEAST})\\b`).exec(header.words) ?? [];
  if (number === undefined) return undefined;
  return Number(number) <= 1 === Boolean(most) ? 'lowest' : 'highest';
}

function urgentEnd(column: Column, isNumeric: boolean, lastRank: number, findings: Findings): End {
  const { header } = column;
  const isRanking =
    headerScore(header, 'priority') === WEAK || /\b(rank|ranking|order)\b/.test(header.words);
  const mayRunEitherWay = /\bprio|приоритет/.test(header.words) && lastRank <= LONGEST_SCALE;
  const known =
    statedEnd(column) ??
    (!isNumeric ? 'lowest' : isRanking || mayRunEitherWay ? undefined : 'highest');
  if (known) return findings.choices.mostUrgent ?? known;
  const safe = isRanking ? 'lowest' : 'highest';
  return findings.ask(
    'mostUrgent',
    t(
      '{column} does not say which end is the most urgent. {end, select, lowest {The lowest number is taken to be.} other {The highest number is taken to be.}}',
      { column: quoted(column.name), end: findings.choices.mostUrgent ?? safe },
    ),
    [
      ['lowest', t('The lowest number')],
      ['highest', t('The highest number')],
    ],
    safe,
  );
}
