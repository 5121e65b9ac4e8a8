import { t } from '../../messages';
import { headerScore, type Unit } from '../columns/header';
import type { Column, Table } from '../columns/table';
import { hasValue } from '../sheet';
import { parseAngle, type GlobeAxis } from '../values/position';
import { BadCell, type CellReader } from './bad-cells';

const AXES = {
  lat: { letters: /^[NS]$/i, negative: / (s|south)$/ },
  lon: { letters: /^[EWO]$/i, negative: / (w|west)$/ },
};

/** Reads a latitude or a longitude. The range is not checked. */
export function degreeReader(column: Column, axis: GlobeAxis, table: Table): CellReader<number> {
  const { negative } = AXES[axis];
  const rest = continuationOf(column, axis, table);
  // Under "Latitude (°S)", the numbers are written without their sign.
  const isReversed = negative.test(column.header.words);
  return ({ cells }) => {
    const first = cells[column.index];
    if (!hasValue(first)) return undefined;
    const cell =
      rest.length === 0 ? first : [first, ...rest.map(({ index }) => cells[index] || 0)].join(' ');
    const angle = typeof cell === 'number' ? { degrees: cell } : parseAngle(cell);
    if (!angle)
      throw new BadCell(column, cell, (names) =>
        t('{column} must be a number of degrees, but is {cell}.', names),
      );
    if ((angle.axis ?? axis) !== axis) {
      throw new BadCell(column, cell, (names) =>
        axis === 'lat'
          ? t('{column} must be north or south, but is {cell}.', names)
          : t('{column} must be east or west, but is {cell}.', names),
      );
    }
    return isReversed && !angle.axis ? -Math.abs(angle.degrees) : angle.degrees;
  };
}

/** Survey forms put minutes, seconds and the hemisphere in the columns after the degrees. */
export function continuationOf(degrees: Column, axis: GlobeAxis, { columns }: Table): Column[] {
  const after = columns.slice(columns.indexOf(degrees) + 1);
  const isWhole = degrees.sample.every((cell) => /^[+-]?\d+$/.test(String(cell)));
  const holds = (unit: Unit, column?: Column): boolean =>
    isWhole &&
    column?.header.unit === unit &&
    (headerScore(column.header, axis) > 0 || !column.header.words.includes(' '));
  let count = holds('minutes', after[0]) ? (holds('seconds', after[1]) ? 2 : 1) : 0;
  const next = after.at(count)?.sample ?? [];
  if (
    next.length > 0 &&
    next.every((cell) => AXES[axis].letters.test(String(cell))) &&
    isHemisphere(after[count], axis)
  )
    count++;
  return after.slice(0, count);
}

/** A column of S or N may as well mean size or no. */
function isHemisphere({ header }: Column, axis: GlobeAxis): boolean {
  return headerScore(header, axis) > 0 || /^(hem|dir|n ?s$|e ?w$|$)/.test(header.words);
}
