import { positionAt } from '../../editing/places';
import { t } from '../../messages';
import { positionColumns, type Mapping } from '../columns/mapping';
import type { Column, Table } from '../columns/table';
import { isPlainlyPosition } from '../columns/values-fit';
import type { Findings } from '../findings';
import { hasValue, isFilled, textOf, type Row } from '../sheet';
import { parsePosition } from '../values/position';
import { withoutBlanks, type PlaceEntry } from './entry';
import type { LoadReader } from './loads';
import { BadCell, BadRow, type Tolerant } from './bad-cells';
import type { Numbers } from './numbers';
import type { Positions } from './positions';
import { depotTest } from './row-kinds';
import { ruleReader } from './rules';
import type { UrgencyReader } from './urgency';
import type { Windows } from './windows';

interface Readers {
  numbers: Numbers;
  positions: Positions | null;
  windows: Windows;
  urgency: UrgencyReader;
  loads: LoadReader;
}

/** Each row becomes an entry, or is reported with the reason why not. */
export function readRows(
  table: Table,
  mapping: Mapping,
  readers: Readers,
  findings: Findings,
): PlaceEntry[] {
  const read = entryReader(table, mapping, readers, findings);
  return table.rows.flatMap((row) => {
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

/** Whether rows without a position are left for the caller to look up. */
export function looksUp(mapping: Mapping, { target }: Findings): boolean {
  if (target.positionsOptional || target.orders || !(mapping.name || mapping.address?.length))
    return false;
  if (target.surface === 'plane' || mapping.x || mapping.y) return false;
  return (
    target.looksUp === 'always' ||
    (target.looksUp !== undefined && positionColumns(mapping).length === 0)
  );
}

function entryReader(
  table: Table,
  mapping: Mapping,
  readers: Readers,
  findings: Findings,
): (row: Row) => PlaceEntry {
  const { numbers, positions, windows, urgency, loads } = readers;
  const { positionsOptional, orders } = findings.target;
  const rulesIn = ruleReader(mapping, numbers);
  const orderWeights = mapping.orderWeight && numbers.amounts(mapping.orderWeight);
  const isDepot = depotTest(table, mapping, findings);
  const known = new Set(findings.target.knownIds);
  const canLookUp = looksUp(mapping, findings);
  // A note on an order is for that day, and must not take the place of the customer's own.
  const [notes, dayNotes] = orders ? [undefined, mapping.notes] : [mapping.notes, undefined];
  const lineColumns = [
    mapping.temperature,
    ...(mapping.demand ?? []),
    ...(mapping.pickup ?? []),
  ].filter((column) => column !== loads.counted);

  return (row) => {
    if (row.fault) throw new BadRow(row.fault);
    const text = (column?: Column): string | undefined =>
      textOf(column && row.cells[column.index]) || undefined;
    // Tools that store every number as a float write the id 12 as 12.0.
    const code = (column?: Column): string | undefined => text(column)?.replace(/^(\d+)\.0$/, '$1');
    const name = text(mapping.name);
    const address = addressIn(row, mapping.address ?? []);
    if (orders && !name && !code(mapping.id)) throw new BadRow(t('It names no customer.'));
    // Where an address is hard to find, people put a link or coordinates in its place.
    const pasted =
      canLookUp && address && isPlainlyPosition(address) ? parsePosition(address) : null;
    const point = positions?.read(row);
    const isKnown = orders || known.has(code(mapping.id) ?? name ?? '');
    if (!point && !positionsOptional && !isKnown && !(canLookUp && (address ?? name)))
      throw new BadRow(t('There is no position.'));
    const place = {
      id: code(mapping.id) ?? '',
      name,
      ...(point ? positionAt(point, positions!.surface) : pasted),
      address,
      contact: text(mapping.contact),
      phone: code(mapping.phone),
      notes: text(notes),
    };
    const kept = [...(mapping.details ?? []), dayNotes];
    if (!orders && isDepot(row))
      return {
        row: row.number,
        isDepot: true,
        place: withoutBlanks({ ...place, details: detailsIn(row, kept) }),
        oddCells: [],
      };

    const odd = new Map<Column, BadCell>();
    const report = (fault: BadCell): void => void odd.set(fault.column, fault);
    const tolerant: Tolerant = (read) => {
      try {
        return read();
      } catch (error) {
        if (!(error instanceof BadCell)) throw error;
        return void report(error);
      }
    };
    const { value, ...weights } = urgency.read(row, tolerant);
    const { line, ...amounts } = loads.read(row, tolerant);
    const { isWeekly, ...window } = windows.read(row, report);
    const rules = rulesIn(row, tolerant);
    const orderWeight = tolerant(() => orderWeights?.(row));
    const product = text(mapping.item);
    const own = [...odd.keys(), isWeekly ? mapping.window : undefined];
    const stop = {
      ...place,
      ...weights,
      ...amounts,
      ...rules,
      ...withoutBlanks(window),
      items: product
        ? [
            withoutBlanks({
              name: product,
              ...line,
              value,
              details: detailsIn(row, [...lineColumns, ...kept, ...odd.keys()]),
            }),
          ]
        : undefined,
      details: detailsIn(
        row,
        product ? [isWeekly ? mapping.window : undefined] : [...kept, ...own],
      ),
    };
    const oddCells = [...odd.values()].map(({ cause }) => ({ row: row.number, cause }));
    return { row: row.number, isDepot: false, place: withoutBlanks(stop), orderWeight, oddCells };
  };
}

function detailsIn(
  { cells }: Row,
  columns: (Column | undefined)[],
): Record<string, string> | undefined {
  const entries = columns.flatMap((column) =>
    column && isFilled(cells[column.index]) ? [[column.name, String(cells[column.index])]] : [],
  );
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

/** Its parts with commas between them, but for a house number, which stands beside its street. */
function addressIn({ cells }: Row, columns: Column[]): string | undefined {
  const parts = columns
    .map(({ index }) => cells[index])
    .filter(hasValue)
    .map(String);
  const isHouseNumber = (part = ''): boolean => /^\d{1,4} ?\p{L}?$/u.test(part);
  if (
    parts.length > 1 &&
    parts.slice(0, 2).some(isHouseNumber) &&
    !parts.slice(0, 2).every((part) => /\d/.test(part))
  )
    parts.splice(0, 2, `${parts[0]} ${parts[1]}`);
  return parts.join(', ') || undefined;
}
