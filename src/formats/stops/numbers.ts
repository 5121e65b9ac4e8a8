import { MAX_QUANTITY } from '../../model/limits';
import type { Column, Table } from '../columns/table';
import type { Findings } from '../findings';
import { hasValue, type Cell, type Row } from '../sheet';
import { decimalMarkOf, parseNumber, type DecimalMark } from '../values/number';
import { parseDuration } from '../values/time';
import { MINUTES_IN } from '../columns/header';
import { quoted } from '../wording';

/** Why a row cannot be read, continuing "Row 3: ". Not an `Error`, as a file may hold thousands. */
export class BadRow {
  constructor(readonly cause: string) {}
}

/** Gives undefined for a blank cell, and throws `BadRow` for one that it cannot read. */
export type CellReader<Value> = (row: Row) => Value | undefined;

export function badCell(column: Column, field: string, cell: Cell, need: string): BadRow {
  const isNamed = column.header.core.replaceAll(' ', '') === field.toLowerCase();
  return new BadRow(
    `${field}${isNamed ? '' : ` (column ${quoted(column.name)})`} must be ${need}, but is ${quoted(cell)}`,
  );
}

/** `12 boxes` is `12` and `boxes`. Words that multiply, as in `12k`, are no units. */
export function splitUnit(text: string): [number: string, unit: string] {
  const [, number, unit] = /^([^\p{L}]{0,30}\d) ?(\p{L}{1,15})\.?$/u.exec(text) ?? [];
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

  signed(column: Column, field: string): CellReader<number> {
    const texts = this.textsOf(column);
    const mark = this.markFor(texts, `In ${quoted(column.name)}, `);
    // A unit is dropped only if no other is used, since 2 t is not 2 kg.
    const hasOneUnit = new Set(texts.map((text) => splitUnit(text)[1]).filter(Boolean)).size === 1;
    return reader(column, field, 'a number', (text) =>
      parseNumber(hasOneUnit ? splitUnit(text)[0] : text, mark),
    );
  }

  amounts(column: Column, field: string): CellReader<number> {
    return notNegative(column, field, this.signed(column, field));
  }

  /** Bare numbers are in the header's unit, or else in `unit`. */
  minutes(column: Column, field: string, unit = column.header.unit): CellReader<number> {
    const mark = this.markFor(this.textsOf(column), `In ${quoted(column.name)}, `);
    const scale = (unit && MINUTES_IN[unit]) ?? 1;
    const read = reader(column, field, 'a number of minutes', (text) => parseDuration(text, mark));
    return notNegative(column, field, (row) => {
      const [cell, value] = [row.cells[column.index], read(row)];
      const isBare = typeof cell === 'number' || (scale !== 1 && parseNumber(cell ?? '') !== null);
      return value !== undefined && isBare ? value * scale : value;
    });
  }

  markFor(texts: string[], where: string): DecimalMark {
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
    const likely = own ?? habit ?? (written === '.' ? '.' : delimiter === ';' ? ',' : undefined);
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
    const outcome = used ? ` It is read as ${readings[used === '.' ? 0 : 1]}.` : '';
    const text = `${where}${quoted(doubtful)} could be ${readings.join(' or ')}.${outcome}`;
    return (
      this.findings.ask(
        'decimal',
        text,
        [
          ['.', `${readings[0]} (decimal point)`],
          [',', `${readings[1]} (decimal comma)`],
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

function provenMark(marks: ReturnType<typeof decimalMarkOf>[]): DecimalMark | undefined {
  const proven = (['.', ','] as const).filter((mark) => marks.includes(mark));
  return proven.length === 1 ? proven[0] : undefined;
}

function reader(
  column: Column,
  field: string,
  need: string,
  parse: (text: string) => number | null,
): CellReader<number> {
  return ({ cells }) => {
    const cell = cells[column.index];
    if (!hasValue(cell)) return undefined;
    const value = typeof cell === 'number' ? cell : parse(cell);
    if (value === null) throw badCell(column, field, cell, need);
    if (Math.abs(value) > MAX_QUANTITY / 100) throw badCell(column, field, cell, 'smaller');
    return value;
  };
}

function notNegative(column: Column, field: string, read: CellReader<number>): CellReader<number> {
  return (row) => {
    const value = read(row);
    if (value !== undefined && value < 0)
      throw badCell(column, field, row.cells[column.index]!, '0 or more');
    return value;
  };
}
