import Papa from 'papaparse';
import { unguardFormula } from '../formula-guard';
import { MAX_COLUMNS, tooManyColumns } from '../limits';
import { cleanText, isFilled, type Grid, type Row } from '../sheet';

/** In order of preference: commas also occur inside numbers and names, and tabs hardly do. */
const DELIMITERS = ['\t', ';', '|', ','];
const SNIFFED_LENGTH = 100_000;
/** Spreadsheets may save every one of their 2²⁰ rows, blank or not. */
const MAX_LINES = 2 ** 20 + 1;

export function readCsv(source: string, maxRows: number, chosenDelimiter?: string): Grid {
  const declared = /^"?sep=(.)"?[,;\t]*$/im.exec(source.slice(0, 12).split('\n')[0]);
  const text = declared ? source.slice(declared[0].length) : source;
  const delimiter = chosenDelimiter ?? declared?.[1] ?? sniffDelimiter(text);
  return { ...splitRows(text, delimiter, maxRows), delimiter };
}

/** The delimiter that splits the most rows into about the usual number of cells. */
function sniffDelimiter(text: string): string {
  const start = text.slice(0, SNIFFED_LENGTH);
  const scores = DELIMITERS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(start, { delimiter, newline: '\n', preview: 60 });
    const widths = data
      .map((cells) => cells.length)
      .filter((width) => width > 1)
      .sort((a, b) => a - b);
    return widths.filter((width) => width > widths[widths.length >> 1] * 0.7).length;
  });
  return DELIMITERS[
    Math.max(...scores) === 0 ? DELIMITERS.length - 1 : scores.indexOf(Math.max(...scores))
  ];
}

function splitRows(source: string, delimiter: string, maxRows: number): Grid {
  const text = closeUpQuotes(source, delimiter);
  const rows: Row[] = [];
  let [number, cursor] = [0, 0];
  const isFull = (): boolean => rows.length > maxRows || number > MAX_LINES;
  const add = (raw: string[]): void => {
    number++;
    if (raw.length > MAX_COLUMNS) throw tooManyColumns(number);
    const cells = raw.map((cell) => cleanText(unguardFormula(cell)));
    if (cells.some(isFilled)) rows.push({ number, cells });
  };
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    fastMode: false,
    step({ data, errors, meta }, parser) {
      if (errors.length === 0) add(data);
      else {
        // A stray quote has swallowed the lines after it. They are rows of their own.
        const lines = text.slice(cursor, meta.cursor).replace(/\n$/, '').split('\n');
        for (const line of lines) if (!isFull()) add(splitLine(line, delimiter));
      }
      cursor = meta.cursor;
      if (isFull()) parser.abort();
    },
  });
  return { rows: rows.slice(0, maxRows), isCut: isFull() };
}

function splitLine(line: string, delimiter: string): string[] {
  const { data, errors } = Papa.parse<string[]>(line, { delimiter, newline: '\n' });
  return errors.length === 0 ? (data[0] ?? []) : line.split(delimiter);
}

/** In `a, "b, c"`, the space would make the quotes part of the text. */
function closeUpQuotes(text: string, delimiter: string): string {
  if (!text.includes(`${delimiter} "`)) return text;
  return text.replace(/"[^"]*"|(?<=[,;|\t]) +(?=")/g, (found) => (found[0] === '"' ? found : ''));
}
