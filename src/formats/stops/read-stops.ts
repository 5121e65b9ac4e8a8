import { MAX_STOPS } from '../../model/limits';
import { parseScenario } from '../../model/parse-scenario';
import type { Scenario } from '../../model/scenario';
import type { Mapping } from '../columns/guess';
import type { Table } from '../columns/table';
import type { Findings } from '../findings';
import { tooManyStops } from '../limits';
import { hasValue } from '../sheet';
import { listed, quoted } from '../wording';
import { settleIds } from './ids';
import { positionColumns } from './map-stops';
import { Numbers } from './numbers';
import { readPositions } from './positions';
import { readRows } from './read-rows';
import { checkSharedPositions } from './shared-positions';
import { checkStrays } from './strays';
import { ordersOf, settleWeights } from './weights';
import { readWindows } from './windows';

export interface StopList {
  scenario: Scenario;
  /** Stops that weigh 1 only because the file gave them no weight. */
  unweighted: string[];
}

/** Rows that might be depots or totals, and so need reading before the limit can be applied. */
const LIMIT_MARGIN = 1000;

/** Null when a question must be answered before any row can be read. */
export async function readStops(
  table: Table,
  mapping: Mapping,
  findings: Findings,
): Promise<StopList | null> {
  const columns = positionColumns(mapping);
  refuseEarly(table, mapping);
  if (columns.length === 0 && !findings.target.positionsOptional) {
    const names = listed(table.columns.map(({ name }) => quoted(name)));
    const missing = mapping.lat ? 'lon' : mapping.x ? 'y' : mapping.y ? 'x' : 'lat';
    const what = mapping.lat
      ? 'longitude'
      : mapping.lon
        ? 'latitude'
        : mapping.x || mapping.y
          ? missing
          : 'position';
    findings.askColumn(missing, `No column gives the ${what}. The columns are ${names}.`, []);
    return null;
  }
  const { weight, demand, serviceMinutes } = mapping;
  const numbers = new Numbers(
    table,
    findings,
    [...columns, weight, demand, serviceMinutes].filter((column) => column !== undefined),
  );
  const positions =
    columns.length > 0 ? await readPositions(table, mapping, numbers, findings) : null;
  if (columns.length > 0 && !positions) return null;
  const windows = readWindows(table, mapping, numbers, findings);

  let entries = settleIds(
    readRows(table, mapping, { numbers, positions, windows }, findings),
    findings,
  );
  if (positions) entries = checkStrays(entries, positions.surface, findings);
  const listedStops = entries.filter(({ isDepot }) => !isDepot);
  if (listedStops.length > MAX_STOPS) throw tooManyStops(listedStops[MAX_STOPS].row);
  settleWeights(listedStops, weight !== undefined, findings);
  const stops = checkSharedPositions(listedStops, findings);
  const orders = ordersOf(stops, findings);
  const scenario = parseScenario({
    ...windows.start,
    depots: entries.filter(({ isDepot }) => isDepot).map(({ place }) => place),
    stops: stops.map(({ place }) => place),
    ...(orders.length > 0 && { orders }),
  });
  return {
    scenario,
    unweighted: stops
      .filter(({ place }) => place.weight === undefined)
      .map(({ place }) => place.id),
  };
}

function refuseEarly({ rows, isCut }: Table, mapping: Mapping): void {
  const [column] = positionColumns(mapping);
  const located = column ? rows.filter(({ cells }) => hasValue(cells[column.index])) : rows;
  if (isCut) throw tooManyStops(located[MAX_STOPS]?.number);
  if (located.length > MAX_STOPS + LIMIT_MARGIN) throw tooManyStops(located[MAX_STOPS].number);
}
