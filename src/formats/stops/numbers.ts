import { t } from '../../messages';
import { MAX_QUANTITY } from '../../model/limits';
import { MINUTES_IN } from '../columns/header';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue } from '../sheet';
import { loadUnitOf, type LoadUnit } from '../values/load-unit';
import { decimalMarkOf, parseNumber, type DecimalMark } from '../values/number';
import { parseDuration } from '../values/time';
import { quoted } from '../wording';
import { BadCell, type CellReader, type Explain } from './bad-cells';

/** `12 boxes` is `12` and `boxes`. Words that multiply, as in `12k`, are no units. */
export function splitUnit(text: string): [number: string, unit: string] {
  const [, number, unit] = /^([^\p{L}]{0,30}\d) ?(\p{L}{1,15}|(?:m|ft)[3³])\.?$/u.exec(text) ?? [];
  return unit && !/^(k|m|mn|bn|mil\p{L}*|thousand|lakh|тыс|млн|万|千|e)$/iu.test(unit)
    ? [number, unit.toLowerCase()]
    : [text, ''];
}

/** Reads columns of numbers, settling for each whether `1,234` is above a thousand or below two. */
export class Numbers {
  constructor(
    private readonly table: Pick<Table, 'rows' | 'delimiter'>,
    private readonly findings: Findings,
    /** Other columns of numbers, which show the file's habit. */
    private readonly witnesses: Column[],
  ) {}

  /** Cells in another unit of the same measure are converted to `unit`. */
  signed(column: Column, unit?: LoadUnit): CellReader<number> {
    const texts = this.textsOf(column);
    const mark = this.markFor(texts, column);
    // Any other unit is dropped only if it is the only one, since 2 boxes are not 2 bags.
    const words = new Set(texts.map((text) => splitUnit(text)[1]).filter(Boolean));
    const factors = new Map<string, number | null>([['', 1]]);
    for (const word of words) {
      const own = unit && loadUnitOf(word);
      const converted = own && own.measure === unit.measure ? own.size / unit.size : null;
      factors.set(word, own ? converted : words.size === 1 ? 1 : null);
    }
    const parse = (text: string): number | null => {
      const [digits, word] = splitUnit(text);
      const [number, factor] = [parseNumber(digits, mark), factors.get(word)];
      return number === null || !factor ? null : number * factor;
    };
    return reader(column, parse, (names) => t('{column} must be a number, but is {cell}.', names));
  }

  amounts(column: Column, unit?: LoadUnit): CellReader<number> {
    return notNegative(column, this.signed(column, unit));
  }

  /** Bare numbers are in the header's unit, or else in `unit`. */
  minutes(column: Column, unit = column.header.unit): CellReader<number> {
    const mark = this.markFor(this.textsOf(column), column);
    const scale = (unit && MINUTES_IN[unit]) ?? 1;
    const read = reader(
      column,
      (text) => parseDuration(text, mark),
      (names) => t('{column} must be a number of minutes, but is {cell}.', names),
    );
    return notNegative(column, (row) => {
      const [cell, value] = [row.cells[column.index], read(row)];
      const isBare = typeof cell === 'number' || (scale !== 1 && parseNumber(cell ?? '') !== null);
      return value !== undefined && isBare ? value * scale : value;
    });
  }

  markFor(texts: string[], column?: Column): DecimalMark {
    const marks = texts.map((text) => decimalMarkOf(splitUnit(text)[0]));
    const doubtful = texts[marks.indexOf('either')];
    if (doubtful === undefined) return '.';
    const own = provenMark(marks);
    const { delimiter } = this.table;
    const habit = provenMark(
      this.witnesses.flatMap(({ sample }) =>
        sample.map((cell) => (typeof cell === 'string' ? decimalMarkOf(cell) : null)),
      ),
    );
    const written = doubtful.includes(',') ? ',' : '.';
    const likely = own ?? habit ?? usualMark(written, texts, delimiter);
    const groupsThousands = texts.some((text, i) => marks[i] === own && text.includes(written));
    // 1.234 among decimal points, and away from the semicolons of decimal-comma countries, is plain.
    const isPlain =
      written === '.' &&
      likely === '.' &&
      (delimiter === ',' || (habit === '.' && delimiter !== ';'));
    if ((own && groupsThousands) || isPlain) return this.findings.choices.decimal ?? likely!;

    const readings = (['.', ','] as const).map((mark) =>
      String(parseNumber(splitUnit(doubtful)[0], mark)),
    );
    const used = this.findings.choices.decimal ?? likely;
    const names = { cell: quoted(doubtful), a: readings[0], b: readings[1] };
    const doubt = column
      ? t('In {column}, {cell} could be {a} or {b}.', { ...names, column: quoted(column.name) })
      : t('In the table, {cell} could be {a} or {b}.', names);
    const text = used
      ? `${doubt} ${t('It is read as {number}.', { number: readings[used === '.' ? 0 : 1] })}`
      : doubt;
    return (
      this.findings.ask(
        'decimal',
        text,
        [
          ['.', t('{number} (decimal point)', { number: readings[0] })],
          [',', t('{number} (decimal comma)', { number: readings[1] })],
        ],
        likely,
      ) ?? '.'
    );
  }

  private textsOf({ index }: Column): string[] {
    return this.table.rows
      .map(({ cells }) => cells[index])
      .filter((cell) => typeof cell === 'string');
  }
}

/** Where no number proves a mark. Undefined if neither is the likelier. */
function usualMark(
  written: DecimalMark,
  texts: string[],
  delimiter?: string,
): DecimalMark | undefined {
  if (delimiter === ',') return written === '.' ? '.' : undefined;
  // 900 beside 4.200 is how thousands look, and semicolons come with decimal commas.
  if (texts.some((text) => /^[1-9]\d\d$/.test(text))) return undefined;
  return written === (delimiter === ';' ? ',' : '.') ? written : undefined;
}

function provenMark(marks: ReturnType<typeof decimalMarkOf>[]): DecimalMark | undefined {
  const proven = (['.', ','] as const).filter((mark) => marks.includes(mark));
  return proven.length === 1 ? proven[0] : undefined;
}

function reader(
  column: Column,
  parse: (text: string) => number | null,
  explain: Explain,
): CellReader<number> {
  return ({ cells }) => {
    const cell = cells[column.index];
    if (!hasValue(cell)) return undefined;
    const value = typeof cell === 'number' ? cell : parse(cell);
    if (value === null) throw new BadCell(column, cell, explain);
    if (Math.abs(value) > MAX_QUANTITY / 100)
      throw new BadCell(column, cell, (names) =>
        t('{column} has {cell}, which is too large.', names),
      );
    return value;
  };
}

function notNegative(column: Column, read: CellReader<number>): CellReader<number> {
  return (row) => {
    const value = read(row);
    if (value !== undefined && value < 0)
      throw new BadCell(column, row.cells[column.index]!, (names) =>
        t('{column} must be 0 or more, but is {cell}.', names),
      );
    return value;
  };
}
