import { t } from '../../messages';
import { MAX_STOPS } from '../../model/limits';
import { parseScenario } from '../../model/parse-scenario';
import { pointOf } from '../../model/places';
import type { Field } from '../columns/fields';
import { positionColumns, type Mapping } from '../columns/mapping';
import type { Table } from '../columns/table';
import type { Findings } from '../findings';
import { tooManyStops } from '../limits';
import type { StopList } from '../reading';
import { hasValue, textOf } from '../sheet';
import { columnsText } from '../wording';
import { sumLines } from './combine';
import { problemOf } from './entry';
import { settleIds } from './ids';
import { loadReader } from './loads';
import { isPlanExport } from './map-stops';
import { Numbers } from './numbers';
import { checkOrderLines } from './order-lines';
import { readPositions } from './positions';
import { looksUp, readRows } from './read-rows';
import { settleHiddenRows, withoutTotals } from './row-kinds';
import { checkSharedPositions } from './shared-positions';
import { checkStrays } from './strays';
import { urgencyReader } from './urgency';
import { ordersOf, settleWeights } from './weights';
import { readWindows } from './windows';

/** Rows that might be depots or totals, and so need reading before the limit can be applied. */
const LIMIT_MARGIN = 1000;

/** Null when a question must be answered before any row can be read. */
export async function readStops(
  whole: Table,
  mapping: Mapping,
  findings: Findings,
): Promise<StopList | null> {
  const { target } = findings;
  const columns = positionColumns(mapping);
  const holdsLines = Boolean(mapping.item ?? target.orders);
  refuseEarly(whole, mapping, holdsLines);
  if (!canPlaceRows(whole, mapping, findings)) return null;
  const proper = isPlanExport(whole)
    ? withoutRepeats(whole, mapping)
    : withoutTotals(whole, mapping, findings);
  const shown = settleHiddenRows(proper, findings);
  const table = holdsLines ? checkOrderLines(shown, mapping, findings) : shown;
  const { weight, people, priority, value, demand = [], serviceMinutes } = mapping;
  const numbers = new Numbers(
    table,
    findings,
    [...columns, weight, people, value, ...demand, serviceMinutes].filter(
      (column) => column !== undefined,
    ),
  );
  const positions =
    columns.length > 0 ? await readPositions(table, mapping, numbers, findings) : null;
  if (columns.length > 0 && !positions) return null;
  const urgency = urgencyReader(table, mapping, numbers, findings);
  const loads = loadReader(table, mapping, numbers, findings);
  const windows = readWindows(table, mapping, numbers, findings);

  const rows = readRows(table, mapping, { numbers, positions, windows, urgency, loads }, findings);
  let entries = settleIds(
    holdsLines ? sumLines(rows, urgency.scenario.kind === 'perishable') : rows,
    findings,
  );
  for (const entry of entries)
    for (const { row, cause } of entry.oddCells)
      findings.problems.push({ ...problemOf(entry, cause), row });
  if (positions) entries = checkStrays(entries, positions.surface, findings);
  const listedStops = entries.filter(({ isDepot }) => !isDepot);
  if (listedStops.length > MAX_STOPS) throw tooManyStops(listedStops[MAX_STOPS].row);
  settleWeights(listedStops, Boolean(weight ?? people ?? priority), findings);
  const stops = checkSharedPositions(listedStops, findings);
  const orders = ordersOf(stops, findings);
  const depots = entries.filter(({ isDepot }) => isDepot);
  const known = new Set(target.knownIds);
  const scenario = parseScenario({
    ...windows.start,
    ...urgency.scenario,
    ...(loads.goods.length > 0 && { goods: loads.goods }),
    depots: depots.map(({ place }) => place),
    stops: stops.map(({ place }) => place),
    ...(orders.length > 0 && { orders }),
  });
  return {
    scenario,
    unweighted: stops
      .filter(({ place }) => place.weight === undefined)
      .map(({ place }) => place.id),
    unplaced: [...depots, ...stops]
      .filter(({ place }) => !pointOf(place) && !known.has(place.id) && looksUp(mapping, findings))
      .map(({ row, place }) => ({ row, id: place.id })),
    ...(holdsLines && { lines: rows.length }),
  };
}

function refuseEarly({ rows, isCut }: Table, mapping: Mapping, holdsLines: boolean): void {
  const [column] = positionColumns(mapping);
  const located = column ? rows.filter(({ cells }) => hasValue(cells[column.index])) : rows;
  if (isCut || (!holdsLines && located.length > MAX_STOPS + LIMIT_MARGIN))
    throw tooManyStops(located[MAX_STOPS]?.number);
}

/** Without positions, rows need something else to go by. Asks for a column where they have nothing. */
function canPlaceRows(table: Table, mapping: Mapping, findings: Findings): boolean {
  const { orders, positionsOptional, knownIds } = findings.target;
  const refuse = (field: Field, text: string): false => {
    findings.askColumn(field, text, []);
    return false;
  };
  if (orders && !mapping.id && !mapping.name)
    return refuse(
      'id',
      `${t('No column says whose order a line is.')} ${columnsText(table.columns)}`,
    );
  if (positionColumns(mapping).length > 0 || positionsOptional || orders || knownIds) return true;
  const missing = mapping.lat
    ? 'lon'
    : mapping.lon
      ? 'lat'
      : mapping.x
        ? 'y'
        : mapping.y
          ? 'x'
          : undefined;
  if (!missing && mapping.item && !mapping.address?.length) {
    findings.block(
      'orders',
      t(
        'These are order lines, with no addresses or positions. They can only go into a scenario that has the customers.',
      ),
    );
    return false;
  }
  if (!missing && looksUp(mapping, findings)) return true;
  const text = t(
    '{missing, select, lat {No column gives the latitude.} lon {No column gives the longitude.} x {No column gives x.} y {No column gives y.} other {No column gives the position.}}',
    { missing: missing ?? 'position' },
  );
  return refuse(missing ?? 'lat', `${text} ${columnsText(table.columns)}`);
}

/** A plan lists its pauses, and a stop once for each call. */
function withoutRepeats(table: Table, { id }: Mapping): Table {
  const status = table.columns.find(({ name }) => name === 'status')!;
  const seen = new Set<string>();
  const rows = table.rows.filter(({ cells, number }) => {
    const key = id ? textOf(cells[id.index]) : String(number);
    return (
      !['break', 'night'].includes(textOf(cells[status.index])) && !seen.has(key) && seen.add(key)
    );
  });
  return { ...table, rows };
}
