import { t } from '../messages';
import { InputError } from '../model/errors';
import { leastBy } from '../model/lists';
import { FIELD_NAMES } from './columns/fields';
import { CERTAIN, headerScore, parseHeader } from './columns/header';
import { positionColumns, type Mapping } from './columns/mapping';
import { tableOf, type Table } from './columns/table';
import { shareOf } from './columns/values-fit';
import { Findings } from './findings';
import { textOf, type Sheet } from './sheet';
import { mapStops } from './stops/map-stops';
import { mapLinks } from './travel/links';
import { findMatrixFrame } from './travel/matrix';
import { listed, quoted } from './wording';

/** Enough rows to tell what kind of table a sheet holds. */
export const GLANCE = 200;
const LONGEST_HEADER_WORDS = 4;

/** What a sheet may hold, from the likeliest to be the planner's list. */
const KINDS = ['stops', 'addresses', 'travel', 'names', 'other', 'nothing'] as const;

type SheetKind = (typeof KINDS)[number];

/** The planner's sheet, or else the first of the best kind. Asks if there are other lists too. */
export async function chooseSheet(sheets: Sheet[], findings: Findings): Promise<Sheet> {
  const { choices, target } = findings;
  if (sheets.length === 0) throw new InputError(t('The workbook has no sheets.'));
  if (choices.sheet !== undefined) return sheetNamed(choices.sheet, sheets);
  if (sheets.length === 1) return sheets[0];

  const kinds = new Map<Sheet, SheetKind>();
  for (const sheet of sheets) kinds.set(sheet, await kindOf(sheet, findings));
  const preferred: SheetKind[] = target.wantsTravel ? ['travel', ...KINDS] : [...KINDS];
  const best = leastBy(sheets, (sheet) => preferred.indexOf(kinds.get(sheet)!));
  // A list of bare names is no rival to one with positions, addresses or times.
  const last = KINDS.indexOf(kinds.get(best) === 'names' ? 'names' : 'travel');
  const usable = sheets.filter((sheet) => KINDS.indexOf(kinds.get(sheet)!) <= last);
  if (usable.length > 1 && !target.wantsTravel) {
    const text = t('Several sheets could be read: {names}. Only {name} is.', {
      names: namesOf(usable),
      name: quoted(best.name),
    });
    findings.ask(
      'sheet',
      text,
      usable.map(({ name }) => [name, name]),
      best.name,
    );
  }
  return best;
}

function namesOf(sheets: Sheet[]): string {
  return listed(sheets.map(({ name }) => quoted(name)));
}

/** By its name, or by its number from 1. */
function sheetNamed(wanted: string, sheets: Sheet[]): Sheet {
  const sheet =
    sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase()) ??
    sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  const known = sheets[0].name
    ? t('The file has {names}.', { names: namesOf(sheets) })
    : t('This kind of file has no sheets.');
  throw new InputError(`${t('There is no sheet {name}.', { name: quoted(wanted) })} ${known}`);
}

async function kindOf(sheet: Sheet, { choices, target }: Findings): Promise<SheetKind> {
  try {
    const grid = await sheet.read(GLANCE);
    const table = tableOf(grid, choices);
    if (table.rows.length === 0) return grid.rows.length > 0 ? 'other' : 'nothing';
    if (findMatrixFrame(grid) || mapLinks(table, choices)) return 'travel';
    if (table.rows.every(({ fault }) => fault)) return 'other';
    const mapping = mapStops(table, new Findings(choices, target));
    return target.orders ? kindAsOrders(mapping) : kindAsStops(mapping, table);
  } catch (error) {
    if (error instanceof InputError) return 'nothing';
    throw error;
  }
}

function kindAsOrders({ id, name, item, demand }: Mapping): SheetKind {
  return (id ?? name) && (item ?? demand?.length) ? 'stops' : 'other';
}

function kindAsStops(mapping: Mapping, table: Table): SheetKind {
  if (positionColumns(mapping).length > 0) return 'stops';
  if (isCoverSheet(table)) return 'other';
  const { address = [], name } = mapping;
  if (address.some((column) => shareOf(column, (text) => /\p{Nd}/u.test(text)) > 0.3))
    return 'addresses';
  // A sentence of help may have the word "name" or "town" in it too.
  const headers = [...address, ...(name && headerScore(name.header, 'name') > 0 ? [name] : [])];
  return headers.some(({ header }) => header.core.split(' ').length <= LONGEST_HEADER_WORDS)
    ? 'names'
    : 'other';
}

/** A cover sheet or a key to the columns has "Address" and "Phone" down its side, and not along its top. */
function isCoverSheet({ columns, rows }: Table): boolean {
  const isFieldName = (text: string): boolean =>
    FIELD_NAMES.some((field) => headerScore(parseHeader(text), field) === CERTAIN);
  return columns.slice(0, 2).some(({ index, header }) => {
    const labels = new Set([header.text, ...rows.map(({ cells }) => textOf(cells[index]))]);
    return (
      [...labels].filter(isFieldName).length >= Math.max(2, labels.size / 3) && rows.length > 1
    );
  });
}
