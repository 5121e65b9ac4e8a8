import { t } from '../../messages';
import type { Choices } from '../choices';
import { headerScore, WEAK } from '../columns/header';
import { Phrases } from '../columns/phrases';
import type { Column, Table } from '../columns/table';
import { parseYesNo, shareOf } from '../columns/values-fit';
import { RANK_WORDS, STEP_WORDS } from '../columns/words';
import type { Findings } from '../findings';
import { hasValue } from '../sheet';
import { parseNumber } from '../values/number';
import { parseRank, severityOf } from '../values/terms';
import { quoted } from '../wording';
import { levelsOf, MOST_LEVELS } from './levels';
import { BadCell, type CellReader } from './bad-cells';
import type { Numbers } from './numbers';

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
  const isNumeric =
    shareOf(column, (text) => parseNumber(text) !== null) >= 0.5 || levels.length === 0;
  const isRanked = ranks.length > levels.length / 2;
  const end =
    isRanked && levels.length > 1
      ? urgentEnd(column, isNumeric, lastRank, findings)
      : (findings.choices.mostUrgent ?? 'highest');
  if (isNumeric && end === 'highest' && !findings.choices.priorities)
    return numbers.amounts(column);

  const usualOf = (name: string): number | undefined => {
    const rank = parseRank(name);
    const flag = parseYesNo(name);
    if (rank === null)
      return severityOf(flag === null || !/\p{L}/u.test(name) ? name : flag ? 'high' : 'low');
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

const [RANKING, STEPS] = [RANK_WORDS, STEP_WORDS].map((list) => new Phrases(list));

// As `foldWords` gives them.
const MOST = `(most|more|highest|high|top|first|urgent|urgente|critical|plus|mas|mais|alta|haute|maxima|massima|hochste|hoch|hoog|hoogste|высшии|высокии)`;
const LEAST = `(least|less|lowest|low|last|moins|menos|baja|baixa|bassa|basse|faible|minima|niedrigste|niedrig|laag|laagste|низшии|низкии)`;
const IS = '(?:(?:is|being|means|the|est|es|le|la|a) )*';

/** Each says of one end of the numbers whether it is the most urgent or the least. */
const STATEMENTS = [
  `(?<end>\\d+|lower|lowest|smaller|higher|highest|larger) (?:number )?${IS}(?:(?<most>${MOST})|${LEAST})`,
  `(?:(?<most>${MOST})|${LEAST}) (?:urgent |priority )?${IS}(?<end>\\d+)`,
].map((pattern) => new RegExp(`(?<![^ ])${pattern}(?![^ ])`));

/** What a header such as `Priority (1 = most urgent)` or `Priority (highest = 1)` says. */
function statedEnd({ header }: Column): End | undefined {
  // The first that is said counts: in `highest = 1, lowest = 5`, `1 lowest` is no statement.
  const [first] = STATEMENTS.flatMap((pattern) => [pattern.exec(header.words)])
    .filter((found) => found !== null)
    .sort((a, b) => a.index - b.index);
  if (!first) return undefined;
  const { end, most } = first.groups!;
  return /^(0|1|low.*|smaller)$/.test(end) === Boolean(most) ? 'lowest' : 'highest';
}

function urgentEnd(column: Column, isNumeric: boolean, lastRank: number, findings: Findings): End {
  const { header, sample } = column;
  const isRanking = headerScore(header, 'priority') === WEAK || RANKING.isIn(header.words);
  const isPriority = /\bprio|приоритет|пріоритет|الاولوية|oncelik|优先|優先/.test(header.words);
  const hasSteps =
    STEPS.isIn(header.words) || /^(level|phase|niveau|nivel)/i.test(String(sample[0]));
  const mayRunEitherWay = (isPriority || hasSteps) && lastRank <= LONGEST_SCALE;
  const plain = isNumeric
    ? isRanking || mayRunEitherWay
      ? undefined
      : 'highest'
    : hasSteps
      ? undefined
      : 'lowest';
  const known = statedEnd(column) ?? plain;
  if (known) return findings.choices.mostUrgent ?? known;
  const safe = isRanking || (isPriority && !isNumeric) ? 'lowest' : 'highest';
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
