import { t } from '../../messages';
import { InputError } from '../../model/errors';
import { decodeUnicode } from '../bytes/decode';
import { walkXml, type Attributes } from '../bytes/xml';
import type { Archive } from '../bytes/zip';
import { MAX_COLUMNS, MAX_FILE_BYTES, tooManyCells } from '../limits';
import {
  cleanText,
  isFilled,
  percentText,
  type Cell,
  type Grid,
  type Row,
  type Sheet,
} from '../sheet';

// Streamed like XLSX, and for a further reason: one short element may stand for a million cells.

/** As many as a CSV file at the limit could hold. */
const MAX_CELLS = MAX_FILE_BYTES / 2;

export function odsSheets(archive: Archive): Sheet[] {
  const xml = decodeUnicode(archive.get('content.xml')!());
  if (!xml.includes('<office:spreadsheet')) {
    throw new InputError(
      t('This OpenDocument file is no spreadsheet, or it is protected by a password.'),
    );
  }
  const starts = [...xml.matchAll(/<table:table[\s>]/g)].map(({ index }) => index);
  return starts.map((start, i) => {
    const table = xml.slice(start, starts[i + 1]);
    const end = table.lastIndexOf('</table:table>');
    let name = '';
    walkXml(table.slice(0, table.indexOf('>') + 1), {
      open: (_, attributes) => (name = attributes['table:name'] ?? ''),
      close() {},
      isDone: () => true,
    });
    const whole = end < 0 ? table : table.slice(0, end + '</table:table>'.length);
    return { name, read: (maxRows) => readTable(whole, maxRows) };
  });
}

function readTable(xml: string, maxRows: number): Grid {
  const rows: Row[] = [];
  let cells: Row['cells'] = [];
  let [number, column, cellCount, text] = [0, 0, 0, ''];
  const isText = (parents: string[]): boolean =>
    parents.includes('p') && !parents.includes('annotation');
  walkXml(xml, {
    text(more, parents) {
      if (isText(parents)) text += more;
    },
    close(name, _, attributes, parents) {
      if (name === 'p' || name === 'line-break') text += '\n';
      else if ((name === 's' || name === 'tab') && isText(parents)) text += ' ';
      else if (name === 'table-cell' || name === 'covered-table-cell') {
        const [cell, end] = [cellOf(attributes, text), column + timesOf(attributes, 'columns')];
        if (isFilled(cell))
          for (; column < Math.min(end, MAX_COLUMNS); column++) cells[column] = cell;
        [column, text] = [end, ''];
      } else if (name === 'table-row') {
        const end = number + timesOf(attributes, 'rows');
        const isHidden = (attributes['table:visibility'] ?? 'visible') !== 'visible';
        while (cells.length > 0 && number < end && rows.length <= maxRows) {
          if ((cellCount += cells.length) > MAX_CELLS) throw tooManyCells(MAX_CELLS);
          rows.push({ number: ++number, cells, ...(isHidden && { isHidden }) });
        }
        [number, column, cells] = [end, 0, []];
      }
    },
    isDone: () => rows.length > maxRows,
  });
  return { rows: rows.slice(0, maxRows), isCut: rows.length > maxRows };
}

function timesOf(attributes: Attributes, what: 'rows' | 'columns'): number {
  return Math.max(1, parseInt(attributes[`table:number-${what}-repeated`] ?? '') || 1);
}

/** The stored value where there is one, since the text is only how it was shown. */
function cellOf(attributes: Attributes, shown: string): Cell {
  const type = attributes['office:value-type'];
  const stored = attributes[`office:${type}-value`] ?? attributes['office:value'];
  if (stored === undefined || type === 'string' || attributes['calcext:value-type'] === 'error')
    return cleanText(shown);
  if (type === 'time')
    return stored.replace(
      /^PT(\d+)H(\d\d)M(\d\d)(\.\d+)?S$/,
      (_, h, m, s) => `${Number(h)}:${m}:${s}`,
    );
  const number = Number(stored);
  if (stored === '' || !Number.isFinite(number)) return cleanText(stored);
  return type === 'percentage' ? percentText(number) : number;
}
