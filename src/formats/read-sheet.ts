import { InputError } from '../model/errors';
import { MAX_LINKS, MAX_TABLE_PLACES } from '../model/limits';
import { parseScenario } from '../model/parse-scenario';
import { LINK_FIELD_NAMES, STOP_FIELD_NAMES, type Field } from './columns/fields';
import type { Mapping } from './columns/guess';
import { ROWS_SEARCHED, tableOf, type Table } from './columns/table';
import { Findings } from './findings';
import { MAX_STOP_ROWS } from './limits';
import type { Layout, Reading } from './reading';
import type { Grid, Sheet } from './sheet';
import { mapStops, positionColumns } from './stops/map-stops';
import { readStops } from './stops/read-stops';
import { mapLinks, readLinks } from './travel/links';
import { findMatrixHeader, readMatrix } from './travel/matrix';
import { scenarioOfTravel } from './travel/places';
import { listed, quoted } from './wording';

type SheetReading = Pick<Reading, 'kind' | 'scenario' | 'unweighted' | 'layout'>;

/** Enough rows to tell what kind of table a sheet holds. */
const GLANCE = 200;

/** Reads the planner's sheet, or else the first that holds what is wanted. */
export async function readBestSheet(sheets: Sheet[], findings: Findings): Promise<SheetReading> {
  const sheet = await chooseSheet(sheets, findings);
  const layout: Layout = {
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
    findings.block('sheet', `In the sheet ${quoted(sheet.name)}: ${error.message}`);
    return { ...nothing, kind: 'stops' };
  }
}

async function readSheet(
  sheet: Sheet,
  layout: Layout,
  findings: Findings,
): Promise<Partial<SheetReading> & Pick<Reading, 'kind'>> {
  const { choices } = findings;
  const start = await sheet.read(GLANCE);
  const upTo = async (rows: number): Promise<Grid> =>
    start.isCut ? sheet.read(rows + ROWS_SEARCHED) : start;
  if (start.rows.length === 0) throw new InputError('There are no rows or points to read.');

  const matrixHeader = findMatrixHeader(start);
  if (matrixHeader >= 0) {
    const travel = readMatrix(await upTo(MAX_TABLE_PLACES), matrixHeader, findings);
    return { kind: 'travel', scenario: scenarioOfTravel(travel) };
  }
  const links = mapLinks(tableOf(start, choices), choices);
  const table = tableOf(await upTo(links ? MAX_LINKS : MAX_STOP_ROWS), choices);
  if (links) {
    describe(layout, table, LINK_FIELD_NAMES, links);
    const travel = readLinks(table, links, findings);
    return { kind: 'travel', ...(travel && { scenario: scenarioOfTravel(travel) }) };
  }
  const mapping = mapStops(table, findings);
  describe(layout, table, STOP_FIELD_NAMES, mapping);
  if (table.rows.length === 0) findings.notes.add('There is a header, but no rows below it.');
  return { kind: 'stops', ...(await readStops(table, mapping, findings)) };
}

function describe(
  layout: Layout,
  { columns, headerRow, delimiter }: Table,
  fields: Field[],
  mapping: Mapping,
): void {
  Object.assign(layout, {
    fields,
    headerRow,
    delimiter,
    columns: columns.map(({ name, sample }) => ({
      name,
      examples: sample.slice(0, 3).map((cell) => String(cell).slice(0, 40)),
    })),
    mapping: Object.fromEntries(Object.entries(mapping).map(([field, { name }]) => [field, name])),
  });
}

async function chooseSheet(sheets: Sheet[], findings: Findings): Promise<Sheet> {
  const { sheet: wanted } = findings.choices;
  const names = (list: Sheet[]): string => listed(list.map(({ name }) => quoted(name)));
  if (sheets.length === 0) throw new InputError('The workbook has no sheets.');
  if (wanted !== undefined) {
    const sheet =
      sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
      sheets[Number(wanted) - 1];
    if (sheet) return sheet;
    throw new InputError(
      `There is no sheet ${quoted(wanted)}. ${sheets[0].name ? `The file has ${names(sheets)}.` : 'This kind of file has no sheets.'}`,
    );
  }
  if (sheets.length === 1) return sheets[0];

  const kinds: Awaited<ReturnType<typeof kindOf>>[] = [];
  for (const sheet of sheets) kinds.push(await kindOf(sheet, findings));
  const preferred = findings.target.wantsTravel
    ? ['travel', 'stops', 'other']
    : ['stops', 'travel', 'other'];
  const best =
    sheets[
      kinds.findIndex(
        (kind) => kind === preferred.find((each) => kinds.includes(each as typeof kind)),
      )
    ] ?? sheets[0];
  const usable = sheets.filter((_, i) => kinds[i] === 'stops' || kinds[i] === 'travel');
  if (usable.length > 1 && !findings.target.wantsTravel) {
    const text = `Several sheets could be read: ${names(usable)}. Only ${quoted(best.name)} is.`;
    findings.ask(
      'sheet',
      text,
      usable.map(({ name }) => [name, name]),
      best.name,
    );
  }
  return best;
}

async function kindOf(
  sheet: Sheet,
  { choices }: Findings,
): Promise<'stops' | 'travel' | 'other' | null> {
  try {
    const grid = await sheet.read(GLANCE);
    const table = tableOf(grid, choices);
    if (table.rows.length === 0) return grid.rows.length > 0 ? 'other' : null;
    if (findMatrixHeader(grid) >= 0 || mapLinks(table, choices)) return 'travel';
    const hasPlaces = table.rows.some(({ fault }) => !fault);
    return hasPlaces && positionColumns(mapStops(table, new Findings(choices))).length > 0
      ? 'stops'
      : 'other';
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}
