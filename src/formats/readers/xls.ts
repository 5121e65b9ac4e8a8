import type { CellObject, WorkBook, WorkSheet } from '@e965/xlsx';
import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { cleanText, isFilled, type Cell, type Grid, type Row, type Sheet } from '../sheet';
import { DAYS_TO_1904, kindOfFormat, shownAs } from './number-format';

/** Excel's format until 2003. It ends at 65,536 rows, so it can be loaded whole. */
export async function xlsSheets(bytes: Uint8Array): Promise<Sheet[]> {
  const { read } = await import('@e965/xlsx');
  let workbook: WorkBook;
  try {
    // The styles are what says that a row is hidden.
    const options = { dense: true, cellNF: true, cellStyles: true, cellFormula: false, WTF: true };
    workbook = withoutConsole(() => read(Buffer.from(bytes), options));
  } catch (error) {
    throw new InputError(
      /password|encrypt/i.test(String(error))
        ? t('The workbook is protected by a password. Save it without one.')
        : t(
            'This is no Excel workbook, or it is damaged or cut short. Save it again as XLSX or CSV.',
          ),
    );
  }
  const { SheetNames, Sheets, Workbook } = workbook;
  const epochShift = Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  const isHidden = (name: string): number =>
    Number(Boolean(Workbook?.Sheets?.[SheetNames.indexOf(name)]?.Hidden));
  return [...SheetNames]
    .sort((a, b) => isHidden(a) - isHidden(b))
    .map((name) => ({ name, read: (maxRows) => gridOf(Sheets[name] ?? {}, epochShift, maxRows) }));
}

/** SheetJS prints a line for each record that it does not know, and has no option to be quiet. */
function withoutConsole<Result>(run: () => Result): Result {
  const { log, warn, error } = console;
  console.log = console.warn = console.error = () => {};
  try {
    return run();
  } finally {
    Object.assign(console, { log, warn, error });
  }
}

function gridOf(sheet: WorkSheet, epochShift: number, maxRows: number): Grid {
  const rows: Row[] = [];
  const data: (CellObject[] | undefined)[] = sheet['!data'] ?? [];
  for (const [index, stored = []] of data.entries()) {
    const cells = Array.from(stored, (cell) => cellOf(cell, epochShift));
    const isHidden = sheet['!rows']?.[index]?.hidden;
    if (cells.some(isFilled))
      rows.push({ number: index + 1, cells, ...(isHidden && { isHidden }) });
    if (rows.length > maxRows) break;
  }
  return { rows: rows.slice(0, maxRows), isCut: rows.length > maxRows };
}

function cellOf(cell: CellObject | undefined, epochShift: number): Cell {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return cell.w ?? '#VALUE!';
  if (typeof cell.v !== 'number' || !Number.isFinite(cell.v)) return cleanText(String(cell.v));
  return shownAs(kindOfFormat(String(cell.z ?? '')), cell.v, epochShift);
}
