import { t } from '../messages';
import { InputError } from '../model/errors';
import { MAX_LINKS, MAX_TABLE_PLACES } from '../model/limits';
import { parseScenario } from '../model/parse-scenario';
import { chooseSheet, GLANCE } from './choose-sheet';
import { LINK_FIELD_NAMES, STOP_FIELD_NAMES, type Field } from './columns/fields';
import { fieldsByColumn, type Mapping } from './columns/mapping';
import { askHeaderRow } from './columns/header-conflict';
import { ROWS_SEARCHED } from './columns/header-rows';
import { tableOf, type Table } from './columns/table';
import { Findings } from './findings';
import { MAX_STOP_ROWS } from './limits';
import type { TableLayout, Reading, StopList } from './reading';
import type { Grid, Sheet } from './sheet';
import { continuationOf } from './stops/degrees';
import { mapStops } from './stops/map-stops';
import { readStops } from './stops/read-stops';
import { mapLinks, readLinks } from './travel/links';
import { findMatrixFrame, readMatrix } from './travel/matrix';
import { scenarioOfTravel } from './travel/places';
import { quoted } from './wording';

export type SheetReading = StopList & Pick<Reading, 'kind' | 'layout'>;

/** Reads the planner's sheet, or else the first that holds what is wanted. */
export async function readBestSheet(sheets: Sheet[], findings: Findings): Promise<SheetReading> {
  const sheet = await chooseSheet(sheets, findings);
  const layout: TableLayout = {
    sheets: sheets.map(({ name }) => name),
    sheet: sheet.name,
    columns: [],
    fields: [],
    mapping: {},
    headerRow: null,
  };
  const nothing = { scenario: parseScenario({ stops: [] }), unweighted: [], layout };
  try {
    return { ...nothing, ...(await readSheet(sheet, layout, findings)) };
  } catch (error) {
    // With other sheets to turn to, the choice between them must stay on offer.
    if (!(error instanceof InputError) || sheets.length === 1) throw error;
    findings.block(
      'sheet',
      `${t('The sheet {name} cannot be read.', { name: quoted(sheet.name) })} ${error.message}`,
    );
    return { ...nothing, kind: 'stops' };
  }
}

async function readSheet(
  sheet: Sheet,
  layout: TableLayout,
  findings: Findings,
): Promise<Partial<SheetReading> & Pick<Reading, 'kind'>> {
  const { choices } = findings;
  const start = await sheet.read(GLANCE);
  const upTo = async (rows: number): Promise<Grid> =>
    start.isCut ? sheet.read(rows + ROWS_SEARCHED) : start;
  if (start.rows.length === 0) throw new InputError(t('There are no rows or points to read.'));

  const frame = findMatrixFrame(start);
  if (frame) {
    const travel = readMatrix(await upTo(MAX_TABLE_PLACES), frame, findings);
    return { kind: 'travel', scenario: scenarioOfTravel(travel) };
  }
  const links = mapLinks(tableOf(start, choices), choices);
  const table = tableOf(await upTo(links ? MAX_LINKS : MAX_STOP_ROWS), choices);
  if (table.rows.length === 0) findings.notes.add(t('There is a header, but no rows below it.'));
  if (table.conflict && !askHeaderRow(table.conflict, findings)) {
    // The columns are shown meanwhile, but their own questions can wait.
    describe(
      layout,
      table,
      STOP_FIELD_NAMES,
      mapStops(table, new Findings(choices, findings.target)),
    );
    return { kind: 'stops' };
  }
  if (links) {
    describe(layout, table, LINK_FIELD_NAMES, links);
    const travel = readLinks(table, links, findings);
    return { kind: 'travel', ...(travel && { scenario: scenarioOfTravel(travel) }) };
  }
  const mapping = mapStops(table, findings);
  describe(layout, table, STOP_FIELD_NAMES, mapping);
  return { kind: 'stops', ...(await readStops(table, mapping, findings)) };
}

function describe(layout: TableLayout, table: Table, fields: Field[], mapping: Mapping): void {
  const fieldOf = fieldsByColumn(mapping);
  const firsts = [...fieldOf].reverse().map(([{ name }, field]) => [field, name]);
  for (const axis of ['lat', 'lon'] as const) {
    const rest = mapping[axis] ? continuationOf(mapping[axis], axis, table) : [];
    for (const column of rest) fieldOf.set(column, axis);
  }
  Object.assign(layout, {
    fields,
    headerRow: table.headerRow,
    delimiter: table.delimiter,
    columns: table.columns.map((column) => ({
      name: column.name,
      examples: [...new Set(column.sample)].slice(0, 3).map((cell) => String(cell).slice(0, 40)),
      field: fieldOf.get(column),
    })),
    mapping: Object.fromEntries(firsts),
  });
}
