import { InputError } from '../../model/errors';
import { MAX_DEPOTS, MAX_STOPS } from '../../model/limits';
import { tooManyStops } from '../limits';
import { counted, quoted } from '../wording';

export interface DataLine {
  line: number;
  values: number[];
}

/** A TSPLIB file, split but not yet understood. Names are in upper case. */
export interface Sections {
  keywords: Map<string, string>;
  data: Map<string, DataLine[]>;
}

const NAMED_LINE = /^([A-Za-z][A-Za-z0-9_]*)\s*:?\s*(.*)$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function splitSections(text: string): Sections {
  const sections: Sections = { keywords: new Map(), data: new Map() };
  let open: DataLine[] | null = null;
  for (const [index, raw] of text.split(/\r\n|\r|\n/).entries()) {
    const [line, content] = [index + 1, raw.trim()];
    if (content === '' || content.startsWith('#')) continue;
    const [, word, rest] = NAMED_LINE.exec(content) ?? [];
    const name = word?.toUpperCase();
    if (name === 'EOF') break;
    if (name?.endsWith('_SECTION')) {
      if (sections.data.has(name)) throw new InputError(`Line ${line}: ${name} appears twice.`);
      sections.data.set(name, (open = rest ? [dataLine(rest, line)] : []));
    } else if (name && (!open || content.includes(':'))) {
      if (name === 'DIMENSION' && Number(rest) > MAX_STOPS + MAX_DEPOTS)
        throw tooManyStops(counted(Number(rest), 'node'));
      sections.keywords.set(name, rest);
      open = null;
    } else if (open) {
      open.push(dataLine(content, line));
    } else {
      throw new InputError(`Line ${line}: ${quoted(content)} is outside any section.`);
    }
  }
  return sections;
}

function dataLine(content: string, line: number): DataLine {
  const values = content.split(/\s+/).map((word) => {
    if (DECIMAL.test(word)) return Number(word);
    throw new InputError(`Line ${line}: ${quoted(word)} is not a number.`);
  });
  return { line, values };
}

export function numberKeyword({ keywords }: Sections, name: string): number | undefined {
  const value = keywords.get(name);
  if (value === undefined) return undefined;
  if (DECIMAL.test(value) && Number(value) >= 0) return Number(value);
  throw new InputError(`${name} must be a number from 0 up, but is ${quoted(value)}.`);
}

export function wordKeyword({ keywords }: Sections, name: string): string | undefined {
  return keywords.get(name)?.split(/\s/)[0].toUpperCase();
}

/** A section in which each line is a node's or a vehicle's number and then `width` values. */
export function numberedLines(
  { data }: Sections,
  name: string,
  width: number,
): Map<number, number[]> | undefined {
  const lines = data.get(name);
  if (!lines) return undefined;
  const byNumber = new Map<number, number[]>();
  for (const { line, values } of lines) {
    const [number, ...rest] = values;
    if (rest.length !== width) {
      throw new InputError(
        `Line ${line}: ${name} needs ${width + 1} numbers on a line, but this has ${values.length}.`,
      );
    }
    if (byNumber.has(number)) {
      throw new InputError(`Line ${line}: ${number} appears twice in ${name}.`);
    }
    byNumber.set(number, rest);
  }
  return byNumber;
}
