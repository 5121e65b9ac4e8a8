import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { decodeUnicode } from '../bytes/decode';
import { walkXml, type Attributes } from '../bytes/xml';
import type { Archive } from '../bytes/zip';
import { MAX_COLUMNS } from '../limits';
import { cleanText, isFilled, type Cell, type Grid, type Row, type Sheet } from '../sheet';
import {
  DAYS_TO_1904,
  kindOfBuiltIn,
  kindOfFormat,
  shownAs,
  type NumberKind,
} from './number-format';

// Read as a stream, and not with a spreadsheet library: those load every cell before a limit can
// apply, and turn errors such as #REF! into blanks, which would pass for missing values.

interface Workbook {
  strings: string[];
  /** By style number. */
  kinds: NumberKind[];
  /** Days to add to a date's serial number, in workbooks that count from 1904. */
  epochShift: number;
}

export function xlsxSheets(archive: Archive): Sheet[] {
  const part = (path: string): string | undefined => {
    const bytes = archive.get(path)?.();
    return bytes && decodeUnicode(bytes);
  };
  const parts = elements(part('xl/_rels/workbook.xml.rels'), 'Relationship');
  const partWhere = (test: (link: Attributes) => boolean | undefined): string | undefined => {
    const target = parts.find(test)?.Target ?? '';
    return part(target.startsWith('/') ? target.slice(1) : `xl/${target}`);
  };
  const index = part('xl/workbook.xml');
  const date1904 = elements(index, 'workbookPr')[0]?.date1904;
  const workbook: Workbook = {
    strings: sharedStrings(partWhere(({ Type }) => Type?.endsWith('/sharedStrings'))),
    kinds: numberKinds(partWhere(({ Type }) => Type?.endsWith('/styles'))),
    epochShift: date1904 === '1' || date1904 === 'true' ? DAYS_TO_1904 : 0,
  };
  const isHidden = ({ state = 'visible' }: Attributes): number => Number(state !== 'visible');
  return elements(index, 'sheet')
    .sort((a, b) => isHidden(a) - isHidden(b))
    .map((sheet) => {
      const link = Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1];
      const read = (maxRows: number): Grid => {
        const xml = partWhere(({ Id }) => Id === link);
        if (xml === undefined)
          throw new InputError(t('The workbook is damaged: a sheet is missing.'));
        return readSheet(xml, workbook, maxRows);
      };
      return { name: sheet.name ?? '', read };
    });
}

function elements(xml: string | undefined, wanted: string): Attributes[] {
  const found: Attributes[] = [];
  if (xml)
    walkXml(xml, { close: (name, _, attributes) => name === wanted && found.push(attributes) });
  return found;
}

/** Runs of rich text are joined, and the phonetic guides of Japanese text are left out. */
function isTextRun(name: string, parents: string[]): boolean {
  return name === 't' && parents.at(-1) !== 'rPh';
}

function unescape(text: string): string {
  return cleanText(
    text.replace(/_x([\da-f]{4})_/gi, (_, hex) => String.fromCharCode(parseInt(hex, 16))),
  );
}

function sharedStrings(xml: string | undefined): string[] {
  const strings: string[] = [];
  let runs = '';
  if (!xml) return strings;
  walkXml(xml, {
    close(name, text, _, parents) {
      if (isTextRun(name, parents)) runs += text;
      if (name !== 'si') return;
      strings.push(unescape(runs));
      runs = '';
    },
  });
  return strings;
}

function numberKinds(xml: string | undefined): NumberKind[] {
  const codes = new Map<string | undefined, string>();
  const styles: NumberKind[] = [];
  if (!xml) return styles;
  walkXml(xml, {
    close(name, _, { numFmtId, formatCode = '' }, parents) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name !== 'xf' || parents.at(-1) !== 'cellXfs') return;
      const code = codes.get(numFmtId);
      styles.push(code === undefined ? kindOfBuiltIn(Number(numFmtId)) : kindOfFormat(code));
    },
  });
  return styles;
}

function readSheet(xml: string, workbook: Workbook, maxRows: number): Grid {
  const rows: Row[] = [];
  let row: Row = { number: 0, cells: [] };
  let [column, value, hasFormula] = [-1, '', false];
  walkXml(xml, {
    open(name, { r, hidden }) {
      if (name === 'row') [row, column] = [{ number: Number(r) || row.number + 1, cells: [] }, -1];
      if (name === 'row' && (hidden === '1' || hidden === 'true')) row.isHidden = true;
      if (name === 'c') [column, value, hasFormula] = [r ? columnOf(r) : column + 1, '', false];
    },
    close(name, text, attributes, parents) {
      if (name === 'v' || isTextRun(name, parents)) value += text;
      else if (name === 'f') hasFormula = true;
      else if (name === 'row' && row.cells.length > 0) rows.push(row);
      else if (name === 'c' && column >= 0 && column < MAX_COLUMNS) {
        const isUnsaved = hasFormula && value === '' && attributes.t !== 'str';
        const cell = isUnsaved
          ? t('a formula with no saved result')
          : cellOf(value, attributes, workbook);
        if (isFilled(cell)) row.cells[column] = cell;
      }
    },
    isDone: () => rows.length > maxRows,
  });
  return { rows: rows.slice(0, maxRows), isCut: rows.length > maxRows };
}

/** `AB12` is column 27, counting from 0. */
function columnOf(address: string): number {
  let column = 0;
  for (let i = 0; address[i] >= 'A'; i++) column = column * 26 + address.charCodeAt(i) - 64;
  return column - 1;
}

function cellOf(value: string, { t: type = 'n', s: style }: Attributes, workbook: Workbook): Cell {
  if (value === '') return '';
  if (type === 's') return workbook.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return value === '1' ? 'true' : 'false';
  const number = Number(value);
  if (type !== 'n' || !Number.isFinite(number)) return unescape(value);
  return shownAs(workbook.kinds[Number(style)], number, workbook.epochShift);
}
