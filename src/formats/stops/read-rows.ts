import { positionAt } from '../../editing/places';
import type { Stop } from '../../model/scenario';
import type { Field } from '../columns/fields';
import type { Mapping } from '../columns/guess';
import type { Table } from '../columns/table';
import { isDepotName, isTotalLabel, marksDepot } from '../columns/values-fit';
import type { Findings } from '../findings';
import { hasValue, isFilled, textOf, type Row } from '../sheet';
import { parseCurve } from '../values/curve';
import { parseNumber } from '../values/number';
import type { Entry } from './entry';
import { positionColumns } from './map-stops';
import { badCell, BadRow, type CellReader, type Numbers } from './numbers';
import type { Positions } from './positions';
import type { Windows } from './windows';

interface Readers {
  numbers: Numbers;
  positions: Positions | null;
  windows: Windows;
}

/** Each row becomes an entry, or is reported with the reason why not. */
export function readRows(
  table: Table,
  mapping: Mapping,
  readers: Readers,
  findings: Findings,
): Entry[] {
  const read = entryReader(mapping, readers, findings);
  return table.rows.flatMap((row) => {
    if (isTotal(row, table, mapping)) {
      findings.notes.add(`Row ${row.number} holds totals and was skipped.`);
      return [];
    }
    try {
      return [read(row)];
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      const named = [mapping.name, mapping.id].map((column) => column && row.cells[column.index]);
      const label =
        named.find(isFilled) ?? row.cells.find((cell) => /\p{L}{2}/u.test(textOf(cell)));
      findings.problems.push({ row: row.number, label: textOf(label), cause: error.cause });
      return [];
    }
  });
}

function entryReader(
  mapping: Mapping,
  { numbers, positions, windows }: Readers,
  findings: Findings,
): (row: Row) => Entry {
  const blank = (): undefined => undefined;
  const amounts = (field: Field): CellReader<number> =>
    mapping[field] ? numbers.amounts(mapping[field], field) : blank;
  const minutes = (field: Field): CellReader<number> =>
    mapping[field] ? numbers.minutes(mapping[field], field) : blank;
  const [weight, demand, orderWeight, pinPosition] = (
    ['weight', 'demand', 'orderWeight', 'pinPosition'] as const
  ).map(amounts);
  const [service, halfLife] = (['serviceMinutes', 'halfLifeMinutes'] as const).map(minutes);

  return (row) => {
    if (row.fault) throw new BadRow(row.fault);
    const text = (field: Field): string | undefined =>
      textOf(mapping[field] && row.cells[mapping[field].index]) || undefined;
    // Tools that store every number as a float write the id 12 as 12.0.
    const [id = '', name] = [text('id')?.replace(/^(\d+)\.0$/, '$1'), text('name')];
    const point = positions?.read(row);
    if (!point && !findings.target.positionsOptional) throw new BadRow('there is no position');
    const place = {
      id,
      name,
      ...(point && positionAt(point, positions!.surface)),
      notes: text('notes'),
    };
    const isDepot = mapping.type
      ? marksDepot(mapping.type, text('type'))
      : isDepotName(id) || isDepotName(name ?? '');
    if (isDepot) return { row: row.number, isDepot, place: withoutBlanks(place) };

    const [vehicle, position] = [text('pin'), pinPosition(row)];
    if (position !== undefined && (!vehicle || !Number.isInteger(position) || position < 1)) {
      throw badCell(
        mapping.pinPosition!,
        'pinPosition',
        position,
        'a whole number from 1 up, beside a pinned vehicle',
      );
    }
    const stop = {
      ...place,
      weight: weight(row),
      serviceMinutes: service(row),
      demand: demand(row),
      ...windows.read(row),
      curve: curveOf(text('curve'), halfLife(row), mapping),
      order: text('order'),
      pin: vehicle === undefined ? undefined : withoutBlanks({ vehicle, position }),
    };
    return {
      row: row.number,
      isDepot: false,
      place: withoutBlanks(stop),
      orderWeight: orderWeight(row),
    };
  };
}

function curveOf(
  text: string | undefined,
  halfLife: number | undefined,
  mapping: Mapping,
): Stop['curve'] {
  if (!hasValue(text) && halfLife === undefined) return undefined;
  const curve = parseCurve(text ?? 'decay', halfLife);
  if (curve) return curve;
  if (text === undefined)
    throw badCell(mapping.halfLifeMinutes!, 'halfLifeMinutes', halfLife!, 'more than 0');
  throw badCell(
    mapping.curve!,
    'curve',
    text,
    'like "linear", "decay 90" or "piecewise 0:0; 60:0; 120:100"',
  );
}

function withoutBlanks<Fields extends object>(fields: Fields): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as Fields;
}

/** Total is also a chain of filling stations, so the position must be missing or be a sum itself. */
function isTotal(row: Row, { rows, hasGeometry }: Table, mapping: Mapping): boolean {
  const first = row.cells.find(isFilled);
  if (hasGeometry || typeof first !== 'string' || !isTotalLabel(first)) return false;
  const [column] = positionColumns(mapping);
  const valueOf = ({ cells }: Row): number | null => parseNumber(textOf(cells[column.index]));
  if (!column) return row === rows.at(-1);
  if (!/\d/.test(textOf(row.cells[column.index]))) return true;
  if (row !== rows.at(-1) || rows.length < 3) return false;
  const sum = rows.slice(0, -1).reduce((total, other) => total + (valueOf(other) ?? 0), 0);
  return Math.abs(sum - (valueOf(row) ?? NaN)) <= Math.abs(sum) * 1e-3;
}
